package org.equitour.exact.milp;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolver.ResultStatus;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.equitour.api.exact.MilpSolver;
import org.equitour.api.exact.Outcome;
import org.equitour.api.exact.Program;
import org.equitour.api.exact.Row;
import org.equitour.api.exact.Variable;
import org.equitour.api.search.Run;
import org.equitour.exact.lp.Columns;
import org.equitour.exact.lp.Constraint;
import org.equitour.exact.lp.Natives;
import org.equitour.exact.lp.Relaxation;
import org.equitour.exact.tree.BranchCutPrice;

/**
 * SCIP, with its presolving, cuts and heuristics. Its bounds cannot be checked, so it gets only
 * programmes whose numbers are far from its tolerances. The others, and those on which its answer
 * fails a check, go to the tree.
 */
public final class Scip implements MilpSolver {
  /** Coefficients and limits are trusted from the inverse of this up to it. */
  private static final double RANGE = 1e5;

  /** A solution's cost and SCIP's bound on it agree within this share. */
  private static final double TOLERANCE = 1e-9;

  private static final double RELAXATION_SHARE = 0.2;
  private static final int ITERATIONS_PER_NODE = 10;
  private static final int POLL_MILLIS = 10;

  private final MilpSolver fallback = new BranchCutPrice();

  /** Creates the solver, and loads nothing yet. */
  public Scip() {}

  @Override
  public Outcome solve(Program program, double cutoff, Run run) {
    if (run.over() || program.variables().isEmpty() || !tame(program) || !Natives.ready(run)) {
      return fallback.solve(program, cutoff, run);
    }
    double floor = relaxed(program, run.part(RELAXATION_SHARE));
    Outcome outcome =
        search(program, cutoff, run).orElseGet(() -> fallback.solve(program, cutoff, run));
    double bound = Math.max(outcome.bound(), Math.min(floor, outcome.value()));
    return new Outcome(outcome.solution(), outcome.value(), bound, outcome.nodes());
  }

  /** OR-Tools passes on SCIP's bound only with a solution, so the LP's is taken first. */
  private static double relaxed(Program program, Run run) {
    try (Relaxation lp = new Relaxation(program)) {
      lp.solve(run);
      return program.wholeValues() ? Math.ceil(lp.proof().value()) : lp.proof().value();
    }
  }

  private static Optional<Outcome> search(Program program, double cutoff, Run run) {
    if (run.over()) {
      return Optional.empty();
    }
    Columns columns = new Columns(program.variables());
    List<Constraint> rows = program.rows().stream().map(r -> new Constraint(r, columns)).toList();
    MPSolver solver = MPSolver.createSolver("SCIP");
    try {
      MPVariable[] variables = load(solver, program, rows, cutoff);
      ResultStatus status = await(solver, run);
      return switch (status) {
        case OPTIMAL, FEASIBLE -> read(solver, variables, program, rows, cutoff);
        case INFEASIBLE -> Optional.of(new Outcome(Optional.empty(), cutoff, cutoff, 0));
        default -> Optional.empty();
      };
    } finally {
      solver.delete();
    }
  }

  private static boolean tame(Program program) {
    DoubleSummaryStatistics sizes =
        DoubleStream.concat(
                program.variables().stream()
                    .flatMapToDouble(v -> DoubleStream.of(v.cost(), v.lower(), v.upper())),
                program.rows().stream()
                    .flatMapToDouble(r -> IntStream.range(0, r.size()).mapToDouble(r::coefficient)))
            .map(Math::abs)
            .filter(size -> size > 0)
            .summaryStatistics();
    return sizes.getMax() <= RANGE && sizes.getMin() >= 1 / RANGE;
  }

  private static MPVariable[] load(
      MPSolver solver, Program program, List<Constraint> rows, double cutoff) {
    MPObjective objective = solver.objective();
    MPVariable[] variables = new MPVariable[program.variables().size()];
    for (int j = 0; j < variables.length; j++) {
      Variable variable = program.variables().get(j);
      variables[j] = solver.makeVar(variable.lower(), variable.upper(), variable.integer(), "");
      objective.setCoefficient(variables[j], variable.cost());
    }
    for (int i = 0; i < rows.size(); i++) {
      Row limits = program.rows().get(i);
      MPConstraint added = solver.makeConstraint(limits.lower(), limits.upper());
      for (int term = 0; term < rows.get(i).size(); term++) {
        added.setCoefficient(variables[rows.get(i).column(term)], rows.get(i).coefficient(term));
      }
    }
    if (cutoff < Double.POSITIVE_INFINITY) {
      // Solutions that tie stay in, so that the row is nowhere near a tolerance, and there is a
      // bound to read once one of them is found.
      double most = cutoff + 1e-6 * Math.max(1, Math.abs(cutoff));
      MPConstraint below = solver.makeConstraint(Double.NEGATIVE_INFINITY, most);
      for (int j = 0; j < variables.length; j++) {
        below.setCoefficient(variables[j], program.variables().get(j).cost());
      }
    }
    return variables;
  }

  /** Solves on a thread of its own, while this one watches the run. */
  private static ResultStatus await(MPSolver solver, Run run) {
    long nodes = Math.max(1, run.iterationsLeft() / ITERATIONS_PER_NODE);
    solver.setSolverSpecificParametersAsString(
        "misc/catchctrlc = FALSE\nlimits/totalnodes = " + nodes + "\n");
    MPSolverParameters parameters = new MPSolverParameters();
    parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
    CompletableFuture<ResultStatus> result =
        CompletableFuture.supplyAsync(
            () -> solver.solve(parameters), task -> new Thread(task, "equitour-scip").start());
    try {
      while (!finishes(result) && !run.over()) {
        // The run is asked between waits.
      }
    } finally {
      // A request that comes before SCIP has begun is lost.
      while (!result.isDone()) {
        solver.interruptSolve();
        finishes(result);
      }
      parameters.delete();
    }
    run.spend(Math.max(1, solver.nodes()) * ITERATIONS_PER_NODE);
    return result.join();
  }

  private static boolean finishes(CompletableFuture<ResultStatus> result) {
    return result
        .handle((status, failure) -> true)
        .completeOnTimeout(false, POLL_MILLIS, TimeUnit.MILLISECONDS)
        .join();
  }

  /** Returns nothing if the rounded solution breaks a row, or is below SCIP's own bound. */
  private static Optional<Outcome> read(
      MPSolver solver,
      MPVariable[] variables,
      Program program,
      List<Constraint> rows,
      double cutoff) {
    Columns columns = new Columns(program.variables());
    double[] point = new double[variables.length];
    double cost = 0;
    for (int j = 0; j < point.length; j++) {
      double value = variables[j].solutionValue();
      point[j] = columns.get(j).integer() ? Math.rint(value) : value;
      cost += point[j] * columns.get(j).cost();
    }
    double slack = TOLERANCE * Math.max(1, Math.abs(cost));
    double bound = solver.objective().bestBound();
    if (bound > cost + slack || rows.stream().anyMatch(row -> row.refutes(point, columns))) {
      return Optional.empty();
    }
    boolean better = cost < cutoff - slack;
    double value = better ? cost : cutoff;
    double safe = bound - 1000 * slack;
    bound = bound >= value - slack ? value : program.wholeValues() ? Math.ceil(safe) : safe;
    return Optional.of(
        new Outcome(
            better ? Optional.of(point) : Optional.empty(),
            value,
            Math.min(bound, value),
            solver.nodes()));
  }
}
