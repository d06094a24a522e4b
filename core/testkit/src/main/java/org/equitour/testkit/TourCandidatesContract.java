package org.equitour.testkit;

import java.util.Arrays;
import java.util.List;
import org.equitour.api.tour.CandidateEdges;
import org.equitour.api.tour.TourCandidates;
import org.equitour.api.tour.Tsp;

/** What {@link TourCandidates} promise. The audit looks through their lists. */
final class TourCandidatesContract {
  private static final int BUDGET = 2000;

  private TourCandidatesContract() {}

  static List<Clause> clauses(Subject subject) {
    return List.of(
        new Clause(
            "lists distinct other cities that a usable arc joins, with a bound that no tour beats, even if cut short, and repeats",
            () ->
                TourTrials.each(
                    subject,
                    TourCandidates.class,
                    60,
                    20,
                    "lists no city",
                    TourCandidatesContract::list)));
  }

  private static boolean list(TourCandidates candidates, Tsp tsp, long seed) {
    CandidateEdges hasty = choose(candidates, tsp, seed % 4, seed);
    CandidateEdges edges = choose(candidates, tsp, BUDGET, seed);
    TourTrials.requireBound(tsp, Math.max(hasty.bound(), edges.bound()));
    Trials.requireSame(text(edges), text(choose(candidates, tsp, BUDGET, seed)));
    return Arrays.stream(edges.lists()).anyMatch(list -> list.length > 0);
  }

  private static CandidateEdges choose(TourCandidates candidates, Tsp tsp, long budget, long seed) {
    return Watchdog.within(budget, TourTrials.random(seed), run -> candidates.choose(tsp, run));
  }

  private static String text(CandidateEdges edges) {
    return Arrays.deepToString(
        new Object[] {edges.lists(), edges.favourites(), edges.penalties(), edges.bound()});
  }
}
