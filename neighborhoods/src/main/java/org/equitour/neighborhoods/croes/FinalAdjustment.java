package org.equitour.neighborhoods.croes;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.equitour.api.tour.Tsp;
import org.equitour.toolkit.tour.Meter;
import org.equitour.toolkit.tour.Tours;

/**
 * The third stage of Croes: the search for any shorter tour, first among those that use no arc of
 * the present one in reverse (no contra-slant entry), and then among all.
 *
 * <p>In its matrix a missing arc is barred and a fixed edge is required and free. So lengths here
 * leave out the fixed edges, no sum meets their bonus, and every limit is below a missing arc's
 * cost, which keeps the constants far from overflow.
 */
final class FinalAdjustment {
  /** A search that only looks for tours gives up after so many branches for each city. */
  private static final int BRANCHES_PER_CITY = 20;

  /** The first ceiling lies this many times closer to the bound than the tour does. */
  private static final int FIRST_RISE = 256;

  private final Tsp tsp;
  private final Incumbent best;
  private final Meter meter;
  private final int size;
  private final long[] costs;
  private final long fixedLength;

  /** A power of two that divides all costs, so that a shorter tour is shorter by as much. */
  private final long grain;

  /** Takes at least three cities, and a tour that holds all fixed edges. */
  FinalAdjustment(Tsp tsp, Incumbent best, Meter meter) {
    this.tsp = tsp;
    this.best = best;
    this.meter = meter;
    size = tsp.size();
    costs = new long[size * size];
    long bits = 0;
    for (int from = 0; from < size && meter.allows(2L * size); from++) {
      for (int to = 0; to < size; to++) {
        long cost = freeCost(from, to);
        boolean usable = from != to && cost < tsp.missing();
        costs[from * size + to] = usable ? cost : -1;
        bits |= usable ? cost : 0;
      }
    }
    grain = Math.max(1, Long.lowestOneBit(bits));
    int[] next = Tours.successors(best.tour());
    long free = 0;
    for (int city = 0; city < size; city++) {
      free += freeCost(city, next[city]);
    }
    fixedLength = best.length() - free;
  }

  private long freeCost(int from, int to) {
    return tsp.fixed(from, to) ? 0 : tsp.cost(from, to);
  }

  /** Returns the greatest length of a tour that is worth finding. */
  private long longest() {
    long length = best.length() - fixedLength;
    return length < tsp.missing() ? length - grain : tsp.missing() - 1;
  }

  private Transformations transformations(ReducedMatrix matrix) {
    return new Transformations(
        matrix,
        meter,
        tour -> {
          best.invert(tour);
          return longest();
        });
  }

  /** Searches without contra-slant entries, and again from each tour that this improves. */
  void forward() {
    for (long before = Long.MAX_VALUE; best.length() < before && !meter.over(); ) {
      before = best.length();
      ReducedMatrix matrix = new ReducedMatrix(costs, size, 1);
      int[] next = Tours.successors(best.tour());
      IntArrayList fixed = new IntArrayList();
      for (int city = 0; city < size; city++) {
        matrix.bar(next[city], city);
        if (tsp.fixed(city, next[city])) {
          fixed.add(city);
          fixed.add(next[city]);
        }
      }
      Transformations search = transformations(matrix);
      if (search.reduce(fixed.toIntArray(), longest())) {
        search.search(longest(), (long) BRANCHES_PER_CITY * size);
      }
    }
  }

  /** Searches all tours, and proves the best one optimal unless time is up. */
  void complete() {
    if (meter.over()) {
      return;
    }
    Transformations search =
        transformations(new ReducedMatrix(costs, size, tsp.symmetric() ? 2 : 1));
    if (search.reduce(tsp.fixedEnds(), longest())) {
      best.proved(fixedLength + search.bound());
      long most = (long) BRANCHES_PER_CITY * size;
      if (search.search(longest(), most) == most) {
        deepen(search);
      }
    }
    if (!meter.over()) {
      best.proved(best.length());
    }
  }

  /**
   * Searches under a rising ceiling, so that a poor tour does not keep the search among poor ones.
   * Each pass raises the bound, and is meant to take two to four times as long as the last.
   */
  private void deepen(Transformations search) {
    long ceiling = search.bound() / grain * grain;
    long rise = (longest() - ceiling) / FIRST_RISE;
    long before = 0;
    do {
      ceiling = Math.min(longest(), ceiling + Math.max(grain, rise / grain * grain));
      long branches = search.search(ceiling, Long.MAX_VALUE);
      if (!meter.over()) {
        best.proved(Math.min(best.length(), fixedLength + ceiling));
      }
      boolean cheap = branches <= Math.max(size, 2 * before);
      rise = Math.max(grain, cheap ? rise + rise / 2 + 1 : branches > 4 * before ? rise / 2 : rise);
      before = branches;
    } while (ceiling < longest() && !meter.over());
  }
}
