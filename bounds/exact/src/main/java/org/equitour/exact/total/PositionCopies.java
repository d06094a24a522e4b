package org.equitour.exact.total;

import jakarta.inject.Inject;
import java.util.List;
import org.equitour.api.search.Network;
import org.equitour.api.search.Objective;
import org.equitour.api.search.Representation;
import org.equitour.api.search.Variant;
import org.equitour.api.tour.Transformation;
import org.equitour.api.tour.Tsp;

/**
 * Routing with limits on stops as one asymmetric tour: {@link Rings} on a {@link PositionGraph}.
 */
final class PositionCopies implements Transformation {
  /** A tour search looks at all pairs of cities, though few are joined. */
  private static final int MOST_NODES = 4000;

  private final Routing routing;

  @Inject
  PositionCopies(
      Network network, List<Variant> variants, Objective objective, Representation representation) {
    routing = new Routing(network, variants, objective, representation);
    Routing.requireAtMost(PositionGraph.nodes(routing), MOST_NODES, "cities");
  }

  @Override
  public Image image(int[][] start) {
    PositionGraph graph = new PositionGraph(routing, routing::travel);
    Gtsp gtsp = graph.gtsp();
    Rings rings = new Rings(gtsp);
    // A low toll keeps the routes' own costs from drowning.
    double toll = Math.floor(Math.min(gtsp.cost(graph.encode(start)), gtsp.ceiling())) + 1;
    Tsp tsp = new Tsp(rings.cities(toll));
    return new Image() {
      @Override
      public Tsp tsp() {
        return tsp;
      }

      @Override
      public int[] tour(int[][] routes) {
        return rings.expand(graph.encode(routes));
      }

      @Override
      public int[][] routes(int[] tour) {
        return graph.decode(rings.entries(tour));
      }

      @Override
      public double travelAtLeast(double distance) {
        // Adding the tolls has rounded away the last digits of costs that are not whole.
        double safe = distance * (1 - 0x1p-48);
        return Math.max(0, (tsp.whole() ? Math.ceil(safe) : safe) - toll * gtsp.clusters());
      }
    };
  }
}
