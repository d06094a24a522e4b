package org.equitour.neighborhoods.split;

import jakarta.inject.Inject;
import java.util.SplittableRandom;
import org.equitour.api.search.Construction;
import org.equitour.api.search.Network;
import org.equitour.api.search.Solution;

/**
 * Appends the stops, in the order of the input, to the first vehicle that may serve them. It is the
 * neutral start for a search that builds a plan of its own.
 */
final class InputOrder implements Construction {
  private final Network network;

  @Inject
  InputOrder(Network network) {
    this.network = network;
  }

  @Override
  public void complete(Solution solution, SplittableRandom random) {
    for (int place : network.problem().stops()) {
      int stop = network.stopAt(place);
      if (solution.routeOf(stop) == Solution.UNROUTED) {
        solution.insert(stop, solution.previous(network.end(taker(solution, stop))));
      }
    }
    solution.commit();
  }

  private int taker(Solution solution, int stop) {
    for (int route = 0; route < network.routes(); route++) {
      if (network.mayServe(route, stop) && !solution.locked(route)) {
        return route;
      }
    }
    throw new IllegalStateException("no route may take stop " + stop);
  }
}
