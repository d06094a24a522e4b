package org.equitour.exact.lp;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.equitour.api.search.Run;
import org.jspecify.annotations.Nullable;

/**
 * One LP inside GLOP, in scaled units. Rows can be added and released but not removed. Penalised
 * artificial variables keep it feasible, as GLOP hands out no proof of infeasibility.
 *
 * <p>CLP is not used: OR-Tools offers no way to interrupt it, nor to limit its pivots.
 */
final class Glop implements AutoCloseable {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** Presolving would lose the basis, and accuracy is judged by the safe bound. */
  private static final String PARAMETERS =
      "use_preprocessing:false solve_dual_problem:NEVER_DO change_status_to_imprecise:false"
          + " provide_strong_optimal_guarantee:false ";

  /** The largest cost, once scaled. The solver's tolerance on reduced costs is absolute. */
  private static final double COST_RANGE = 64;

  /** A solve is cut into slices of about this many pivots times entries, to heed the run. */
  private static final long SLICE = 30_000_000;

  /** Pivots times entries that take about as long as one iteration of a search. */
  private static final int ITERATION = 3000;

  /** Handing an LP over costs about as much as this many pivots. */
  private static final int OVERHEAD = 20;

  private final Columns columns;
  private final MPSolver solver = MPSolver.createSolver("GLOP");
  private final MPObjective objective = solver.objective();
  private final List<@Nullable MPVariable> variables = new ArrayList<>();
  private final List<MPConstraint> rows = new ArrayList<>();

  /** The first serves all inequalities, so that a cut adds no column and the basis stays. */
  private final List<MPVariable> artificials = new ArrayList<>();

  private final double costUnit;
  private double[] limits = new double[0];
  private double penalty;
  private long entries;
  private String parameters = "";

  Glop(Columns columns, double largestCost) {
    this.columns = columns;
    costUnit = Columns.powerOfTwo(largestCost) / COST_RANGE;
    artificial();
  }

  private MPVariable artificial() {
    MPVariable variable = solver.makeNumVar(0, INFINITY, "");
    objective.setCoefficient(variable, penalty * COST_RANGE);
    artificials.add(variable);
    return variable;
  }

  /** Adds the next column, or leaves it out if it is 0 for good. */
  void addColumn(boolean wanted) {
    int column = variables.size();
    MPVariable variable = wanted ? solver.makeNumVar(0, 0, "") : null;
    variables.add(variable);
    if (limits.length <= 2 * column) {
      limits = Arrays.copyOf(limits, 4 * column + 2);
    }
    if (variable != null) {
      entries++;
      objective.setCoefficient(
          variable, columns.get(column).cost() * columns.unit(column) / costUnit);
    }
  }

  void addRow(Constraint row) {
    MPConstraint added = solver.makeConstraint(row.lower / row.scale, row.upper / row.scale);
    row.slot = rows.size();
    rows.add(added);
    for (int term = 0; term < row.size; term++) {
      set(row, row.columns[term], row.coefficients[term]);
    }
    if (row.lower > -INFINITY && row.upper < INFINITY) {
      added.setCoefficient(artificial(), 1);
      added.setCoefficient(artificial(), -1);
    } else {
      added.setCoefficient(artificials.get(0), row.upper < INFINITY ? -1 : 1);
    }
  }

  void set(Constraint row, int column, double coefficient) {
    MPVariable variable = variables.get(column);
    if (variable != null) {
      entries++;
      rows.get(row.slot).setCoefficient(variable, coefficient * columns.unit(column) / row.scale);
    }
  }

  void release(Constraint row) {
    rows.get(row.slot).setBounds(-INFINITY, INFINITY);
  }

  int rows() {
    return rows.size();
  }

  /** Sets the cost of an artificial variable, as a multiple of the largest cost. */
  void penalise(double factor) {
    if (factor != penalty) {
      penalty = factor;
      artificials.forEach(variable -> objective.setCoefficient(variable, factor * COST_RANGE));
    }
  }

  /** How to solve. */
  enum Method {
    /** After rows or limits have changed. */
    DUAL("use_scaling:false use_dual_simplex:true"),
    /** After columns have been added. */
    PRIMAL("use_scaling:false use_dual_simplex:false"),
    /** After a failure. */
    CAREFUL("use_scaling:true use_dual_simplex:true perturb_costs_in_dual_simplex:true");

    private final String parameters;

    Method(String parameters) {
      this.parameters = parameters;
    }
  }

  /** Solves under the columns' present limits, and returns whether there are values to read. */
  boolean solve(Method method, Run run) {
    passLimits();
    long patience = 1000 + 20L * (rows.size() + variables.size());
    long slice = Long.highestOneBit(Math.min(patience, Math.max(256, SLICE / (entries + 1))));
    String wanted = PARAMETERS + method.parameters + " max_number_of_iterations:" + slice;
    if (!wanted.equals(parameters)) {
      parameters = wanted;
      solver.setSolverSpecificParametersAsString(wanted);
    }
    while (true) {
      MPSolver.ResultStatus status = solver.solve();
      long pivots = Math.max(0, solver.iterations());
      run.spend(1 + (OVERHEAD + pivots) * entries / ITERATION);
      patience -= pivots;
      if (status == MPSolver.ResultStatus.OPTIMAL) {
        return true;
      } else if (pivots < slice || patience < 0 || run.over()) {
        return false;
      }
    }
  }

  private void passLimits() {
    for (int column = 0; column < variables.size(); column++) {
      double lower = columns.lower(column);
      double upper = columns.upper(column);
      MPVariable variable = variables.get(column);
      if (variable != null && (lower != limits[2 * column] || upper != limits[2 * column + 1])) {
        limits[2 * column] = lower;
        limits[2 * column + 1] = upper;
        variable.setBounds(lower / columns.unit(column), upper / columns.unit(column));
      }
    }
  }

  double value(int column) {
    MPVariable variable = variables.get(column);
    double lower = columns.lower(column);
    double upper = columns.upper(column);
    return variable == null || lower == upper
        ? lower
        : Math.max(lower, Math.min(upper, variable.solutionValue() * columns.unit(column)));
  }

  double dual(Constraint row) {
    return rows.get(row.slot).dualValue() * costUnit / row.scale;
  }

  /** Returns the objective's value, penalties included. */
  double objective() {
    return objective.value() * costUnit;
  }

  /** Returns the largest artificial variable. */
  double infeasibility() {
    double largest = 0;
    for (MPVariable variable : artificials) {
      largest = Math.max(largest, variable.solutionValue());
    }
    return largest;
  }

  @Override
  public void close() {
    solver.delete();
  }
}
