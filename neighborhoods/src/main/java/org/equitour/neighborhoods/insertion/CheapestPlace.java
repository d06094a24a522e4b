package org.equitour.neighborhoods.insertion;

import java.util.Arrays;
import org.equitour.api.search.Neighbors;
import org.equitour.api.search.Network;
import org.equitour.api.search.Solution;

/** Finds the cheapest of the places that it is shown for one unrouted stop. */
final class CheapestPlace {
  /** In place of a route: any may take the stop. */
  static final int ANY_ROUTE = -2;

  private static final int WAITING = 128;

  private final Network network;
  private final Solution solution;

  private int stop;
  private int after;
  private boolean hindered;
  private double price;

  /** By node: the turn in which the place after it was last shown, so that it counts once. */
  private final long[] shown;

  private long turn;

  /** By route: whether it is full, if {@code screened} holds this turn. */
  private final boolean[] full;

  private final long[] screened;

  /** The places that wait for {@link #choose}: the node before each, and the detour. */
  private final int[] nodes = new int[WAITING];

  private final double[] detours = new double[WAITING];
  private int count;

  /** The routes of the waiting places. */
  private final int[] routes = new int[WAITING];

  private int routeCount;

  /** By route: its waiting place with the shortest detour, or -1. */
  private final int[] shortest;

  /** By route: a detour from which on no waiting place there can win. */
  private final double[] cutoff;

  CheapestPlace(Network network, Solution solution) {
    this.network = network;
    this.solution = solution;

    cutoff = new double[network.routes()];
    shown = new long[network.nodes()];
    screened = new long[network.routes()];
    full = new boolean[network.routes()];
    shortest = new int[network.routes()];
    Arrays.fill(shortest, -1);
  }

  /**
   * Starts on a stop. The place after the node {@code except}, which may be -1, is overlooked, and
   * so is any whose price reaches the limit.
   */
  void begin(int unrouted, int except, double limit) {
    turn++;
    if (except >= 0) {
      shown[except] = turn;
    }
    stop = unrouted;
    after = -1;
    price = limit;
    hindered = false;
  }

  /**
   * Tries both sides of the stop's routed neighbours.
   *
   * @return how many were tried
   */
  int tryNeighbors(Neighbors neighbors, int route) {
    int tried = 0;
    for (int entry = neighbors.begin(stop), end = neighbors.end(stop); entry < end; entry++) {
      int near = neighbors.stop(entry);
      int on = solution.routeOf(near);
      if (on == Solution.UNROUTED || (route != ANY_ROUTE && on != route)) {
        continue;
      }
      tried++;
      if (isFull(on)) {
        continue;
      }
      int before = solution.previous(near);
      if (isNew(before)) {
        add(
            on,
            before,
            network.travel(before, stop) + neighbors.outward(entry) - solution.arc(before));
      }
      if (isNew(near)) {
        add(
            on,
            near,
            neighbors.inward(entry)
                + network.travel(stop, solution.next(near))
                - solution.arc(near));
      }
    }
    return tried;
  }

  /** Tries the place after a routed stop or a start. */
  void tryAfter(int node) {
    if (isNew(node)) {
      add(
          solution.routeOf(node),
          node,
          network.travel(node, stop)
              + network.travel(stop, solution.next(node))
              - solution.arc(node));
    }
  }

  /** Tries so many places before a routed stop, and so many after it. */
  void tryAround(int near, int reach) {
    if (isFull(solution.routeOf(near))) {
      return;
    }
    for (int node = near, k = 0; k < reach && network.isStop(node); k++) {
      node = solution.previous(node);
      tryAfter(node);
    }
    for (int node = near, k = 0; k < reach && network.isStop(node); k++) {
      tryAfter(node);
      node = solution.next(node);
    }
  }

  /** Tries the first and the last place of a route. */
  void tryEnds(int route) {
    tryAfter(network.start(route));
    tryAfter(solution.previous(network.end(route)));
  }

  /** Returns whether a route could not take the stop even without a detour. */
  private boolean isFull(int route) {
    if (screened[route] != turn) {
      screened[route] = turn;
      full[route] = solution.priceAtLeast(route, 0, stop) >= price;
      hindered |= full[route] && !solution.locked(route);
    }
    return full[route];
  }

  private boolean isNew(int node) {
    boolean fresh = shown[node] != turn;
    shown[node] = turn;
    return fresh;
  }

  private void add(int route, int node, double detour) {
    nodes[count] = node;
    detours[count] = detour;
    int rival = shortest[route];
    if (rival < 0) {
      routes[routeCount++] = route;
    }
    shortest[route] = rival < 0 || detour < detours[rival] ? count : rival;
    if (++count == WAITING) {
      choose();
    }
  }

  /**
   * Prices the places shown so far, and returns the node before the cheapest, or -1. Each route's
   * shortest detour comes first, as it mostly rules out the others there.
   */
  int choose() {
    boolean open = false;
    for (int k = 0; k < routeCount; k++) {
      int route = routes[k];
      cutoff[route] = Double.POSITIVE_INFINITY;
      open |= price(route, shortest[route]);
      shortest[route] = -1;
    }
    for (int i = 0; open && i < count; i++) {
      int route = solution.routeOf(nodes[i]);
      if (detours[i] < cutoff[route]) {
        price(route, i);
      }
    }
    count = 0;
    routeCount = 0;
    return after;
  }

  /** Returns whether a longer detour on the route might still win. */
  private boolean price(int route, int place) {
    double detour = detours[place];
    detours[place] = Double.POSITIVE_INFINITY;
    double floor = solution.priceAtLeast(route, detour, stop);
    if (floor < price) {
      double exact = solution.priceInsertion(stop, nodes[place], detour);
      if (exact < price) {
        price = exact;
        after = nodes[place];
      }
    }
    if (floor >= price) {
      cutoff[route] = detour;
    }
    hindered |= floor < price;
    return floor < price;
  }

  /** Returns whether rules have spoilt a near place, so that one farther off may be cheaper. */
  boolean hindered() {
    return hindered;
  }

  /**
   * Returns the lowest price as of the last {@link #choose}; infinite if no place would take the
   * stop.
   */
  double price() {
    return price;
  }
}
