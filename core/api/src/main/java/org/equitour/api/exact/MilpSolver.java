package org.equitour.api.exact;

import org.equitour.api.Kind;
import org.equitour.api.search.Run;

/** Solves a programme that is written out in full. */
@Kind("milp-solver")
public interface MilpSolver {
  /**
   * Looks for the best solution below a cutoff, until that is proven or the run is over.
   *
   * @param cutoff the value of a solution in hand, or infinity
   * @throws org.equitour.api.InputException if the solver cannot be loaded on this machine
   */
  Outcome solve(Program program, double cutoff, Run run);
}
