package org.equitour.bounds.tour;

import org.equitour.bounds.ascent.Ascent;
import org.equitour.bounds.ascent.CompleteGraph;
import org.equitour.bounds.ascent.MomentumSteps;
import org.equitour.bounds.ascent.Patience;

/** The ascent on the 1-trees of at least three free cities. */
final class TourAscent {
  private final FreeCities cities;
  private final CompleteGraph graph;
  private final OneTree oneTree;
  private final Ascent ascent;

  TourAscent(FreeCities cities, Patience patience) {
    this.cities = cities;
    graph = cities.graph(cities.size() - 1);
    oneTree = new LastCityTree(cities);
    ascent = new Ascent(graph, oneTree, patience);
  }

  long spanWork() {
    return graph.spanWork();
  }

  /** Returns a distance that no tour falls below; negative infinity if there was no time. */
  double climb(int steps) {
    if (ascent.begin() && steps > 0) {
      ascent.climb(new MomentumSteps(ascent.tree(), steps), 6);
    }
    double bound = ascent.bound();
    return Double.isFinite(bound) ? Math.nextDown(bound + cities.fixedDistance()) : bound;
  }

  /** Returns the alphas under the best weights, after a climb that gave a finite bound. */
  AlphaNearness nearness() {
    return new AlphaNearness(cities, graph, oneTree, ascent.tree(), ascent.weights());
  }
}
