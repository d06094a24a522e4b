package org.equitour.testkit;

import java.util.List;
import java.util.SplittableRandom;
import org.equitour.api.search.Variant;
import org.equitour.engine.internal.audit.Recount;

/** What a {@link Variant} promises. */
final class VariantContract {
  private static final int PLANS = 12;

  private VariantContract() {}

  static List<Clause> clauses(Trials trials) {
    return List.of(
        new Clause(
            "judges whole routes soundly, and its fast form agrees however pieces are joined",
            () ->
                trials.each(
                    90,
                    12,
                    "neither faults a route nor changes a workload",
                    VariantContract::judge)),
        solverEqualsBruteForce(trials));
  }

  private static boolean judge(Trial trial) {
    SplittableRandom random = new SplittableRandom(trial.seed());
    boolean bitten = false;
    for (int round = 0; round <= PLANS; round++) {
      Recount plan = trial.rules().recount(trial.deal(random, (double) round / PLANS));
      trial.rules().examine(plan);
      bitten |= trial.rules().bite(plan);
    }
    return bitten;
  }

  static Clause solverEqualsBruteForce(Trials trials) {
    return new Clause(
        "leads the default solver to the value that brute force finds",
        () ->
            trials.each(
                30,
                Optimum.MOST_STOPS,
                "leaves no valid plan",
                trial -> {
                  Optimum optimum = new Optimum(trial);
                  optimum.requireOfSolver();
                  return optimum.exists();
                }));
  }
}
