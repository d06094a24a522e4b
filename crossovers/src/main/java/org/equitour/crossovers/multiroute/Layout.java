package org.equitour.crossovers.multiroute;

import java.util.Arrays;
import org.equitour.api.search.Network;
import org.equitour.api.search.RouteView;

/**
 * A parent's routes in one row, each from its start to its end, with running sums.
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

  Layout(Network network, Vertices vertices) {
    this.network = network;
    this.vertices = vertices;
    node = new int[network.nodes() + 1];
    route = new int[node.length];
    travel = new double[node.length];
    dwell = new double[node.length];
    position = new int[network.nodes()];
  }

  /** Returns whether routes hold every stop. */
  boolean fits(int[][] stops) {
    return Arrays.stream(stops).mapToInt(each -> each.length).sum() == network.stops();
  }

  /** Takes routes that hold every stop. */
  void load(int[][] stops) {
    int at = 1;
    for (int r = 0; r < stops.length; r++) {
      int first = at;
      node[at++] = network.start(r);
      System.arraycopy(stops[r], 0, node, at, stops[r].length);
      at += stops[r].length;
      node[at++] = network.end(r);
      Arrays.fill(route, first, at, r);
      sum(first, at);
    }
  }

  private void sum(int first, int end) {
    double way = 0;
    double work = 0;
    position[node[first]] = first;
    travel[first] = 0;
    dwell[first] = 0;
    for (int at = first + 1; at < end; at++) {
      position[node[at]] = at;
      way += network.travel(node[at - 1], node[at]);
      work += network.dwell(node[at]);
      travel[at] = way;
      dwell[at] = work;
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
