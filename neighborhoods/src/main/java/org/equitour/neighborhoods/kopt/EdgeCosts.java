package org.equitour.neighborhoods.kopt;

import org.equitour.api.tour.Tsp;

/** Costs with the penalties of both ends, and a cache of each city's last question. One thread. */
final class EdgeCosts {
  private final Tsp tsp;
  private final long[] penalties;

  /** At 2c and 2c + 1, one more than the city last asked for with city c, and the cost. */
  private final long[] cache;

  EdgeCosts(Tsp tsp, long[] penalties) {
    this.tsp = tsp;
    this.penalties = penalties;
    cache = new long[2 * tsp.size()];
  }

  long between(int a, int b) {
    return tsp.cost(a, b) + penalties[a] + penalties[b];
  }

  /** Returns the same, quickly if the anchor is as before, as it is throughout a chain. Hot. */
  long closing(int city, int anchor) {
    return cache[2 * city] == anchor + 1L ? cache[2 * city + 1] : remember(city, anchor);
  }

  private long remember(int city, int anchor) {
    cache[2 * city] = anchor + 1L;
    cache[2 * city + 1] = between(city, anchor);
    return cache[2 * city + 1];
  }
}
