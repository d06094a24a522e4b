package org.equitour.api.model;

import java.util.Arrays;

/**
 * Measures of how m workloads w are shared, idle vehicles included.
 *
 * @param gini the sum of |w_i - w_j| over pairs, divided by (m - 1) times the total: 0 is even, and
 *     1 is all on one route
 * @param jain the squared total divided by m times the sum of squares: 1 is even
 */
public record Balance(double total, double longest, double shortest, double gini, double jain) {
  /** Measures one or more workloads. */
  public static Balance of(double... workloads) {
    double[] sorted = workloads.clone();
    Arrays.sort(sorted);
    int m = sorted.length;
    double total = 0;
    double squares = 0;
    double differences = 0;
    for (int i = 0; i < m; i++) {
      total += sorted[i];
      squares += sorted[i] * sorted[i];
      if (i > 0) {
        differences += (sorted[i] - sorted[i - 1]) * i * (m - i);
      }
    }
    double gini = differences == 0 ? 0 : differences / ((m - 1) * total);
    double jain = differences == 0 ? 1 : total * total / (m * squares);
    return new Balance(total, sorted[m - 1], sorted[0], gini, jain);
  }

  /** Returns the longest workload less the shortest. */
  public double range() {
    return longest - shortest;
  }
}
