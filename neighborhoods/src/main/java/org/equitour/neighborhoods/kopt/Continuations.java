package org.equitour.neighborhoods.kopt;

/** The few submoves with the largest open gain, with which a chain may go on. Best first. */
final class Continuations {
  private static final int STRIDE = 2 * Exchange.MOST_SEQUENTIAL + 1;

  /** For each submove its type, and then its cities. */
  private final int[] moves;

  private final long[] gains;
  private int size;
  private long limit = Long.MIN_VALUE;

  Continuations(int capacity) {
    moves = new int[capacity * STRIDE];
    gains = new long[capacity];
  }

  void clear() {
    size = 0;
    limit = Long.MIN_VALUE;
  }

  int size() {
    return size;
  }

  /** Returns the gain that a submove must exceed to be offered. */
  long limit() {
    return limit;
  }

  long gain(int rank) {
    return gains[rank];
  }

  void offer(Exchange move, int ends, int type, long gain) {
    int at = size < gains.length ? size++ : size - 1;
    for (; at > 0 && gains[at - 1] < gain; at--) {
      gains[at] = gains[at - 1];
      System.arraycopy(moves, (at - 1) * STRIDE, moves, at * STRIDE, ends + 1);
    }
    gains[at] = gain;
    moves[at * STRIDE] = type;
    move.save(moves, at * STRIDE + 1, ends);
    limit = size < gains.length ? Long.MIN_VALUE : gains[size - 1];
  }

  /** Puts a submove back into an exchange, and returns its type. */
  int restore(int rank, Exchange move, int ends) {
    move.restore(moves, rank * STRIDE + 1, ends);
    return moves[rank * STRIDE];
  }
}
