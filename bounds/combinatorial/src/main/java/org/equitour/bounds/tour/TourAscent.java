package org.equitour.bounds.tour;

import java.util.Arrays;
import org.equitour.api.search.Run;
import org.equitour.bounds.ascent.Ascent;
import org.equitour.bounds.ascent.CompleteGraph;
import org.equitour.bounds.ascent.Patience;
import org.equitour.bounds.ascent.Schedule;
import org.equitour.toolkit.tour.Vicinity;

/** The ascent on the 1-trees of at least three free cities. An instance makes one ascent. */
final class TourAscent {
  private static final int SHORTEST_STAGE = 30;

  /** The arc look-ups for each node that take as long as a step. */
  private static final int STEP_WORK = 20;

  private final FreeCities cities;
  private final Schedule schedule;
  private final CompleteGraph graph;
  private final OneTree oneTree;
  private final Ascent ascent;

  /** Helsgaun's schedule comes with his 1-tree, unless a hub has to stay out of the tree. */
  TourAscent(FreeCities cities, Schedule schedule, Patience patience) {
    this.cities = cities;
    this.schedule = schedule;
    boolean leaf = schedule == Schedule.HELSGAUN && !cities.hub();
    graph = cities.graph(leaf ? cities.size() : cities.size() - 1);
    oneTree = leaf ? new LeafTree(cities) : new LastCityTree(cities);
    ascent = new Ascent(graph, oneTree, patience);
  }

  /** Returns the arc look-ups of one tree over all edges. */
  long spanWork() {
    return graph.spanWork();
  }

  /** Gives the sparse graph each city's nearest cities, of which some are from each quadrant. */
  void suggestNearest(int count, int quadrant, Patience patience) {
    Vicinity vicinity = Vicinity.of(cities.tsp().cities());
    long work = spanWork() / graph.nodes() * (1 + count / 4 + 2 * quadrant);
    for (int node = 0; node < graph.nodes() && !patience.lostAfter(work); node++) {
      for (int other : cities.nodes(vicinity.around(cities.city(node), count, quadrant))) {
        if (other < graph.nodes()) {
          ascent.suggest(node, other);
        }
      }
    }
  }

  /** Makes the ascent, and returns whether it has found a 1-tree. */
  boolean climb(int steps, Run run) {
    if (ascent.begin() && steps > 0) {
      long stepsLikeProof = spanWork() / graph.nodes() / STEP_WORK;
      long stage = Math.max(SHORTEST_STAGE, stepsLikeProof);
      AssignmentWeights.of(cities, run)
          .map(weights -> Arrays.copyOf(weights, graph.nodes()))
          .ifPresentOrElse(
              weights -> ascent.climbFrom(weights, schedule, steps, stage),
              () -> ascent.climb(schedule, steps, stage));
    }
    return Double.isFinite(ascent.bound());
  }

  /** Returns a distance that no tour falls below. */
  double bound() {
    return cities.withFixedEdges(Math.max(0, ascent.bound()));
  }

  /** Returns the alphas under the best weights, after a climb that has found a 1-tree. */
  AlphaNearness nearness() {
    return new AlphaNearness(cities, graph, oneTree, ascent.tree(), ascent.weights());
  }
}
