package org.example.plugin;

import java.util.SplittableRandom;
import org.equitour.api.search.Move;
import org.equitour.api.search.Neighborhood;
import org.equitour.api.search.Neighbors;
import org.equitour.api.search.Solution;

/** Makes a stop the first of its route, and sends the stops that were before it to the end. */
final class Rotation implements Neighborhood {
  @Override
  public Scanner open(Solution solution, Neighbors neighbors, SplittableRandom random) {
    // One for each scanner, since threads share the neighborhood and a scan should not allocate.
    Move move = new Move();
    return (stop, sink) -> {
      int route = solution.routeOf(stop);
      int at = solution.position(stop);
      if (at == 1) {
        return false;
      }
      move.clear().rebuild(route).add(route, at, solution.size(route)).add(route, 1, at - 1);
      return sink.offer(move);
    };
  }
}
