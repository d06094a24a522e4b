package org.equitour.exact.lp;

import java.util.List;

/**
 * The Lagrangian bound of some duals, less all that rounding can have added (after Neumaier and
 * Shcherbina 2004). It holds however wrong the duals are.
 */
public final class DualBound {
  /** Twice the relative error of one operation, which covers the terms of second order. */
  private static final double ROUNDING = Math.ulp(1.0);

  private final double[] reduced;

  /** How far each reduced cost can be from its exact value. */
  private final double[] doubt;

  private double sum;
  private double error;

  /** Takes rows whose duals have the sign of a finite side. */
  DualBound(Columns columns, List<Constraint> rows) {
    reduced = new double[columns.size()];
    doubt = new double[reduced.length];
    for (int column = 0; column < reduced.length; column++) {
      reduced[column] = columns.get(column).cost();
    }
    for (Constraint row : rows) {
      if (row.dual != 0) {
        add(row.dual * (row.dual > 0 ? row.lower : row.upper));
        for (int term = 0; term < row.size; term++) {
          int column = row.columns[term];
          double product = row.dual * row.coefficients[term];
          reduced[column] -= product;
          doubt[column] += ROUNDING * (Math.abs(product) + Math.abs(reduced[column]));
        }
      }
    }
    for (int column = 0; column < reduced.length; column++) {
      double lower = columns.lower(column);
      double upper = columns.upper(column);
      double at = reduced[column] > 0 ? lower : upper;
      if (at != 0) {
        add(reduced[column] * at);
      }
      boolean signKnown = Math.abs(reduced[column]) > doubt[column];
      error += doubt[column] * (signKnown ? Math.abs(at) : Math.abs(lower) + Math.abs(upper));
    }
  }

  private void add(double product) {
    sum += product;
    error += ROUNDING * (Math.abs(product) + Math.abs(sum));
  }

  /** Returns a value that no point within the rows and limits is below. */
  public double value() {
    double value = sum - error;
    return Double.isFinite(value) ? value : Double.NEGATIVE_INFINITY;
  }

  /**
   * Returns the least that the bound rises for each unit that a variable moves off its better
   * limit: positive if that is the lower, and negative if it is the upper.
   */
  public double slope(int column) {
    return column >= reduced.length
        ? 0
        : Math.copySign(Math.max(0, Math.abs(reduced[column]) - doubt[column]), reduced[column]);
  }
}
