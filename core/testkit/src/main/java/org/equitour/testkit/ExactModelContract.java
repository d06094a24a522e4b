package org.equitour.testkit;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.DoubleAccumulator;
import org.equitour.api.exact.ExactModel;
import org.equitour.api.search.Routes;
import org.equitour.engine.internal.audit.Finding;
import org.equitour.engine.internal.run.Limits;

/** What an {@link ExactModel} promises. */
final class ExactModelContract {
  private static final int SHORT_BUDGET = 20;

  private record Proof(List<List<String>> routes, double value, double bound) {}

  private ExactModelContract() {}

  static List<Clause> clauses(Trials trials) {
    return List.of(
        new Clause(
            "finds and proves what brute force finds, proves no more if cut short, and repeats",
            () -> trials.each(30, Optimum.MOST_STOPS - 1, ExactModelContract::check)));
  }

  private static void check(Trial trial) {
    Proof whole = prove(trial, Limits.NONE);
    Proof part = prove(trial, SHORT_BUDGET);
    Trials.requireSame(part, prove(trial, SHORT_BUDGET));
    double optimum = new Optimum(trial).value();
    if (!same(whole.value(), optimum)
        || !same(whole.bound(), optimum)
        || (part.bound() > optimum && !same(part.bound(), optimum))) {
      throw new Finding("disagrees with brute force")
          .with("brute force", optimum)
          .with("run to the end", whole)
          .with("cut short", part);
    }
  }

  private static boolean same(double value, double optimum) {
    return value == optimum
        || Math.abs(value - optimum) <= 1e-7 * (1 + Math.min(Math.abs(value), Math.abs(optimum)));
  }

  private static Proof prove(Trial trial, long budget) {
    ExactModel model = trial.component(ExactModel.class);
    SplittableRandom random = new SplittableRandom(trial.seed());
    Routes start = trial.solution(random, 1).snapshot();
    DoubleAccumulator bound = new DoubleAccumulator(Math::max, Double.NEGATIVE_INFINITY);
    Routes best =
        Watchdog.within(budget, random, bound::accumulate, run -> model.solve(start, run));
    if (start.score().betterThan(best.score())) {
      throw new Finding("returns routes that are worse than its start");
    }
    double value = best.score().feasible() ? best.score().value() : Double.POSITIVE_INFINITY;
    return new Proof(trial.ids(best), value, bound.get());
  }
}
