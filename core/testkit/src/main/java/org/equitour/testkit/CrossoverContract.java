package org.equitour.testkit;

import java.util.List;
import java.util.SplittableRandom;
import org.equitour.api.search.Crossover;
import org.equitour.api.search.Routes;
import org.equitour.api.search.Solution;

/** What a {@link Crossover} promises. */
final class CrossoverContract {
  private static final int CHILDREN = 3;

  private CrossoverContract() {}

  static List<Clause> clauses(Trials trials) {
    return List.of(
        new Clause(
            "loads a child that holds no stop twice or where it may not be served, and that follows from the parents and the seed alone",
            () -> trials.each(60, 24, "gives no child a stop", CrossoverContract::breed)));
  }

  private static boolean breed(Trial trial) {
    Crossover crossover = trial.component(Crossover.class);
    SplittableRandom random = new SplittableRandom(trial.seed());
    boolean inherited = false;
    for (int round = 0; round < CHILDREN; round++) {
      Routes first = trial.solution(random, 1).snapshot();
      Routes second = round == 0 ? first : trial.solution(random, 1).snapshot();
      long seed = random.nextLong();
      Solution fresh = trial.empty();
      Solution reused = trial.solution(random, 1);
      crossover.cross(first, second, fresh, new SplittableRandom(seed));
      crossover.cross(first, second, reused, new SplittableRandom(seed));
      List<List<String>> child = trial.ids(fresh.snapshot());
      Trials.requireSame(child, trial.ids(reused.snapshot()));
      inherited |= child.stream().anyMatch(route -> !route.isEmpty());
    }
    return inherited;
  }
}
