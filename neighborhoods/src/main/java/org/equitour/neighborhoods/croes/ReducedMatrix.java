package org.equitour.neighborhoods.croes;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.equitour.api.tour.Tsp;

/**
 * A cost matrix less a constant for each row and column, and a set of chosen entries: at most
 * {@link #degree} in each row and column. Entries that are still open are never positive if chosen,
 * and never negative if not. So no full set costs less than the {@link #bound}.
 *
 * <p>With degree 1 a tour is a full set of its arcs. With degree 2, for symmetric costs, it holds
 * both directions of each edge and costs twice its length. That form counts the negative
 * contra-slant entries only as far as a tour can use them.
 */
final class ReducedMatrix {
  private static final byte OPEN = 0;
  private static final byte REQUIRED = 1;
  private static final byte BARRED = 2;

  private final int size;
  private final int degree;
  private final long[] costs;
  private final byte[] states;

  /** The constants of the rows, and then those of the columns. Together they are the lines. */
  private final long[] constants;

  /** For each line, the lines that cross it at its chosen entries, or none. */
  private final int[] slots;

  /** The entries that are no longer open, in the order of their closing. */
  private final IntArrayList closed = new IntArrayList();

  private final List<Saved> saved = new ArrayList<>();

  private static final class Saved {
    final long[] constants;
    final int[] slots;
    int closed;

    Saved(int lines, int slots) {
      constants = new long[lines];
      this.slots = new int[slots];
    }
  }

  /** Takes the costs row by row, which it only reads. Negative ones are barred. */
  ReducedMatrix(long[] costs, int size, int degree) {
    this.costs = costs;
    this.size = size;
    this.degree = degree;
    states = new byte[costs.length];
    for (int entry = 0; entry < costs.length; entry++) {
      states[entry] = costs[entry] < 0 ? BARRED : OPEN;
    }
    constants = new long[2 * size];
    slots = new int[2 * size * degree];
    Arrays.fill(slots, Tsp.NONE);
  }

  int size() {
    return size;
  }

  int degree() {
    return degree;
  }

  long reduced(int from, int to) {
    return costs[from * size + to] - constants[from] - constants[size + to];
  }

  boolean open(int from, int to) {
    return states[from * size + to] == OPEN;
  }

  /** Returns the column of one of a row's chosen entries, or none. */
  int head(int from, int slot) {
    return slots[from * degree + slot];
  }

  /** Returns the row of one of a column's chosen entries, or none. */
  int tail(int to, int slot) {
    return slots[(size + to) * degree + slot];
  }

  boolean chosen(int from, int to) {
    return find(from, to) >= 0;
  }

  boolean rowIsFull(int from) {
    return find(from, Tsp.NONE) < 0;
  }

  boolean columnIsFull(int to) {
    return find(size + to, Tsp.NONE) < 0;
  }

  private int find(int line, int crossing) {
    int first = line * degree;
    int last = first + degree - 1;
    return slots[first] == crossing ? first : slots[last] == crossing ? last : -1;
  }

  void choose(int from, int to) {
    slots[find(from, Tsp.NONE)] = to;
    slots[find(size + to, Tsp.NONE)] = from;
  }

  void drop(int from, int to) {
    slots[find(from, to)] = Tsp.NONE;
    slots[find(size + to, from)] = Tsp.NONE;
  }

  void subtractFromRow(int from, long amount) {
    constants[from] += amount;
  }

  void subtractFromColumn(int to, long amount) {
    constants[size + to] += amount;
  }

  /** Returns the sum of the constants and the chosen entries. It is their cost if they are full. */
  long bound() {
    long bound = 0;
    for (int city = 0; city < size; city++) {
      bound += degree * (constants[city] + constants[size + city]);
      for (int slot = 0; slot < degree; slot++) {
        bound += head(city, slot) == Tsp.NONE ? 0 : reduced(city, head(city, slot));
      }
    }
    return bound;
  }

  /** Keeps an entry out of the set, unless it is closed already. */
  void bar(int from, int to) {
    if (open(from, to)) {
      close(from, to, BARRED);
      if (chosen(from, to)) {
        drop(from, to);
      }
    }
  }

  /** Keeps an open entry in the set. Its row and column must not be full of required ones. */
  void require(int from, int to) {
    if (!chosen(from, to)) {
      makeRoom(from);
      makeRoom(size + to);
      choose(from, to);
    }
    close(from, to, REQUIRED);
  }

  /** Drops the highest open entry of a full line, after a shift that makes that entry 0. */
  private void makeRoom(int line) {
    if (find(line, Tsp.NONE) >= 0) {
      return;
    }
    int highest = -1;
    long value = Long.MIN_VALUE;
    for (int slot = line * degree; slot < (line + 1) * degree; slot++) {
      int from = line < size ? line : slots[slot];
      int to = line < size ? slots[slot] : line - size;
      if (open(from, to) && reduced(from, to) > value) {
        highest = from * size + to;
        value = reduced(from, to);
      }
    }
    constants[line] += value;
    drop(highest / size, highest % size);
  }

  private void close(int from, int to, byte state) {
    states[from * size + to] = state;
    closed.add(from * size + to);
  }

  /** Remembers everything at a level, which is at most one above those used so far. */
  void save(int level) {
    if (level == saved.size()) {
      saved.add(new Saved(constants.length, slots.length));
    }
    Saved state = saved.get(level);
    System.arraycopy(constants, 0, state.constants, 0, constants.length);
    System.arraycopy(slots, 0, state.slots, 0, slots.length);
    state.closed = closed.size();
  }

  /** Goes back to a level, which makes the higher ones void. */
  void restore(int level) {
    Saved state = saved.get(level);
    System.arraycopy(state.constants, 0, constants, 0, constants.length);
    System.arraycopy(state.slots, 0, slots, 0, slots.length);
    while (closed.size() > state.closed) {
      states[closed.popInt()] = OPEN;
    }
  }
}
