package org.equitour.api.exact;

/**
 * What sets a child apart from its parent. A pricer finds its own kinds in {@link Node#decisions}.
 */
public interface Decision {
  /**
   * Restricts variables or requires rows. It is called each time that the search enters the child's
   * subtree, so it also meets the variables that were priced in elsewhere.
   */
  void apply(Node node);

  /** Returns the decision that keeps one variable within limits. */
  static Decision limit(int variable, double lower, double upper) {
    return node -> node.restrict(variable, lower, upper);
  }
}
