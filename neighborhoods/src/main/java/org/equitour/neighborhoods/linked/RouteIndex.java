package org.equitour.neighborhoods.linked;

import org.equitour.api.search.Network;

/** Positions and running sums along each route, rebuilt in one pass when they are stale. */
final class RouteIndex {
  private final Network network;
  private final Links links;
  private final boolean symmetric;
  private final long[] indexed;
  private final int[][] nodes;
  private final int[] position;

  /**
   * By node: the travel from the start to it, the same against the direction, the dwell and the
   * load.
   */
  private final double[] forward;

  private final double[] backward;
  private final double[] dwell;
  private final double[] load;

  RouteIndex(Network network, Links links) {
    this.network = network;
    this.links = links;
    symmetric = network.symmetric();
    indexed = new long[network.routes()];
    nodes = new int[network.routes()][0];
    position = new int[network.nodes()];
    forward = new double[network.nodes()];
    backward = symmetric ? forward : new double[network.nodes()];
    dwell = new double[network.nodes()];
    load = new double[network.nodes()];
  }

  /** Returns a route's nodes from start to end; the array may be longer. */
  int[] nodes(int route) {
    if (indexed[route] != links.version[route]) {
      rebuild(route);
    }
    return nodes[route];
  }

  int position(int node) {
    int route = links.route[node];
    if (indexed[route] != links.version[route]) {
      rebuild(route);
    }
    return position[node];
  }

  private void rebuild(int route) {
    int count = links.size[route] + 2;
    if (nodes[route].length < count) {
      nodes[route] = new int[Math.min(2 * count, network.stops() + 2)];
    }
    int[] order = nodes[route];
    int node = network.start(route);
    double travel = 0;
    double work = 0;
    double sum = 0;
    for (int at = 0; at < count; at++) {
      order[at] = node;
      position[node] = at;
      forward[node] = travel;
      work += network.dwell(node);
      dwell[node] = work;
      sum += links.amount[node];
      load[node] = sum;
      travel += links.arc[node];
      node = links.next[node];
    }
    if (!symmetric) {
      backward[order[1]] = 0;
      for (int at = 2; at < count - 1; at++) {
        backward[order[at]] = backward[order[at - 1]] + network.travel(order[at], order[at - 1]);
      }
    }
    indexed[route] = links.version[route];
  }

  /** Returns the travel along a fresh route between two of its stops, in either direction. */
  double travel(int first, int last, boolean reversed) {
    return reversed ? backward[first] - backward[last] : forward[last] - forward[first];
  }

  /** Returns the dwell of the stops from one to a later one on a fresh route, both included. */
  double dwell(int earlier, int later) {
    return dwell[later] - dwell[earlier] + network.dwell(earlier);
  }

  /** As {@link #dwell}, for the load. */
  double load(int earlier, int later) {
    return load[later] - load[earlier] + links.amount[earlier];
  }
}
