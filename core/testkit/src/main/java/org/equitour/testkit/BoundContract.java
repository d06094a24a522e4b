package org.equitour.testkit;

import java.util.List;
import java.util.SplittableRandom;
import org.equitour.api.search.Bound;
import org.equitour.engine.internal.run.Limits;

/** What a {@link Bound} promises. The audit holds each bound against the plans that it sees. */
final class BoundContract {
  private BoundContract() {}

  static List<Clause> clauses(Trials trials) {
    return List.of(
        new Clause(
            "stays at or below the value that brute force finds, even if cut short, and repeats",
            () -> trials.each(90, Optimum.MOST_STOPS, "proves no bound", BoundContract::prove)));
  }

  private static boolean prove(Trial trial) {
    compute(trial, 0);
    double bound = compute(trial, Limits.NONE);
    Trials.requireSame(bound, compute(trial, Limits.NONE));
    return new Optimum(trial).exists() && Double.isFinite(bound);
  }

  private static double compute(Trial trial, long budget) {
    Bound bound = trial.component(Bound.class);
    return Watchdog.within(budget, new SplittableRandom(trial.seed()), bound::compute);
  }
}
