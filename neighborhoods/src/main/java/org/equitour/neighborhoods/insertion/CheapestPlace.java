package org.equitour.neighborhoods.insertion;

import org.equitour.api.search.Neighbors;
import org.equitour.api.search.Network;
import org.equitour.api.search.Solution;

/** Finds the cheapest of the places that it is shown for one unrouted stop. */
final class CheapestPlace {
  /** In place of a route: any may take the stop. */
  static final int ANY_ROUTE = -2;

  private final Network network;
  private final Solution solution;
  private final Neighbors neighbors;
  private int stop;
  private int overlooked;
  private int after;
  private double price;

  /** By route: a detour from which on no place there can win, if {@code cutFor} is this turn. */
  private final double[] cutoff;

  private final long[] cutFor;
  private long turn;

  CheapestPlace(Network network, Solution solution, Neighbors neighbors) {
    this.network = network;
    this.solution = solution;
    this.neighbors = neighbors;
    cutoff = new double[network.routes()];
    cutFor = new long[network.routes()];
  }

  /** Starts on a stop. The place after the node {@code except}, which may be -1, is overlooked. */
  void begin(int unrouted, int except) {
    overlooked = except;
    turn++;
    stop = unrouted;
    after = -1;
    price = Double.POSITIVE_INFINITY;
  }

  /**
   * Tries both sides of the stop's routed neighbours.
   *
   * @return how many were tried
   */
  int tryNeighbors(int route) {
    int tried = 0;
    for (int entry = neighbors.begin(stop), end = neighbors.end(stop); entry < end; entry++) {
      int near = neighbors.stop(entry);
      int on = solution.routeOf(near);
      if (on == Solution.UNROUTED || (route != ANY_ROUTE && on != route)) {
        continue;
      }
      tried++;
      int before = solution.previous(near);
      int behind = solution.next(near);
      double ahead = network.travel(before, stop) + neighbors.outward(entry) - solution.arc(before);
      double astern = neighbors.inward(entry) + network.travel(stop, behind) - solution.arc(near);
      double known = cutFor[on] == turn ? cutoff[on] : Double.POSITIVE_INFINITY;
      if (ahead < known || astern < known) {
        boolean aheadFirst = ahead < astern;
        consider(on, aheadFirst ? before : near, aheadFirst ? ahead : astern);
        consider(on, aheadFirst ? near : before, aheadFirst ? astern : ahead);
      }
    }
    return tried;
  }

  /** Tries the place after a routed stop or a start. */
  void tryAfter(int node) {
    double detour =
        network.travel(node, stop) + network.travel(stop, solution.next(node)) - solution.arc(node);
    consider(solution.routeOf(node), node, detour);
  }

  /** Tries the first and the last place of a route. */
  void tryEnds(int route) {
    tryAfter(network.start(route));
    tryAfter(solution.previous(network.end(route)));
  }

  private void consider(int route, int node, double detour) {
    if ((cutFor[route] != turn || detour < cutoff[route]) && node != overlooked) {
      price(route, node, detour);
    }
  }

  private void price(int route, int node, double detour) {
    double floor = solution.priceAtLeast(route, detour, stop);
    if (floor < price) {
      double exact = solution.priceInsertion(stop, node, detour);
      if (exact < price) {
        price = exact;
        after = node;
      }
    }
    if (floor >= price) {
      cutFor[route] = turn;
      cutoff[route] = detour;
    }
  }

  /** Returns the lowest price so far; infinite if no place would take the stop. */
  double price() {
    return price;
  }

  /** Returns the node before the cheapest place so far, or -1. */
  int after() {
    return after;
  }
}
