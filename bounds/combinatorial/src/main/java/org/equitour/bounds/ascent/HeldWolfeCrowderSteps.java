package org.equitour.bounds.ascent;

import java.util.function.DoubleSupplier;

/**
 * The steps of Held, Wolfe and Crowder, as Valenzuela and Jones (1997, equations 17 and 22) give
 * them: a factor times the way to a target, where the factor and the length of a block of steps
 * halve together. They aim 6% above the best known tour. No tour is at hand here, so the target is
 * that far above the proven bound.
 */
final class HeldWolfeCrowderSteps implements StepRule {
  private static final double FIRST_FACTOR = 2;

  /** After so many halvings the factor is below 0.000002. */
  private static final int BLOCKS = 20;

  private static final int SHORTEST_BLOCK = 10;
  private static final double TARGET = 0.06;

  private final DoubleSupplier proven;
  private final double typicalEdge;
  private final int firstBlock;
  private int block;
  private int step;

  HeldWolfeCrowderSteps(DoubleSupplier proven, double typicalEdge, int firstBlock) {
    this.proven = proven;
    this.typicalEdge = typicalEdge;
    this.firstBlock = firstBlock;
  }

  @Override
  public double move(double[] weights, Subgradient at, double haste) {
    block = Math.max(block, (int) (haste * BLOCKS));
    double bound = proven.getAsDouble();
    // A value may pass a bound that was proven long ago, and the step must not turn round.
    double way = Math.max(0, bound - at.value()) + Math.max(TARGET * bound, typicalEdge);
    double length = Math.scalb(FIRST_FACTOR, -block) * way / at.norm;
    for (int node = 0; node < weights.length; node++) {
      weights[node] += length * at.excess[node];
    }
    if (++step >= Math.max(SHORTEST_BLOCK, firstBlock >> block)) {
      block++;
      step = 0;
    }
    return block < BLOCKS ? 1 - Math.scalb(1.0, -block) : 1;
  }
}
