package org.equitour.bounds.ascent;

import java.util.Arrays;

/** The cheapest structure of a {@link Relaxation} under the weights that were last tried. */
final class Subgradient {
  private final Relaxation relaxation;

  /** Each node's degree less 2: the direction in which the value rises. */
  final int[] excess;

  /** The structure's cost without the weights. */
  double length;

  /** The sum of the squares of the excess. At 0, no other weights give more. */
  long norm;

  private double value;
  private double margin;

  /** Takes a relaxation over so many nodes. */
  Subgradient(Relaxation relaxation, int nodes) {
    this.relaxation = relaxation;
    excess = new int[nodes];
  }

  /** Tries some weights, given their minimum spanning forest, and returns the {@link #value}. */
  double evaluate(Forest forest, double[] weights) {
    Arrays.fill(excess, 0);
    length = relaxation.solve(forest, weights, excess);
    double charges = 0;
    double magnitude = length;
    long squares = 0;
    for (int node = 0; node < excess.length; node++) {
      magnitude += (excess[node] + 2) * Math.abs(weights[node]);
      int surplus = excess[node] - 2;
      excess[node] = surplus;
      charges += surplus * weights[node];
      squares += (long) surplus * surplus;
    }
    norm = squares;
    // The margin covers the sums, and choices swayed by rounding.
    margin = 2 * (excess.length + 8.0) * Math.ulp(1.0) * magnitude;
    value = length == Double.POSITIVE_INFINITY ? length : length + charges - margin;
    return value;
  }

  /** Returns the cost after the refund, less the most that rounding can have added. */
  double value() {
    return value;
  }

  /** Returns whether the value is as high as another, but for rounding. */
  boolean reaches(double other) {
    return value + 2 * margin >= other;
  }
}
