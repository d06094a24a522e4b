package org.equitour.testkit;

import java.util.List;
import java.util.SplittableRandom;
import org.equitour.api.search.Routes;
import org.equitour.api.search.Search;

/** What a {@link Search} promises. */
final class SearchContract {
  private static final int BUDGET = 80;

  private SearchContract() {}

  static List<Clause> clauses(Trials trials) {
    return List.of(
        new Clause(
            "reports and returns whole, rightly scored routes, no worse than its start and soon after its run is over",
            () -> trials.each(24, 10, "improves no start", SearchContract::improve)),
        new Clause(
            "repeats from a seed and a work budget, on two threads",
            () ->
                trials.repeat(
                    6,
                    14,
                    (trial, random) ->
                        trial.ids(
                            search(trial, trial.solution(random, 1).snapshot(), BUDGET, random)))));
  }

  private static boolean improve(Trial trial) {
    SplittableRandom random = new SplittableRandom(trial.seed());
    Routes start = trial.solution(random, 1).snapshot();
    search(trial, start, 0, random);
    // Searches that nest others need a larger budget to reach all their stages.
    Routes better = search(trial, start, trial.seed() % 6 == 0 ? 8 * BUDGET : BUDGET, random);
    // From a good start, a search that wanders off has something to lose.
    search(trial, better, 1, random);
    return better.score().betterThan(start.score());
  }

  private static Routes search(Trial trial, Routes start, long budget, SplittableRandom random) {
    Search search = trial.component(Search.class);
    return Watchdog.within(budget, random.split(), run -> search.improve(start, run));
  }
}
