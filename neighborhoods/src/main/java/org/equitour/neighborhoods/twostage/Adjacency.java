package org.equitour.neighborhoods.twostage;

import org.equitour.api.search.Routes;

/** The two nodes beside each stop of a plan, where any start or end counts as the one depot. */
final class Adjacency {
  /** The node that stands for all starts and ends. */
  static final int DEPOT = -1;

  private final int[] beside;

  Adjacency(int stops, Routes routes) {
    beside = new int[2 * stops];
    for (int[] route : routes.stops()) {
      for (int at = 0; at < route.length; at++) {
        beside[2 * route[at]] = at > 0 ? route[at - 1] : DEPOT;
        beside[2 * route[at] + 1] = at + 1 < route.length ? route[at + 1] : DEPOT;
      }
    }
  }

  /** Takes 0 for the node before a stop, and 1 for the one after it. */
  int beside(int stop, int side) {
    return beside[2 * stop + side];
  }

  boolean joins(int stop, int node) {
    return beside(stop, 0) == node || beside(stop, 1) == node;
  }
}
