package org.equitour.bounds.ascent;

/**
 * A kind of structure that is built on a spanning forest, and of which every plan is one with two
 * edges at each node. So the cheapest one costs no more than any plan, even when every edge is
 * charged the weights of its ends and twice their sum is refunded.
 */
public interface Relaxation {
  /**
   * Finds the cheapest structure under some weights, given their minimum spanning forest.
   *
   * @param degree all 0; receives the structure's edges at each node
   * @return the structure's cost without the weights; infinite if there is none
   */
  double solve(Forest forest, double[] weights, int[] degree);
}
