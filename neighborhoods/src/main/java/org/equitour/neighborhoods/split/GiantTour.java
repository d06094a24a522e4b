package org.equitour.neighborhoods.split;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.equitour.api.model.DistanceRule;
import org.equitour.api.model.Fleet;
import org.equitour.api.search.Network;
import org.equitour.api.tour.Cities;
import org.equitour.api.tour.Tsp;
import org.equitour.toolkit.tour.RouteTour;

/**
 * The routes of like vehicles as one tour, in which a copy of the depot stands before each route.
 * The cities are the stops under their own numbers, and then the copies. Two copies in a row are an
 * idle vehicle, so only as many pairs are joined as vehicles may idle.
 *
 * <p>Where routes end elsewhere than they start, a copy is entered as the end and left as the
 * start, which makes the costs asymmetric. Immutable.
 */
final class GiantTour {
  private final Network network;
  private final int stops;
  private final int copies;
  private final boolean located;
  private final Tsp tsp;

  GiantTour(Network network, LikeVehicles vehicles) {
    this.network = network;
    stops = network.stops();
    located = located(network);
    // Without short cuts, two routes joined into one are never longer than both.
    boolean metric = located && network.rule().map(DistanceRule::metric).orElse(false);
    copies = metric ? vehicles.fewest() : vehicles.most();
    int[] nodes = IntStream.rangeClosed(0, stops).toArray();
    Cities once = located ? RouteTour.cities(network, nodes) : turning();
    tsp = new Tsp(once.withCopies(copies - 1, copies - vehicles.fewest()));
  }

  /** Returns whether the cities keep their coordinates, so that no step takes O(n^2). */
  static boolean located(Network network) {
    Fleet fleet = network.problem().fleet();
    return network.rule().isPresent()
        && fleet.start(0) == fleet.end(0)
        && fleet.start(0) != Fleet.OPEN;
  }

  private Cities turning() {
    Fleet fleet = network.problem().fleet();
    int end = network.end(0);
    return Cities.of(
        stops + 1,
        network.symmetric() && fleet.start(0) == fleet.end(0),
        (from, to) -> {
          double travel = network.travel(from, to == stops ? end : to);
          return travel < network.missing() ? travel : Double.POSITIVE_INFINITY;
        });
  }

  Tsp tsp() {
    return tsp;
  }

  /** Returns the tour of routes with stops. Those for which there is no copy join the last. */
  int[] tour(List<int[]> routes) {
    IntArrayList tour = new IntArrayList(tsp.size());
    int copy = stops;
    for (int idle = routes.size(); idle < copies; idle++) {
      tour.add(copy++);
    }
    for (int[] route : routes) {
      if (copy < tsp.size()) {
        tour.add(copy++);
      }
      tour.addElements(tour.size(), route);
    }
    return tour.toIntArray();
  }

  /** Cuts a tour at the copies, and returns the routes that have stops. */
  List<int[]> routes(int[] tour) {
    int first = 0;
    while (tour[first] < stops) {
      first++;
    }
    List<int[]> routes = new ArrayList<>();
    IntArrayList route = new IntArrayList();
    for (int step = 1; step <= tour.length; step++) {
      int city = tour[(first + step) % tour.length];
      if (city < stops) {
        route.add(city);
      } else if (!route.isEmpty()) {
        routes.add(route.toIntArray());
        route.clear();
      }
    }
    return routes;
  }

  /** Returns the least travel of a plan, given a distance that no tour falls below. */
  double travelAtLeast(double distance) {
    double least = Math.max(0, tsp.whole() ? Math.ceil(distance) : distance);
    return located ? RouteTour.travel(network, least) : least;
  }
}
