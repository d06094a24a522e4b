package org.equitour.neighborhoods.insertion;

import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import org.equitour.api.model.Fleet;
import org.equitour.api.search.Network;
import org.equitour.api.search.Solution;

/** The route that an insertion gives a stop to. Routes that lack stops come first. */
public enum RouteChoice {
  /** The one with the cheapest place. */
  CHEAPEST,
  /** The one with the least workload so far. */
  SHORTEST,
  /** One at random for each stop. */
  RANDOM,
  /** The same one for all stops, while it has room. */
  ONE;

  /** A stop looks at so many routes that could take it, to stay linear in a huge fleet. */
  private static final int MOST_ROUTES = 256;

  /** Returns the route for each stop in turn, or {@link CheapestPlace#ANY_ROUTE}. */
  IntUnaryOperator open(Network network, Solution solution, SplittableRandom random) {
    if (this == CHEAPEST) {
      return stop -> CheapestPlace.ANY_ROUTE;
    }
    int favourite = random.nextInt(network.routes());
    return stop ->
        choose(network, solution, stop, this == ONE ? favourite : random.nextInt(network.routes()));
  }

  private int choose(Network network, Solution solution, int stop, int first) {
    Fleet fleet = network.problem().fleet();
    int best = CheapestPlace.ANY_ROUTE;
    for (int k = 0, seen = 0; k < fleet.size() && seen < MOST_ROUTES; k++) {
      int route = (first + k) % fleet.size();
      int size = solution.size(route);
      if (solution.locked(route)
          || size >= fleet.maxStops(route)
          || !network.mayServe(route, stop)) {
        continue;
      }
      if (size < fleet.minStops(route)) {
        return route;
      }
      if (seen++ == 0 || (this == SHORTEST && solution.workload(route) < solution.workload(best))) {
        best = route;
      }
    }
    return best;
  }
}
