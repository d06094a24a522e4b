package org.equitour.api.exact;

import java.util.List;

/** The node of a {@link TreeSolver} that is being worked on. Valid only during the call. */
public interface Node {
  /** Returns the decisions from the root down to this node; their count is its depth. */
  List<Decision> decisions();

  /** Returns how often the separator has run at this node before. */
  int round();

  /** Returns what is proven of the node's solutions. */
  double bound();

  /** Returns the value to beat, or infinity. */
  double cutoff();

  /** Returns the number of variables, those priced in included. */
  int variables();

  /** Returns a variable's lower limit at this node. */
  double lower(int variable);

  /** Returns a variable's upper limit at this node. */
  double upper(int variable);

  /** Returns a variable's value in the LP. */
  double value(int variable);

  /** Returns whether all integer variables have whole values. */
  boolean integral();

  /**
   * Returns a row's dual, which is 0 once the tree has dropped the row. A reduced cost is the cost
   * less the sum of dual times coefficient.
   */
  double dual(int row);

  /** Narrows a variable's limits in this subtree. If nothing is left, the node is closed. */
  void restrict(int variable, double lower, double upper);

  /** Closes the node, which holds no solution below the cutoff. */
  void prune();

  /** Adds a row that holds everywhere, and returns its number. It may be dropped when slack. */
  int cut(Row row);

  /** As {@link #cut}, for a row that holds only in this subtree. */
  int localCut(Row row);

  /**
   * Adds a row that is part of a {@link Decision}, and returns its number. It stays until the
   * search leaves the subtree.
   */
  int require(Row row);

  /**
   * Prices in a variable, and returns its number. Give its coefficients in all rows that it belongs
   * to, cuts too, and an upper limit that the rows never let it reach, or the limit takes on a
   * dual.
   */
  int column(Variable variable, int[] rows, double[] coefficients);

  /**
   * Returns the LP's value under a further decision, without new cuts or variables, for strong
   * branching. It proves nothing, and leaves {@link #value} and {@link #dual} as they are.
   */
  double probe(Decision decision);

  /** Lowers the cutoff to the value of a valid solution that the model has found, and keeps. */
  void found(double value);
}
