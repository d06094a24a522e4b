package org.equitour.neighborhoods.kopt;

import org.jspecify.annotations.Nullable;

/**
 * The search for a sequential exchange of up to k edges that gains (Helsgaun 2009, section 5.1).
 *
 * <p>Whether an exchange leaves one cycle depends only on its type: for each removed edge, the
 * segment that it cuts and the way it is passed. Types are numbered as the search descends, and a
 * table remembers their cycles and flips. That replaces a sort at every step, and lets the search
 * leave a branch whose cycles the remaining edges cannot join.
 */
final class Submoves {
  private final Workshop shop;
  private final WorkingTour tour;
  private final CandidateLists candidates;
  private final EdgeCosts costs;
  private final Exchange move;
  private final Segments view;
  private final int k;
  private final @Nullable Patching patching;
  private final int mostCycles;

  /** By number of edges and type; 0 and null until they are first needed. */
  private final byte[][] cycles;

  private final int[][] @Nullable [] reversals;

  /** For each removed edge but the first, the offset of its earlier city. */
  private final int[] cuts = new int[Exchange.MOST_SEQUENTIAL];

  private Continuations best = new Continuations(1);
  private int anchor;
  private long chainEra;

  Submoves(Workshop shop, int k, @Nullable Patching patching) {
    this.shop = shop;
    this.k = k;
    this.patching = patching;
    tour = shop.tour;
    candidates = shop.candidates;
    costs = shop.costs;
    move = shop.move;
    view = shop.segments;
    mostCycles = patching == null ? 1 : patching.mostCycles();
    cycles = new byte[k + 1][];
    reversals = new int[k + 1][][];
    for (int edges = 1, types = 1; edges <= k; types *= 2 * edges++) {
      cycles[edges] = new byte[types];
      reversals[edges] = new int[types][];
    }
  }

  /**
   * Makes the first exchange found that removes the edge between two cities and shortens the tour
   * below that of the chain's start. If there is none, collects the most promising ones instead.
   *
   * @param gain the chain's gain so far, with that edge removed
   * @param era the tour's era at the chain's start
   * @return whether it made one
   */
  boolean search(int first, int second, long gain, long era, Continuations promising) {
    anchor = first;
    chainEra = era;
    best = promising;
    best.clear();
    move.remove(0, first, second);
    view.countFrom(first, second);
    return extend(1, 0, second, gain);
  }

  /** Makes a collected exchange, in the tour for which it was found. */
  void apply(Continuations promising, int rank) {
    apply(k, promising.restore(rank, move, 2 * k));
  }

  private void apply(int edges, int type) {
    int[] flips = reversals[edges][type];
    if (flips == null) {
      view.cut(move);
      flips = Reversals.of(move, view);
      reversals[edges][type] = flips;
    }
    tour.apply(move, flips);
    shop.steps += 2L * edges;
  }

  /** Adds an edge at the open end of an exchange of so many edges, and removes another. */
  private boolean extend(int edges, int type, int open, long gain) {
    shop.steps++;
    int oneMate = tour.mate(2 * open);
    int otherMate = tour.mate(2 * open + 1);
    byte[] cyclesOf = cycles[edges + 1];
    int joinable = mostCycles + k - edges - 1;
    for (int entry = candidates.begin(open), end = candidates.end(open); entry < end; entry++) {
      long left = gain - candidates.cost(entry);
      int near = candidates.city(entry);
      if (left <= 0 || near == oneMate || near == otherMate) {
        continue;
      }
      int offset = view.offset(near);
      // Bit 0 is set if the edge ahead of the city is gone, and bit 1 for the edge behind.
      int gone = (near == anchor ? 1 : 0) | (offset == 0 ? 2 : 0);
      int segment = 0;
      for (int i = 1; i < edges; i++) {
        int beyond = offset - cuts[i];
        segment += -beyond >>> 31;
        gone |= (beyond & ~1) == 0 ? beyond + 1 : 0;
      }
      int step = view.offset(tour.mate(2 * near)) - offset;
      int ahead = 2 * near + (step == 1 || step < -1 ? 0 : 1);
      for (int side = 0; side < 2; side++) {
        if ((gone >> side & 1) != 0) {
          continue;
        }
        int link = ahead ^ side;
        int next = tour.mate(link);
        int longer = 2 * (type * edges + segment) + side;
        int count = cyclesOf[longer];
        if (count > joinable) {
          continue;
        }
        move.remove(2 * edges, near, next);
        count = count == 0 ? classify(edges + 1, longer) : count;
        long total = left + tour.cost(link);
        if (count <= mostCycles
            && total > costs.closing(next, anchor)
            && close(edges + 1, longer, count, total)) {
          return true;
        } else if (total <= candidates.cheapest(next)) {
          continue;
        }
        if (edges + 1 < k) {
          cuts[edges] = offset - side;
          if (extend(edges + 1, longer, next, total)) {
            return true;
          }
        } else if (count == 1 && total > best.limit() && !tour.madeSince(link, chainEra)) {
          best.offer(move, 2 * k, longer, total);
        }
      }
    }
    return false;
  }

  private int classify(int edges, int type) {
    move.close(0, 2 * edges);
    cycles[edges][type] = (byte) view.cut(move);
    return cycles[edges][type];
  }

  /** Takes an exchange that gains when closed, and makes it if it is or can be made feasible. */
  private boolean close(int edges, int type, int count, long gain) {
    move.close(0, 2 * edges);
    if (count == 1) {
      apply(edges, type);
      return true;
    }
    return patching != null
        && patching.join(gain - costs.closing(move.city(2 * edges - 1), anchor));
  }
}
