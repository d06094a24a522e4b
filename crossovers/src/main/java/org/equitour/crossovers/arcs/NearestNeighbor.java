package org.equitour.crossovers.arcs;

import org.equitour.api.search.Run;
import org.equitour.api.tour.TourListener;
import org.equitour.api.tour.TourSearch;
import org.equitour.api.tour.Tsp;
import org.equitour.toolkit.tour.Tours;

/**
 * Builds the tour that always goes on to the nearest city left, from the first city of the start.
 * It returns the start if that is no longer.
 */
public final class NearestNeighbor implements TourSearch {
  /** The near cities that spare most steps a look at all others. */
  static final int NEAR = 10;

  private static final int ARCS_PER_ITERATION = 3000;
  private static final int CITIES_PER_ITERATION = 250;

  @Override
  public Prepared prepare(Tsp tsp, Run run, TourListener listener) {
    int[][] near = NearArcs.leaving(tsp.cities(), NEAR, run);
    return (start, part) -> {
      Paths paths = new Paths(tsp, near);
      paths.reset(start);
      int[] built =
          paths.link(
              start[0],
              (from, to) -> false,
              arcs -> {
                part.spend(arcs / ARCS_PER_ITERATION);
                return arcs < 100 || !part.over();
              });
      part.spend(1 + start.length / CITIES_PER_ITERATION);
      int[] shorter = Tours.shorter(tsp, start, built);
      listener.found(shorter, part);
      return shorter;
    };
  }
}
