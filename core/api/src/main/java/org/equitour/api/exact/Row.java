package org.equitour.api.exact;

import java.util.Arrays;

/** A linear constraint, built term by term. Leave it unchanged once it has been handed over. */
public final class Row {
  private final double lower;
  private final double upper;
  private int[] variables = new int[8];
  private double[] coefficients = new double[8];
  private int size;

  private Row(double lower, double upper) {
    this.lower = lower;
    this.upper = upper;
  }

  /** Starts a row whose sum lies between two limits, either of which may be infinite. */
  public static Row between(double lower, double upper) {
    if (!(lower <= upper)
        || lower == Double.POSITIVE_INFINITY
        || upper == Double.NEGATIVE_INFINITY) {
      throw new IllegalArgumentException("a row runs from " + lower + " to " + upper);
    }
    return new Row(lower, upper);
  }

  /** Starts a row whose sum is at least a limit. */
  public static Row atLeast(double lower) {
    return between(lower, Double.POSITIVE_INFINITY);
  }

  /** Starts a row whose sum is at most a limit. */
  public static Row atMost(double upper) {
    return between(Double.NEGATIVE_INFINITY, upper);
  }

  /** Starts an equation. */
  public static Row exactly(double value) {
    return between(value, value);
  }

  /** Adds a term, and returns this row. Terms of one variable add up. */
  public Row add(int variable, double coefficient) {
    if (variable < 0 || !Double.isFinite(coefficient)) {
      throw new IllegalArgumentException("a term is " + coefficient + " of variable " + variable);
    }
    if (size == variables.length) {
      variables = Arrays.copyOf(variables, 2 * size);
      coefficients = Arrays.copyOf(coefficients, 2 * size);
    }
    variables[size] = variable;
    coefficients[size++] = coefficient;
    return this;
  }

  /** Returns the number of terms. */
  public int size() {
    return size;
  }

  /** Returns a term's variable. */
  public int variable(int term) {
    return variables[term];
  }

  /** Returns a term's coefficient. */
  public double coefficient(int term) {
    return coefficients[term];
  }

  /** Returns the least sum. */
  public double lower() {
    return lower;
  }

  /** Returns the greatest sum. */
  public double upper() {
    return upper;
  }
}
