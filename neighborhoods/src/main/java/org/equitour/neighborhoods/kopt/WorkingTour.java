package org.equitour.neighborhoods.kopt;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.function.IntConsumer;

/**
 * A tour that one thread exchanges edges in, and can take back to any earlier mark.
 *
 * <p>City c has the links 2c and 2c + 1. They have no direction, so a move changes only those at
 * its ends, and the {@link TourOrder} alone is reversed.
 */
final class WorkingTour {
  private static final int LOOSE = -1;

  private final int size;
  private final TourOrder order;
  private final EdgeCosts costs;
  private final int[] mates;
  private final long[] linkCosts;

  /** The era in which each link was made. */
  private final long[] eras;

  /** Three cities for each flip. */
  private final IntArrayList flips = new IntArrayList();

  /** For each changed link: the link and its old mate in one entry, its old cost, its old era. */
  private final LongArrayList journal = new LongArrayList();

  private long era;
  private long length;
  private long hash;

  WorkingTour(int size, TourOrder order, EdgeCosts costs) {
    this.size = size;
    this.order = order;
    this.costs = costs;
    mates = new int[2 * size];
    linkCosts = new long[2 * size];
    eras = new long[2 * size];
  }

  /** Replaces the tour, which needs three cities or more, and commits. */
  void load(int[] tour) {
    order.load(tour);
    length = 0;
    hash = 0;
    for (int at = 0; at < size; at++) {
      int from = tour[at == 0 ? size - 1 : at - 1];
      int to = tour[at];
      mates[2 * from] = to;
      mates[2 * to + 1] = from;
      linkCosts[2 * from] = linkCosts[2 * to + 1] = costs.between(from, to);
      length += linkCosts[2 * from];
      hash += hashOf(from, to);
    }
    commit();
  }

  private static long hashOf(int low, int high) {
    return HashCommon.murmurHash3((long) Math.min(low, high) << 32 | Math.max(low, high));
  }

  int size() {
    return size;
  }

  /** Returns the sum of the penalised costs. */
  long length() {
    return length;
  }

  /** Returns a hash of the set of edges. */
  long hash() {
    return hash;
  }

  int position(int city) {
    return order.position(city);
  }

  /** Returns the city at a link's other end. */
  int mate(int link) {
    return mates[link];
  }

  long cost(int link) {
    return linkCosts[link];
  }

  boolean joins(int a, int b) {
    return mates[2 * a] == b || mates[2 * a + 1] == b;
  }

  /** Returns a city's link toward rising positions; the other is this one xor 1. */
  int forward(int city) {
    return 2 * city + (precedes(city, mates[2 * city]) ? 0 : 1);
  }

  private boolean precedes(int city, int neighbor) {
    int step = order.position(neighbor) - order.position(city);
    return step == 1 || step == 1 - size;
  }

  /** Begins a new era, and returns its number, which rises. */
  long newEra() {
    return ++era;
  }

  boolean madeSince(int link, long since) {
    return eras[link] >= since;
  }

  /**
   * Makes a feasible exchange.
   *
   * @param reversals what {@link Reversals} found for its type
   */
  void apply(Exchange move, int[] reversals) {
    for (int i = 0; i < reversals.length; i += 3) {
      int outside = move.city(reversals[i]);
      int first = move.city(reversals[i + 1]);
      int last = move.city(reversals[i + 2]);
      flip(outside, first, last);
      flips.add(outside);
      flips.add(first);
      flips.add(last);
    }
    for (int end = 0; end < move.ends(); end++) {
      relink(move.city(end), move.city(end ^ 1), LOOSE, 0);
    }
    for (int end = 0; end < move.ends(); end++) {
      if (end < move.partner(end)) {
        int a = move.city(end);
        int b = move.city(move.partner(end));
        long cost = costs.between(a, b);
        relink(a, LOOSE, b, cost);
        relink(b, LOOSE, a, cost);
      }
    }
  }

  /** Reverses the path from first to last, where first has the neighbour outside beyond it. */
  private void flip(int outside, int first, int last) {
    if (precedes(outside, first)) {
      order.reverse(first, last);
    } else {
      order.reverse(last, first);
    }
  }

  private void relink(int city, int oldMate, int newMate, long cost) {
    int link = 2 * city + (mates[2 * city] == oldMate ? 0 : 1);
    journal.add((long) link << 32 | (oldMate + 1));
    journal.add(linkCosts[link]);
    journal.add(eras[link]);
    set(link, newMate, cost, era);
  }

  /** Each edge counts at its lower end. */
  private void set(int link, int mate, long cost, long made) {
    int city = link >> 1;
    if (mates[link] > city) {
      length -= linkCosts[link];
      hash -= hashOf(city, mates[link]);
    }
    if (mate > city) {
      length += cost;
      hash += hashOf(city, mate);
    }
    mates[link] = mate;
    linkCosts[link] = cost;
    eras[link] = made;
  }

  /** Returns what {@link #undo} comes back to, until the next commit. 0 is the last commit. */
  long mark() {
    return (long) flips.size() << 32 | journal.size();
  }

  void undo(long mark) {
    while (flips.size() > (int) (mark >>> 32)) {
      int last = flips.popInt();
      int first = flips.popInt();
      flip(flips.popInt(), last, first);
    }
    while (journal.size() > (int) mark) {
      long made = journal.popLong();
      long cost = journal.popLong();
      long entry = journal.popLong();
      set((int) (entry >>> 32), (int) entry - 1, cost, made);
    }
  }

  /** Names every city whose links were changed since a mark, some more than once. */
  void touchedSince(long mark, IntConsumer action) {
    for (int i = (int) mark; i < journal.size(); i += 3) {
      action.accept((int) (journal.getLong(i) >>> 33));
    }
  }

  void commit() {
    flips.clear();
    journal.clear();
  }

  int[] toArray() {
    int[] tour = new int[size];
    for (int city = 0; city < size; city++) {
      tour[order.position(city)] = city;
    }
    return tour;
  }
}
