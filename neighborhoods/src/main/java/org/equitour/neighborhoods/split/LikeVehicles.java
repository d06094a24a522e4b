package org.equitour.neighborhoods.split;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.equitour.api.UnsuitableException;
import org.equitour.api.model.Fleet;
import org.equitour.api.search.Network;
import org.equitour.api.search.Representation;
import org.equitour.api.search.Routes;
import org.equitour.api.search.Solution;

/** A fleet in which any vehicle can drive any route, so that a plan is a set of routes. */
final class LikeVehicles {
  /** How a refusal ends. */
  static final String REMEDY = "; choose a search of plans, such as race";

  private final Network network;
  private final Representation representation;

  /** The vehicles that may not stay idle, and then the others. */
  private final int[] byNeed;

  private final int fewest;

  /** Refuses any other fleet. */
  LikeVehicles(Network network, Representation representation) {
    this.network = network;
    this.representation = representation;
    Fleet fleet = network.problem().fleet();
    int[] busy = IntStream.range(0, fleet.size()).filter(v -> fleet.minStops(v) > 0).toArray();
    IntStream others = IntStream.range(0, fleet.size()).filter(v -> fleet.minStops(v) == 0);
    byNeed = IntStream.concat(IntStream.of(busy), others).toArray();
    fewest = Math.max(1, busy.length);
    // A new solution holds just the locked stops.
    Solution empty = representation.create();
    for (int v = 0; v < fleet.size(); v++) {
      int mostStops = network.stops() - busy.length + fleet.minStops(v);
      if (fleet.start(v) != fleet.start(0) || fleet.end(v) != fleet.end(0)) {
        throw new UnsuitableException("its vehicles differ in their starts or ends" + REMEDY);
      } else if (fleet.minStops(v) > 1 || fleet.maxStops(v) < mostStops || fleet.restricted()) {
        throw new UnsuitableException("it limits the stops that a vehicle serves" + REMEDY);
      } else if (empty.locked(v) || empty.size(v) > 0) {
        throw new UnsuitableException("it has locked stops or routes" + REMEDY);
      }
    }
  }

  /** Returns the fewest routes with stops that a plan has. */
  int fewest() {
    return fewest;
  }

  /** Returns the most routes with stops that a plan has. */
  int most() {
    return Math.max(fewest, Math.min(network.routes(), network.stops()));
  }

  /** Returns each vehicle's stops, given routes none of which is empty. */
  int[][] deal(List<int[]> routes) {
    int[][] stops = new int[byNeed.length][0];
    IntStream.range(0, routes.size()).forEach(i -> stops[byNeed[i]] = routes.get(i));
    return stops;
  }

  /** Returns the plan of these routes, none of which is empty. */
  Routes plan(List<int[]> routes) {
    Solution solution = representation.create();
    solution.load(deal(routes));
    return solution.snapshot();
  }

  /** Returns the routes of a plan that have stops. */
  static List<int[]> driven(int[][] plan) {
    return Arrays.stream(plan).filter(stops -> stops.length > 0).toList();
  }
}
