package org.equitour.testkit;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.equitour.api.exact.MilpSolver;
import org.equitour.api.exact.Outcome;
import org.equitour.api.exact.Program;
import org.equitour.api.exact.TreeRules;
import org.equitour.api.exact.TreeSolver;
import org.equitour.engine.internal.audit.Finding;
import org.equitour.engine.internal.run.Limits;
import org.equitour.fixtures.SmallPrograms;

/** What a {@link MilpSolver} promises, and a {@link TreeSolver} that is given no rules. */
final class ProgramSolverContract {
  private ProgramSolverContract() {}

  static List<Clause> milp(Subject subject) {
    return clauses(() -> subject.build(MilpSolver.class, subject.component()));
  }

  static List<Clause> tree(Subject subject) {
    return clauses(
        () -> {
          TreeSolver tree = subject.build(TreeSolver.class, subject.component());
          return (program, cutoff, run) -> tree.solve(program, new TreeRules() {}, cutoff, run);
        });
  }

  private static List<Clause> clauses(Supplier<MilpSolver> solver) {
    return List.of(
        new Clause(
            "solves small integer programmes as enumeration does, and proves no more if cut short",
            () -> check(solver.get())));
  }

  private static void check(MilpSolver solver) {
    for (int seed = 0; seed < Trials.count(30); seed++) {
      Program program = SmallPrograms.any(seed, 1);
      double optimum = SmallPrograms.optimum(program);
      double cutoff = seed % 2 == 0 ? Double.POSITIVE_INFINITY : seed % 7 - 3;
      Outcome whole = solve(solver, program, cutoff, Limits.NONE);
      Outcome part = solve(solver, program, cutoff, seed % 3);
      boolean solutionRight =
          optimum < cutoff
              ? whole.solution().filter(x -> SmallPrograms.cost(program, x) == optimum).isPresent()
              : whole.solution().isEmpty();
      if (!solutionRight
          || whole.value() != Math.min(optimum, cutoff)
          || !whole.proven()
          || part.bound() > optimum) {
        throw new Finding("disagrees with enumeration")
            .with("seed of the programme", seed)
            .with("cutoff", cutoff)
            .with("optimum", optimum)
            .with("run to the end", whole)
            .with("cut short", part);
      }
    }
  }

  private static Outcome solve(MilpSolver solver, Program program, double cutoff, long budget) {
    return Watchdog.within(budget, new SplittableRandom(1), r -> solver.solve(program, cutoff, r));
  }
}
