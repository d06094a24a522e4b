package org.equitour.exact.tree;

import java.util.Optional;
import org.equitour.api.exact.MilpSolver;
import org.equitour.api.exact.Outcome;
import org.equitour.api.exact.Program;
import org.equitour.api.exact.TreeRules;
import org.equitour.api.exact.TreeSolver;
import org.equitour.api.search.Run;
import org.equitour.exact.lp.Natives;
import org.equitour.exact.lp.Relaxation;

/** The tree over GLOP. Without rules it is plain branch and bound. */
public final class BranchCutPrice implements TreeSolver, MilpSolver {
  /** Creates the solver, and loads nothing yet. */
  public BranchCutPrice() {}

  @Override
  public Outcome solve(Program program, TreeRules rules, double cutoff, Run run) {
    if (run.over() || !Natives.ready(run)) {
      return new Outcome(Optional.empty(), cutoff, Double.NEGATIVE_INFINITY, 0);
    }
    try (Relaxation lp = new Relaxation(program)) {
      return new Tree(program, lp, rules, cutoff, run).search();
    }
  }

  @Override
  public Outcome solve(Program program, double cutoff, Run run) {
    return solve(program, new TreeRules() {}, cutoff, run);
  }
}
