package org.equitour.bounds.subsets;

import org.equitour.api.search.Run;
import org.equitour.bounds.ascent.Patience;

/** The steps that a programme has left, by its own limit and by its run. */
final class Effort {
  /** The steps allowed even if the run is over. */
  private static final long GRACE = 100_000;

  private final Patience patience;
  private long left;

  Effort(long steps, Run run) {
    left = steps;
    patience = Patience.charging(run, GRACE);
  }

  /** Counts steps, and returns whether to give up. Once true, it stays true. */
  boolean lostAfter(long steps) {
    left -= steps;
    return left < 0 || patience.lostAfter(steps);
  }

  long left() {
    return left;
  }
}
