package org.equitour.neighborhoods.kopt;

import org.equitour.api.search.Run;
import org.equitour.api.tour.CandidateEdges;
import org.equitour.api.tour.Tsp;

/** What the parts of one thread's search share: the tour, its costs, candidates and work. */
final class Workshop {
  /** The steps, each a look at a city's candidates, that count as one iteration. */
  private static final int STEPS_PER_ITERATION = 100;

  private static final int ITERATIONS_PER_QUESTION = 16;

  final Tsp tsp;
  final EdgeCosts costs;
  final CandidateLists candidates;
  final WorkingTour tour;
  final Exchange move = new Exchange();
  final Segments segments;
  long steps;

  Workshop(Tsp tsp, CandidateEdges edges, boolean twoLevel) {
    this.tsp = tsp;
    int size = tsp.size();
    costs = new EdgeCosts(tsp, edges.penalties());
    candidates = new CandidateLists(edges, costs);
    tour = new WorkingTour(size, twoLevel ? new TwoLevelOrder(size) : new ArrayOrder(size), costs);
    segments = new Segments(tour);
  }

  /** Makes the move, which must be feasible, whatever its type. */
  void applyMove() {
    segments.cut(move);
    tour.apply(move, Reversals.of(move, segments));
    steps += 4L * move.ends();
  }

  /** Once enough steps have piled up, spends them, and returns whether the run is over. */
  boolean over(Run run) {
    if (steps < STEPS_PER_ITERATION * ITERATIONS_PER_QUESTION) {
      return false;
    }
    settle(run);
    return run.over();
  }

  /** Spends the steps so far, and at least one iteration. */
  void settle(Run run) {
    run.spend(Math.max(1, steps / STEPS_PER_ITERATION));
    steps = 0;
  }
}
