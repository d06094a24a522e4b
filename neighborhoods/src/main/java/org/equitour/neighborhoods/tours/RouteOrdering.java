package org.equitour.neighborhoods.tours;

import java.util.Arrays;
import java.util.List;
import org.equitour.api.model.FixedEdges;
import org.equitour.api.search.Network;
import org.equitour.api.search.Representation;
import org.equitour.api.search.Routes;
import org.equitour.api.search.Solution;
import org.equitour.api.search.Variant;
import org.equitour.toolkit.tour.RouteTour;

/** One route of a plan as a tour problem, less the first stops that the user has locked. */
final class RouteOrdering {
  private final int[] held;
  private final RouteTour tour;
  private final int[] start;

  private RouteOrdering(Network network, int route, int[] stops, int held, List<Variant> variants) {
    this.held = Arrays.copyOf(stops, held);
    int[] free = Arrays.copyOfRange(stops, held, stops.length);
    List<FixedEdges.Edge> edges =
        variants.stream()
            .flatMap(variant -> variant.fixedEdges().stream())
            .flatMap(fixed -> fixed.edges().stream())
            .toList();
    int from = held == 0 ? network.start(route) : stops[held - 1];
    tour = new RouteTour(network, from, free, network.end(route), edges);
    start = tour.tour(free);
  }

  /** Turns the routes of one problem into tours. Immutable. */
  static final class Source {
    private final Network network;
    private final List<Variant> variants;
    private final Representation representation;

    /** How many of each route's first stops are locked. */
    private final int[] held;

    Source(Network network, List<Variant> variants, Representation representation) {
      this.network = network;
      this.variants = variants;
      this.representation = representation;
      // A new solution holds just the locked stops.
      Solution empty = representation.create();
      held = new int[network.routes()];
      Arrays.setAll(held, route -> empty.locked(route) ? Integer.MAX_VALUE : empty.size(route));
    }

    /** Returns how many of a route's stops may be reordered. */
    int free(int route, int[] stops) {
      return Math.max(0, stops.length - held[route]);
    }

    /** Takes a route with at least one free stop. */
    RouteOrdering of(int route, int[] stops) {
      return new RouteOrdering(network, route, stops, held[route], variants);
    }

    Routes scored(int[][] stops) {
      Solution solution = representation.create();
      solution.load(stops);
      return solution.snapshot();
    }
  }

  RouteTour tour() {
    return tour;
  }

  int[] start() {
    return start;
  }

  boolean whole() {
    return held.length == 0;
  }

  /** Returns the route's stops, with the free ones in the order of a tour. */
  int[] stops(int[] cities) {
    int[] order = tour.order(cities);
    int[] stops = Arrays.copyOf(held, held.length + order.length);
    System.arraycopy(order, 0, stops, held.length, order.length);
    return stops;
  }
}
