package org.equitour.bounds.ascent;

/**
 * Helsgaun's (2000, section 4.1) periods of equal steps. The step doubles at first while the value
 * rises. After each period both halve, but a period whose last step improves is doubled. His first
 * step is 1; here it is a share of a typical edge, so that the unit of distance does not matter.
 */
final class HelsgaunSteps implements StepRule {
  private static final double FIRST_STEP = 0.01;

  /** The step counts as 0 after so many halvings. */
  private static final int HALVINGS = 14;

  /** The longest period, in first periods. */
  private static final int MOST_GROWTH = 4;

  private static final double PRESENT = 0.7;

  private final long longestPeriod;
  private final int[] previous;
  private double longestStep;
  private boolean opening = true;
  private double bestValue = Double.NEGATIVE_INFINITY;
  private long period;
  private long step;
  private int halvings;

  HelsgaunSteps(int nodes, double typicalEdge, int firstPeriod) {
    previous = new int[nodes];
    longestStep = FIRST_STEP * typicalEdge / 2;
    period = firstPeriod;
    longestPeriod = MOST_GROWTH * period;
  }

  @Override
  public double move(double[] weights, Subgradient at, double haste) {
    boolean improved = at.value() > bestValue;
    bestValue = Math.max(bestValue, at.value());
    opening &= improved && halvings == 0;
    longestStep *= opening ? 2 : 1;
    if (step == period && improved && 2 * period <= longestPeriod) {
      period *= 2;
    } else if (step == period) {
      period /= 2;
      halvings++;
      step = 0;
    }
    step++;
    double done = Math.max((double) halvings / HALVINGS, haste);
    double length = Math.scalb(longestStep, (int) -Math.round(done * HALVINGS));
    for (int node = 0; node < weights.length; node++) {
      weights[node] += length * (PRESENT * at.excess[node] + (1 - PRESENT) * previous[node]);
      previous[node] = at.excess[node];
    }
    return period == 0 ? 1 : done;
  }
}
