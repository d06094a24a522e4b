package org.equitour.neighborhoods.candidates;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.equitour.api.search.Network;

/** Finds the stops around a stop. */
interface Vicinity {
  /** Returns up to {@code count} other stops, nearest first. */
  int[] nearest(int stop, int count);

  /** Adds distinct stops: the nearest {@code each} in every direction. */
  void surrounding(int stop, int each, IntArrayList out);

  /** Returns the cost of a pair, which counts by its cheaper direction. */
  static double cost(Network network, int a, int b) {
    double cost = network.travel(a, b);
    return network.symmetric() ? cost : Math.min(cost, network.travel(b, a));
  }
}
