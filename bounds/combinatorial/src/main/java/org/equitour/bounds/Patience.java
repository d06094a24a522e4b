package org.equitour.bounds;

import org.equitour.api.search.Run;

/**
 * Asks a run whether it is over, rarely enough to cost nothing. Work is counted in arc look-ups.
 */
final class Patience {
  private static final long INTERVAL = 100_000;

  private final Run run;
  private long credit;
  private boolean lost;

  /** Allows so much work whatever the run says. */
  Patience(Run run, long grace) {
    this.run = run;
    credit = grace;
  }

  /** Counts work, and returns whether to give up. Once true, it stays true. */
  boolean lostAfter(long work) {
    credit -= work;
    if (credit < 0 && !lost) {
      credit = INTERVAL;
      lost = run.over();
    }
    return lost;
  }
}
