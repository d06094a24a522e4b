package org.equitour.crossovers.eax;

import java.util.Arrays;
import org.equitour.api.tour.Tsp;

/**
 * Each city's candidates by rising cost, with those costs, in flat arrays. Fixed edges are left
 * out, as they never lead to another subtour. Immutable.
 */
final class NearTable {
  /** Where each city's entries begin; they end where the next city's begin. */
  final int[] first;

  final int[] cities;
  final long[] costs;

  /** The cost of each city's dearest candidate. If those are the nearest, no other city is less. */
  final long[] radius;

  /** Takes the cost of the arc from each city to its candidate. */
  NearTable(Tsp tsp, int[][] lists) {
    this(tsp, lists, false);
  }

  private NearTable(Tsp tsp, int[][] lists, boolean eitherWay) {
    first = new int[lists.length + 1];
    cities = new int[Arrays.stream(lists).mapToInt(list -> list.length).sum()];
    costs = new long[cities.length];
    radius = new long[lists.length];
    for (int city = 0, end = 0; city < lists.length; city++) {
      for (int near : lists[city]) {
        if (!tsp.fixed(city, near) && !tsp.fixed(near, city)) {
          long cost =
              Math.min(tsp.cost(city, near), eitherWay ? tsp.cost(near, city) : Long.MAX_VALUE);
          int at = end++;
          for (; at > first[city] && costs[at - 1] > cost; at--) {
            costs[at] = costs[at - 1];
            cities[at] = cities[at - 1];
          }
          costs[at] = cost;
          cities[at] = near;
          radius[city] = Math.max(radius[city], cost);
        }
      }
      first[city + 1] = end;
    }
  }

  /** Takes the cost of each pair's cheaper direction. */
  static NearTable eitherWay(Tsp tsp, int[][] lists) {
    return new NearTable(tsp, lists, !tsp.symmetric());
  }
}
