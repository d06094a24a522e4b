package org.equitour.crossovers.multiroute;

import org.equitour.api.search.Network;
import org.equitour.api.search.RouteView;

/**
 * A parent's routes in one row, each from its start to its end, with running sums. Immutable.
 *
 * <p>Positions count from 1. Edge p joins the positions p and p + 1, and has two <i>ports</i>: 2p,
 * by which it leaves p, and 2p + 1, by which it enters p + 1. No edge follows a route's end.
 */
final class Layout implements RouteView {
  final Network network;
  final Vertices vertices;

  /** By position. */
  final int[] node;

  final int[] route;

  /** By position, the travel up to it and the dwell up to and with it. */
  final double[] travel;

  final double[] dwell;

  /** By node. */
  final int[] position;

  /** Takes routes that hold every stop. */
  Layout(Network network, Vertices vertices, int[][] stops) {
    this.network = network;
    this.vertices = vertices;
    node = new int[network.nodes() + 1];
    route = new int[node.length];
    travel = new double[node.length];
    dwell = new double[node.length];
    position = new int[network.nodes()];
    int at = 1;
    for (int r = 0; r < stops.length; r++) {
      put(at++, network.start(r), r);
      for (int stop : stops[r]) {
        put(at++, stop, r);
      }
      put(at++, network.end(r), r);
    }
  }

  private void put(int at, int visited, int onRoute) {
    node[at] = visited;
    route[at] = onRoute;
    position[visited] = at;
    if (visited != network.start(onRoute)) {
      travel[at] = travel[at - 1] + network.travel(node[at - 1], visited);
      dwell[at] = dwell[at - 1] + network.dwell(visited);
    }
  }

  /** Returns the position that a port belongs to. */
  static int at(int port) {
    return (port + 1) >> 1;
  }

  /** Returns the other port of the same position. */
  static int across(int port) {
    return ((port + 1) ^ 1) - 1;
  }

  int nodeOf(int port) {
    return node[at(port)];
  }

  boolean atStop(int port) {
    return network.isStop(nodeOf(port));
  }

  int vertex(int port) {
    return vertices.of(nodeOf(port), port & 1);
  }

  /** Returns the port by which a route leaves its start. */
  int startPort(int ofRoute) {
    return 2 * position[network.start(ofRoute)];
  }

  /** Returns the port by which a route enters its end. */
  int endPort(int ofRoute) {
    return 2 * position[network.end(ofRoute)] - 1;
  }

  /** Returns the plain workload of a route with these sums. */
  double plain(double routeTravel, double routeDwell) {
    return network.travelIsWorkload() ? routeTravel + routeDwell : routeDwell;
  }

  double dwell(int ofRoute) {
    return dwell[at(endPort(ofRoute))];
  }

  @Override
  public int routes() {
    return network.routes();
  }

  @Override
  public int size(int ofRoute) {
    return (endPort(ofRoute) - startPort(ofRoute)) / 2;
  }

  @Override
  public int nodeAt(int ofRoute, int place) {
    return node[at(startPort(ofRoute)) + place];
  }

  @Override
  public double travel(int ofRoute) {
    return travel[at(endPort(ofRoute))];
  }

  @Override
  public double workload(int ofRoute) {
    return plain(travel(ofRoute), dwell(ofRoute));
  }
}
