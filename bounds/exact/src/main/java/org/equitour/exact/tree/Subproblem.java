package org.equitour.exact.tree;

import org.equitour.api.exact.Decision;
import org.jspecify.annotations.Nullable;

/** A node of the tree, whether it waits or has been branched on. */
final class Subproblem {
  final @Nullable Subproblem parent;
  final Decision decision;
  final int depth;

  /** Breaks ties, so that a search repeats. */
  final long number;

  double bound;

  /** The LP's value when the node was branched on. */
  double objective;

  /** The variables that were narrowed while the node was solved, and their limits in pairs. */
  int[] narrowed = new int[0];

  double[] limits = new double[0];

  Subproblem(@Nullable Subproblem parent, Decision decision, long number) {
    this.parent = parent;
    this.decision = decision;
    this.number = number;
    depth = parent == null ? 0 : parent.depth + 1;
    bound = parent == null ? Double.NEGATIVE_INFINITY : parent.bound;
  }
}
