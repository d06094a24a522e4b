package org.equitour.crossovers.arcs;

import java.util.function.Supplier;
import org.equitour.api.search.Run;
import org.equitour.api.tour.TourCrossover;
import org.equitour.api.tour.Tsp;

/**
 * The four crossovers that Buriol, Franca and Moscato (2004) compare. Each makes paths of the
 * parents' arcs, and links them by the nearest-neighbour rule.
 */
public enum PathCrossover implements TourCrossover {
  /** Strategic arc crossover: grows one path at a time along random arcs of either parent. */
  SAX,
  /** Keeps the common arcs, and links without any other of theirs (Freisleben and Merz 1996). */
  DPX,
  /** Keeps the common arcs, then all others that fit, cheapest first (Holstein, Moscato 1999). */
  MFNN,
  /** Keeps the common arcs, then for each city tries both parents' arcs in a random order. */
  UNN;

  @Override
  public Supplier<Breeder> prepare(Tsp tsp, Run run) {
    int[][] near = NearArcs.leaving(tsp.cities(), NearestNeighbor.NEAR, run);
    return () -> new PathBreeder(this, tsp, new Paths(tsp, near));
  }
}
