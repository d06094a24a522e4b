package org.equitour.benchmarks;

import java.util.stream.IntStream;
import org.equitour.api.search.Neighbors;
import org.equitour.api.search.Network;
import org.equitour.api.search.Solution;

/**
 * The scan of two-opt over bare arrays, for total Euclidean distance only: the seam's yardstick.
 */
final class ArrayTwoOpt {
  private final int stops;
  private final int routes;
  private final double[] x;
  private final double[] y;
  private final double[] arc;
  private final int[] next;
  private final int[] previous;
  private final int[] route;
  private final int[] begin;
  private final int[] near;

  /** Copies the present routes. */
  ArrayTwoOpt(Workbench bench) {
    Network network = bench.network();
    Solution solution = bench.solution();
    Neighbors neighbors = bench.neighbors();
    stops = network.stops();
    routes = network.routes();
    int nodes = network.nodes();
    x = IntStream.range(0, nodes).mapToDouble(node -> network.point(node).x()).toArray();
    y = IntStream.range(0, nodes).mapToDouble(node -> network.point(node).y()).toArray();
    route = IntStream.range(0, nodes).map(solution::routeOf).toArray();
    arc = IntStream.range(0, stops + routes).mapToDouble(solution::arc).toArray();
    next = IntStream.range(0, stops + routes).map(solution::next).toArray();
    previous = new int[nodes];
    for (int node = 0; node < next.length; node++) {
      previous[next[node]] = node;
    }
    begin = IntStream.rangeClosed(0, stops).map(s -> s == 0 ? 0 : neighbors.end(s - 1)).toArray();
    near = IntStream.range(0, begin[stops]).map(neighbors::stop).toArray();
  }

  /** Scans around every stop, and returns the number of reversals that gain. */
  int sweep() {
    int gains = 0;
    for (int stop = 0; stop < stops; stop++) {
      int own = route[stop];
      int before = previous[stop];
      for (int entry = begin[stop]; entry < begin[stop + 1]; entry++) {
        int other = near[entry];
        if (route[other] == own) {
          gains += gain(stop, other) + gain(before, previous[other]);
        }
      }
      gains += gain(stop, stops + own) + gain(before, previous[stops + routes + own]);
    }
    return gains;
  }

  private int gain(int a, int b) {
    if (next[a] == b || next[b] == a) {
      return 0;
    }
    return distance(a, b) + distance(next[a], next[b]) - arc[a] - arc[b] < Tally.LIMIT ? 1 : 0;
  }

  private double distance(int from, int to) {
    double dx = x[from] - x[to];
    double dy = y[from] - y[to];
    return Math.sqrt(dx * dx + dy * dy);
  }
}
