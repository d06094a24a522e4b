package org.equitour.bounds;

import java.util.Arrays;
import org.equitour.api.search.Network;
import org.equitour.bounds.ascent.Patience;

/**
 * Dijkstra's (1959) search over all arcs, in O(n^2) time and O(n) memory. As in a route, only stops
 * lie between the ends of a path, and each of them adds its dwell.
 */
final class ShortestPaths {
  private static final int NONE = -1;

  private final Network network;
  private final Arcs arcs;
  private final Patience patience;

  ShortestPaths(Network network, Patience patience) {
    this.network = network;
    this.patience = patience;
    arcs = new Arcs(network);
  }

  /**
   * Returns the least workload from a node to each stop, or from each stop to the node, without the
   * dwell of either. If patience runs out, stops not yet settled get a lower bound.
   */
  double[] of(int node, boolean forward) {
    double[] first = new double[network.stops()];
    Arrays.setAll(first, stop -> stop == node ? 0 : arcs.arc(node, stop, forward));
    return from(first, forward);
  }

  /** As {@link #of}, for a node that is given by its arcs to the stops, or from them. */
  double[] from(double[] first, boolean forward) {
    int left = network.stops();
    double[] length = first.clone();
    int[] open = new int[left];
    Arrays.setAll(open, stop -> stop);
    int from = NONE;
    double radius = 0;
    while (left > 0 && radius < Double.POSITIVE_INFINITY && !patience.lostAfter(left)) {
      int nearest = relax(from, radius, forward, open, left, length);
      from = open[nearest];
      radius = length[from] + network.dwell(from);
      open[nearest] = open[--left];
    }
    for (int i = 0; i < left; i++) {
      length[open[i]] = Math.min(length[open[i]], radius);
    }
    return length;
  }

  /** Extends paths by the arcs of one node, and returns the open entry that can be left soonest. */
  private int relax(
      int from, double radius, boolean forward, int[] open, int left, double[] length) {
    int nearest = 0;
    double soonest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < left; i++) {
      int to = open[i];
      double through = from == NONE ? length[to] : radius + arcs.arc(from, to, forward);
      if (through < length[to]) {
        length[to] = through;
      }
      if (length[to] + network.dwell(to) < soonest) {
        soonest = length[to] + network.dwell(to);
        nearest = i;
      }
    }
    return nearest;
  }

  /**
   * Returns the least workload from a stop to a terminal, or back, given the stop's paths in that
   * direction.
   */
  double onward(int stop, double[] paths, int terminal, boolean forward) {
    double least = arcs.arc(stop, terminal, forward);
    for (int last = 0; last < paths.length; last++) {
      least =
          Math.min(least, paths[last] + network.dwell(last) + arcs.arc(last, terminal, forward));
    }
    return least;
  }
}
