package org.equitour.api.exact;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;

/** A mixed-integer linear programme, to be minimised. Solvers leave it unchanged. */
public final class Program {
  private final List<Variable> variables = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();
  private boolean wholeValues;
  private OptionalDouble ceiling = OptionalDouble.empty();

  /** Starts without variables or rows. */
  public Program() {}

  /** Adds a variable, and returns its number, counted from 0. */
  public int add(Variable variable) {
    variables.add(variable);
    return variables.size() - 1;
  }

  /** Adds a row over variables that have been added, and returns its number, counted from 0. */
  public int add(Row row) {
    rows.add(row);
    return rows.size() - 1;
  }

  /** Promises that every solution's value is a whole number, so that bounds are rounded up. */
  public void promiseWholeValues() {
    wholeValues = true;
  }

  /**
   * Says that {@link TreeRules#price} adds further variables.
   *
   * @param highest a value that no solution exceeds; a bound above it proves that there is none
   */
  public void expectPricing(double highest) {
    ceiling = OptionalDouble.of(highest);
  }

  /** Returns the variables. */
  public List<Variable> variables() {
    return Collections.unmodifiableList(variables);
  }

  /** Returns the rows. */
  public List<Row> rows() {
    return Collections.unmodifiableList(rows);
  }

  /** Returns whether {@link #promiseWholeValues} was called. */
  public boolean wholeValues() {
    return wholeValues;
  }

  /** Returns what {@link #expectPricing} was given, if it was called. */
  public OptionalDouble pricingCeiling() {
    return ceiling;
  }
}
