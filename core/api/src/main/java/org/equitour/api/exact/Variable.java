package org.equitour.api.exact;

/**
 * A column of a {@link Program}. Its limits are finite, as a bound that is safe from rounding needs
 * that; the tighter they are, the better the solver can scale it.
 *
 * @param cost its coefficient in the objective
 * @param priority the default rule branches on the fractional variables in which this is highest
 */
public record Variable(double lower, double upper, double cost, boolean integer, int priority) {
  /** Checks the numbers, and rounds the limits of an integer inward. */
  public Variable {
    lower = integer ? Math.ceil(lower) : lower;
    upper = integer ? Math.floor(upper) : upper;
    if (!(lower <= upper && Double.isFinite(upper - lower) && Double.isFinite(cost))) {
      throw new IllegalArgumentException(
          "a variable runs from " + lower + " to " + upper + " and costs " + cost);
    }
  }

  /** Returns a variable that is 0 or 1. */
  public static Variable binary(double cost) {
    return whole(0, 1, cost);
  }

  /** Returns an integer variable. */
  public static Variable whole(double lower, double upper, double cost) {
    return new Variable(lower, upper, cost, true, 0);
  }

  /** Returns a continuous variable. */
  public static Variable real(double lower, double upper, double cost) {
    return new Variable(lower, upper, cost, false, 0);
  }

  /** Returns a copy with another priority. The default is 0. */
  public Variable withPriority(int rank) {
    return new Variable(lower, upper, cost, integer, rank);
  }
}
