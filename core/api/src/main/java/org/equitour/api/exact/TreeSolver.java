package org.equitour.api.exact;

import org.equitour.api.Kind;
import org.equitour.api.search.Run;

/** Branches, cuts and prices over a linear programme that grows as the rules see fit. */
@Kind("tree-solver")
public interface TreeSolver {
  /**
   * Looks for the best solution below a cutoff, until that is proven or the run is over. The rules
   * are called on this thread only.
   *
   * @param cutoff the value of a solution in hand, or infinity
   * @throws org.equitour.api.InputException if the solver cannot be loaded on this machine
   */
  Outcome solve(Program program, TreeRules rules, double cutoff, Run run);
}
