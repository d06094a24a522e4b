package org.equitour.exact.tree;

import org.equitour.api.exact.Program;
import org.equitour.api.exact.Variable;

/** The value to beat, and the bound from which a node cannot beat it. */
final class Cutoff {
  /** Half of the share within which a value meets a bound. */
  private static final double TOLERANCE = 5e-10;

  private final boolean whole;
  private final double beyondAll;
  private double value;

  Cutoff(Program program, double value) {
    this.value = value;
    whole = program.wholeValues();
    double highest = 0;
    double magnitude = 0;
    for (Variable variable : program.variables()) {
      double cost = variable.cost();
      double dearest = Math.max(cost * variable.lower(), cost * variable.upper());
      highest += dearest;
      magnitude += Math.abs(dearest);
    }
    highest = program.pricingCeiling().orElse(highest);
    beyondAll = Math.nextUp(highest + 1e-6 * Math.max(magnitude, Math.abs(highest)));
  }

  double value() {
    return value;
  }

  /** Takes a solution's value, and returns whether it is the best so far. */
  boolean lower(double found) {
    boolean better = found < value;
    value = better ? found : value;
    return better;
  }

  /** Returns the bound above which a node holds nothing better. */
  double threshold() {
    if (value == Double.POSITIVE_INFINITY) {
      return beyondAll;
    }
    double below = value - TOLERANCE * Math.abs(value);
    return Math.min(beyondAll, whole ? Math.ceil(below) - 1 : Math.nextDown(below));
  }

  boolean excludes(double bound) {
    return bound > threshold();
  }

  /** Returns what a bound on the open nodes proves of all solutions. */
  double proven(double bound) {
    return excludes(bound) ? value : Math.min(value, whole ? Math.ceil(bound) : bound);
  }
}
