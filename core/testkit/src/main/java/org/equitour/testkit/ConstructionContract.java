package org.equitour.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.equitour.api.search.Construction;
import org.equitour.api.search.Solution;

/** What a {@link Construction} promises. */
final class ConstructionContract {
  private ConstructionContract() {}

  static List<Clause> clauses(Trials trials) {
    return List.of(
        new Clause(
            "routes every stop where it may be served, from no plan or a part of one, and repeats",
            () -> trials.repeat(45, 30, ConstructionContract::complete)));
  }

  private static Object complete(Trial trial, SplittableRandom random) {
    Construction construction = trial.component(Construction.class);
    List<Object> plans = new ArrayList<>();
    for (Solution solution :
        List.of(trial.empty(), trial.solution(random, 0.6), trial.solution(random, 1))) {
      construction.complete(solution, random);
      plans.add(trial.ids(solution.snapshot()));
    }
    return plans;
  }
}
