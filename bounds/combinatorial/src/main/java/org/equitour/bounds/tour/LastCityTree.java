package org.equitour.bounds.tour;

import java.util.Arrays;
import org.equitour.bounds.ascent.Forest;

/** The 1-tree whose special node is always the last: the depot of a route, or a hub. */
final class LastCityTree implements OneTree {
  private final double[] costs;
  private int first;
  private int second;

  LastCityTree(FreeCities cities) {
    costs = new double[cities.size() - 1];
    Arrays.setAll(costs, node -> cities.cost(costs.length, node));
  }

  @Override
  public double solve(Forest forest, double[] weights, int[] degree) {
    double least = Double.POSITIVE_INFINITY;
    double next = Double.POSITIVE_INFINITY;
    for (int node = 0; node < costs.length; node++) {
      double weighted = costs[node] + weights[node];
      if (weighted < next) {
        boolean leads = weighted < least;
        second = leads ? first : node;
        next = leads ? least : weighted;
        first = leads ? node : first;
        least = leads ? weighted : least;
      }
    }
    if (next == Double.POSITIVE_INFINITY || forest.trees() > 1) {
      return Double.POSITIVE_INFINITY;
    }
    degree[first]++;
    degree[second]++;
    return forest.tally(degree) + Math.max(0, costs[first]) + costs[second];
  }

  @Override
  public int special() {
    return costs.length;
  }

  @Override
  public int first() {
    return first;
  }

  @Override
  public int second() {
    return second;
  }
}
