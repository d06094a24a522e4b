package org.equitour.bounds.ascent;

/**
 * The steps of Volgenant and Jonker, as Valenzuela and Jones (1997, equations 23 to 25) give them:
 * they fall to 0 along a parabola, from half the mean edge of the best tree so far.
 */
final class VolgenantJonkerSteps implements StepRule {
  private static final double PRESENT = 0.6;

  private final int steps;
  private final int[] previous;
  private double bestValue = Double.NEGATIVE_INFINITY;
  private double firstStep;
  private int step;

  VolgenantJonkerSteps(int nodes, int steps) {
    this.steps = Math.max(3, steps);
    previous = new int[nodes];
  }

  /** Returns the length of step m, from 1, as a share of the first. */
  static double length(double m, double steps) {
    return (m - 1) * (2 * steps - 5) / (2 * (steps - 1))
        - (m - 2)
        + (m - 1) * (m - 2) / (2 * (steps - 1) * (steps - 2));
  }

  @Override
  public double move(double[] weights, Subgradient at, double haste) {
    if (at.value() > bestValue) {
      bestValue = at.value();
      firstStep = at.length / (2 * (weights.length + 1));
    }
    double m = Math.max(++step, haste * steps);
    double length = firstStep * length(m, steps);
    for (int node = 0; node < weights.length; node++) {
      int excess = at.excess[node];
      if (excess != 0) {
        int before = step == 1 ? excess : previous[node];
        weights[node] += length * (PRESENT * excess + (1 - PRESENT) * before);
      }
      previous[node] = excess;
    }
    return m / steps;
  }
}
