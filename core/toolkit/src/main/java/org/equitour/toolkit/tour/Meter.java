package org.equitour.toolkit.tour;

import org.equitour.api.search.Run;
import org.jspecify.annotations.Nullable;

/** Charges a run for the steps of inner loops, and reads its clock only now and then. */
public final class Meter {
  /** The steps that it takes to put an item into a heap, or to take one. */
  public static final int HEAP_STEPS = 30;

  /** A step is a few nanoseconds of work, such as looking at one cost. */
  private static final int STEPS_PER_ITERATION = 3000;

  private static final int STEPS_BETWEEN_READINGS = 8 * STEPS_PER_ITERATION;

  private final @Nullable Run run;
  private long owed;
  private boolean over;

  private Meter(@Nullable Run run) {
    this.run = run;
    over = run != null && run.over();
  }

  /** Returns a meter for one thread's run. */
  public static Meter of(Run run) {
    return new Meter(run);
  }

  /** Returns a meter that is never over. */
  public static Meter endless() {
    return new Meter(null);
  }

  /** Counts steps, and returns whether to go on. */
  public boolean allows(long steps) {
    owed += steps;
    if (owed >= STEPS_BETWEEN_READINGS) {
      settle();
    }
    return !over;
  }

  /** Returns whether the run was over at the last reading. Once true, it stays so. */
  public boolean over() {
    return over;
  }

  /** Charges what is owed, rounded up. */
  public void settle() {
    if (run != null) {
      run.spend((owed + STEPS_PER_ITERATION - 1) / STEPS_PER_ITERATION);
      over |= run.over();
    }
    owed = 0;
  }
}
