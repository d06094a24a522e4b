package org.equitour.neighborhoods.croes;

import org.equitour.api.search.Run;
import org.equitour.api.tour.TourListener;
import org.equitour.api.tour.Tsp;
import org.equitour.toolkit.tour.Meter;

/** The shortest tour of one search so far. It tells the listener of each. */
final class Incumbent {
  private final Tsp tsp;
  private final Run run;
  private final TourListener listener;
  private final Inversions inversions;
  private int[] tour;
  private long length;

  Incumbent(Tsp tsp, int[] start, Run run, TourListener listener, Meter meter) {
    this.tsp = tsp;
    this.run = run;
    this.listener = listener;
    inversions = new Inversions(tsp, meter);
    tour = start;
    length = tsp.length(start);
  }

  int[] tour() {
    return tour;
  }

  long length() {
    return length;
  }

  /** Keeps a copy of a tour if it is shorter. */
  void offer(int[] other) {
    long otherLength = tsp.length(other);
    if (otherLength < length) {
      tour = other.clone();
      length = otherLength;
      listener.found(tour, run);
    }
  }

  /** Offers a tour, and what each round of inversions makes of it. */
  void invert(int[] start) {
    int[] other = start.clone();
    do {
      offer(other);
    } while (inversions.round(other) > 0);
  }

  /**
   * Announces that no tour has a lower {@link Tsp#length}. Costs are rounded down, so the true
   * distances are no lower either, and below a missing arc's cost the division is exact.
   */
  void proved(long least) {
    listener.proved(least < tsp.missing() ? least / tsp.scale() : Double.POSITIVE_INFINITY, run);
  }
}
