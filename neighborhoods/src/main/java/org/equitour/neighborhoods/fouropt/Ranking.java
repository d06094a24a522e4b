package org.equitour.neighborhoods.fouropt;

import java.util.Arrays;

/**
 * Pairs of cuts by falling value, listed only as far as they are read. It stands for a heap and its
 * sorted array in Procedure 1 of Lancia and Dalpasso.
 */
final class Ranking {
  /** Supplies the entries. */
  interface Source {
    /** Does a little work towards the next entry; false if none is left above a floor. */
    boolean advance(long floor);
  }

  private final Source source;
  private long[] values = new long[64];
  private int[] pairs = new int[64];
  private int size;

  Ranking(Source source) {
    this.source = source;
  }

  /** Returns two different cuts, both below 2^15, as one number. */
  static int pair(int one, int other) {
    return Math.min(one, other) << 16 | Math.max(one, other);
  }

  static int low(int pair) {
    return pair >> 16;
  }

  static int high(int pair) {
    return pair & 0xffff;
  }

  void clear() {
    size = 0;
  }

  void append(int pair, long value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, size + size / 2);
      pairs = Arrays.copyOf(pairs, values.length);
    }
    values[size] = value;
    pairs[size++] = pair;
  }

  /** Returns whether there is an entry of some rank and its value is above a floor. */
  boolean holds(int rank, long floor) {
    while (rank >= size) {
      if (!source.advance(floor)) {
        return false;
      }
    }
    return values[rank] > floor;
  }

  /** Returns the value of some rank if it is above a floor, and else the floor. */
  long valueOr(int rank, long floor) {
    return holds(rank, floor) ? values[rank] : floor;
  }

  /** Returns the first rank of a range that is not listed yet or not above a floor, or its end. */
  int endAbove(int from, int to, long floor) {
    int low = from;
    int high = Math.min(to, size);
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (values[middle] > floor) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  long valueAt(int rank) {
    return values[rank];
  }

  int pairAt(int rank) {
    return pairs[rank];
  }
}
