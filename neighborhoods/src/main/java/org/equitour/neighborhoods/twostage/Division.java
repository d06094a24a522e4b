package org.equitour.neighborhoods.twostage;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import org.equitour.api.model.Fleet;
import org.equitour.api.model.Point;
import org.equitour.api.search.Network;
import org.equitour.api.search.Solution;
import org.equitour.toolkit.Scale;
import org.equitour.toolkit.Shuffle;
import org.equitour.toolkit.Smallest;

/** Divides the stops among the routes by their memberships (Zheng et al. 2022, Algorithm 2). */
final class Division {
  /** Without coordinates, a stop is placed by its costs to so many others. */
  private static final int LANDMARKS = 12;

  private Division() {}

  /** Returns a point for each stop to cluster it by. */
  static double[][] points(Network network) {
    int stops = network.stops();
    double[][] points = new double[stops][];
    int landmarks = Math.min(LANDMARKS, stops);
    double far = 2 * Scale.extent(network);
    for (int stop = 0; stop < stops; stop++) {
      if (network.rule().isPresent()) {
        Point point = network.point(stop);
        points[stop] = new double[] {point.x(), point.y(), point.z()};
        continue;
      }
      points[stop] = new double[landmarks];
      for (int k = 0; k < landmarks; k++) {
        int landmark = k * stops / landmarks;
        points[stop][k] = landmark == stop ? 0 : Math.min(far, network.travel(stop, landmark));
      }
    }
    return points;
  }

  /**
   * Returns each stop's route. Every route claims its strongest stops until it has its fewest. The
   * others join their strongest route with room, or failing that any that may serve them. A locked
   * route takes only the stops that no other may.
   */
  static int[] of(
      Network network, double[][] membership, IntPredicate locked, SplittableRandom random) {
    Fleet fleet = network.problem().fleet();
    int[] routeOf = new int[network.stops()];
    Arrays.fill(routeOf, Solution.UNROUTED);
    int[] size = new int[network.routes()];
    for (int route = 0; route < size.length; route++) {
      boolean claims = fleet.minStops(route) > 0 && !locked.test(route);
      Smallest strongest =
          new Smallest(Math.max(1, Math.min(routeOf.length, fleet.minStops(route))));
      for (int stop = 0; stop < routeOf.length && claims; stop++) {
        if (routeOf[stop] == Solution.UNROUTED && network.mayServe(route, stop)) {
          strongest.offer(stop, -membership[stop][route]);
        }
      }
      for (int stop : strongest.toArray()) {
        routeOf[stop] = route;
        size[route]++;
      }
    }
    for (int stop : Shuffle.permutation(routeOf.length, random)) {
      if (routeOf[stop] != Solution.UNROUTED) {
        continue;
      }
      double best = Double.NEGATIVE_INFINITY;
      for (int route = 0; route < size.length; route++) {
        int handicap = locked.test(route) ? 4 : size[route] < fleet.maxStops(route) ? 0 : 2;
        double strength = membership[stop][route] - handicap;
        if (strength > best && network.mayServe(route, stop)) {
          best = strength;
          routeOf[stop] = route;
        }
      }
      size[routeOf[stop]]++;
    }
    return routeOf;
  }
}
