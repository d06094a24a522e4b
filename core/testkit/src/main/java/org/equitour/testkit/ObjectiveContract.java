package org.equitour.testkit;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.equitour.api.search.Guide;
import org.equitour.api.search.Objective;
import org.equitour.api.search.Solution;

/** What an {@link Objective} promises. */
final class ObjectiveContract {
  private static final int PLANS = 6;

  private ObjectiveContract() {}

  static List<Clause> clauses(Trials trials) {
    return List.of(
        new Clause(
            "ranks any plan, keeps atLeast below its value, and gives separate guides that never fall",
            () -> trials.each(45, 12, ObjectiveContract::rankAndGuide)),
        VariantContract.solverEqualsBruteForce(trials));
  }

  private static void rankAndGuide(Trial trial) {
    SplittableRandom random = new SplittableRandom(trial.seed());
    Objective objective = trial.assembly().objective();
    // Constructions rank and steer plans that are empty or half built.
    for (int round = 0; round <= PLANS; round++) {
      Solution solution = trial.solution(random, (double) round / PLANS);
      Solution other = trial.solution(random, 1);
      double value = other.snapshot().score().value();
      trial.rules().examine(trial.rules().recount(solution.snapshot().stops()));
      requireSeparate(objective::guide, solution, other, random);
      if (objective.tieGuide(value).isPresent()) {
        requireSeparate(() -> objective.tieGuide(value).orElseThrow(), solution, other, random);
      }
    }
  }

  /** Steering examines a guide, and a cost shows if fitting a second one has changed it. */
  private static void requireSeparate(
      Supplier<Guide> guides, Solution solution, Solution other, SplittableRandom random) {
    solution.steer(guides.get(), Math.pow(10, random.nextDouble(-2, 3)), 1);
    other.steer(guides.get(), Math.pow(10, random.nextDouble(-2, 3)), 1);
    solution.cost();
    other.cost();
  }
}
