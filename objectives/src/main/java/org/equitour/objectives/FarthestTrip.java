package org.equitour.objectives;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.equitour.api.search.Network;

/** Estimates the least workload of the route that serves the most remote stop. It is no bound. */
final class FarthestTrip {
  private FarthestTrip() {}

  static double of(Network network) {
    Set<List<Integer>> seen = new HashSet<>();
    int[] routes =
        IntStream.range(0, network.routes())
            .filter(
                route ->
                    seen.add(
                        List.of(
                            network.place(network.start(route)),
                            network.place(network.end(route)))))
            .toArray();
    double farthest = 0;
    // Stops of near numbers lie together, so the route that served one mostly serves the next.
    for (int stop = 0, last = 0; stop < network.stops(); stop++) {
      double least = network.required(stop) ? Double.POSITIVE_INFINITY : 0;
      for (int i = 0, first = last; i < routes.length && least > farthest; i++) {
        last = (first + i) % routes.length;
        least = Math.min(least, trip(network, routes[last], stop));
      }
      farthest = least < network.missing() ? Math.max(farthest, least) : farthest;
    }
    return farthest;
  }

  private static double trip(Network network, int route, int stop) {
    double travel =
        network.travel(network.start(route), stop) + network.travel(stop, network.end(route));
    return network.dwell(stop) + (network.travelIsWorkload() ? travel : 0);
  }
}
