package org.equitour.bounds.ascent;

import org.equitour.api.search.Run;

/**
 * Asks a run whether it is over, rarely enough to cost nothing. Work is counted in arc look-ups.
 */
public final class Patience {
  /** The arc look-ups that make one iteration of a run. */
  public static final long ITERATION = 2_000;

  private static final long INTERVAL = 100_000;

  private final Run run;
  private final boolean charged;
  private final double startProgress;
  private long credit;
  private long unpaid;
  private boolean lost;

  /** Allows so much work whatever the run says. It spends nothing, as a bound has no work limit. */
  public Patience(Run run, long grace) {
    this(run, grace, false);
  }

  private Patience(Run run, long grace, boolean charged) {
    this.run = run;
    this.charged = charged;
    startProgress = run.progress();
    credit = grace;
  }

  /** As the constructor, but the work is counted against the run. */
  public static Patience charging(Run run, long grace) {
    return new Patience(run, grace, true);
  }

  /** Counts work, and returns whether to give up. Once true, it stays true. */
  public boolean lostAfter(long work) {
    unpaid += work;
    if (charged && unpaid >= ITERATION) {
      run.spend(unpaid / ITERATION);
      unpaid %= ITERATION;
    }
    credit -= work;
    if (credit < 0 && !lost) {
      credit = INTERVAL;
      lost = run.over();
    }
    return lost;
  }

  /** Gives up what is left of the grace, and returns whether the run is over. */
  boolean lostWithoutGrace() {
    credit = -1;
    return lostAfter(0);
  }

  /** Returns the share that is spent of what the run had left at the start. */
  double spent() {
    return startProgress < 1 ? (run.progress() - startProgress) / (1 - startProgress) : 1;
  }
}
