package org.equitour.bounds.ascent;

import java.util.Arrays;

/**
 * How far each of some weights moves at a step. A weight follows the moving average of its excess,
 * which damps the zigzag of subgradients. Its reach grows while the excess keeps one sign, and
 * shrinks while it alternates, so that the scale of each neighbourhood is learnt.
 */
final class Strides {
  /** The share of the present excess that acts at once, which stops an overshoot. */
  private static final double PROMPT = 0.15;

  /** A larger excess comes only from an overshoot, and would cause a worse one. */
  private static final int MOST_EXCESS = 8;

  /** The logarithms of the most that a reach grows, and shrinks, at a review. */
  private static final double GROWTH = 0.8;

  private static final double SHRINKAGE = 0.32;

  private final double[] reach;
  private final double[] direction;

  // Since the last review: the sum of the excess, and that of its magnitude.
  private final int[] drift;
  private final int[] unrest;

  /** Takes over the first reach of each weight. */
  Strides(double[] reach) {
    this.reach = reach;
    direction = new double[reach.length];
    drift = new int[reach.length];
    unrest = new int[reach.length];
  }

  int size() {
    return reach.length;
  }

  /**
   * Takes a step whose length is a share of each reach.
   *
   * @param fresh the share of the present excess in the moving average
   */
  void move(double[] weights, int[] excess, double length, double fresh) {
    for (int i = 0; i < reach.length; i++) {
      int pull = Math.max(-MOST_EXCESS, Math.min(MOST_EXCESS, excess[i]));
      double average = (1 - fresh) * direction[i] + fresh * pull;
      direction[i] = average;
      weights[i] += length * reach[i] * (average + PROMPT * pull);
      drift[i] += pull;
      unrest[i] += Math.abs(pull);
    }
  }

  /** Adapts each reach to so many steps since the last review. */
  void review(int steps) {
    for (int i = 0; i < reach.length; i++) {
      double steady = Math.abs(drift[i]) / (unrest[i] + 2.0);
      double restless = Math.min(1, (double) unrest[i] / steps);
      reach[i] *= StrictMath.exp(GROWTH * steady - SHRINKAGE * restless);
      // Else the average of a weight at rest decays into subnormal numbers, which are very slow.
      direction[i] = Math.abs(direction[i]) < 1e-9 ? 0 : direction[i];
    }
    Arrays.fill(drift, 0);
    Arrays.fill(unrest, 0);
  }
}
