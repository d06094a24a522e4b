package org.equitour.api.exact;

import java.util.List;

/**
 * What a model plugs into a {@link TreeSolver}. At each node the tree calls {@link #propagate},
 * then solves the LP, and again after {@link #price} or {@link #separate} has added to it. Last
 * come {@link #judge}, if the point is integral, and {@link #branch}, if the node is still open.
 */
public interface TreeRules {
  /** Fixes what follows from the node's limits and the cutoff. There are no LP values yet. */
  default void propagate(Node node) {}

  /**
   * Adds variables of negative reduced cost, if the programme {@linkplain Program#expectPricing
   * expects} them. Artificial variables keep the LP feasible, so there are always duals.
   *
   * @return a lower bound on the sum of reduced cost times value, over the variables that were not
   *     there before this call, in any solution of this node: 0 if no reduced cost is negative, k
   *     times the least if a solution uses at most k of them, and negative infinity after a
   *     heuristic
   */
  default double price(Node node) {
    return Double.NEGATIVE_INFINITY;
  }

  /**
   * Adds cuts that the node's point violates. The tree stops asking when the bound stalls, unless
   * the point is integral.
   */
  default void separate(Node node) {}

  /**
   * Returns the exact value of an integral point that no cut removes, or infinity if it is no valid
   * solution. The value may be above the LP's: the tree then goes on branching.
   *
   * @param values the variables' values, with integers rounded
   * @param cost the programme's objective at that point
   */
  default double judge(double[] values, double cost) {
    return cost;
  }

  /**
   * Returns children that between them hold a best solution of the node, the most promising first.
   * With none, the tree branches on an integer variable of the original programme.
   */
  default List<Decision> branch(Node node) {
    return List.of();
  }

  /** Hears that the bound of the whole tree has risen. */
  default void proved(double bound) {}
}
