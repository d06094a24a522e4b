package org.equitour.testkit;

import java.util.List;
import java.util.stream.IntStream;
import org.equitour.api.model.Problem;
import org.equitour.api.search.Candidates;
import org.equitour.api.search.Neighbors;

/** What {@link Candidates} promise. */
final class CandidatesContract {
  private CandidatesContract() {}

  static List<Clause> clauses(Trials trials) {
    return List.of(
        new Clause(
            "lists distinct other stops that an arc leads to or from, computes them once, and repeats",
            () -> trials.each(45, 40, "lists no neighbour", CandidatesContract::compare)));
  }

  private static boolean compare(Trial trial) {
    List<List<Integer>> lists = lists(trial);
    Trials.requireSame(lists, lists(trial));
    Problem problem = trial.network().problem();
    Trials.requireSame(
        lists, lists(Trial.of(trial.subject(), problem, trial.seed()).orElseThrow()));
    return lists.stream().anyMatch(list -> !list.isEmpty());
  }

  private static List<List<Integer>> lists(Trial trial) {
    Neighbors near = trial.component(Candidates.class).neighbors();
    return IntStream.range(0, trial.network().stops())
        .mapToObj(s -> IntStream.range(near.begin(s), near.end(s)).mapToObj(near::stop).toList())
        .toList();
  }
}
