package org.equitour.api.exact;

import java.util.Optional;

/**
 * What a solver made of a {@link Program}.
 *
 * @param solution the variables' values in the best solution found below the cutoff, with integers
 *     rounded
 * @param value the least value known: a solution's, or else the cutoff
 * @param bound no solution is below it by over a billionth of it; at most {@code value}
 * @param nodes how many nodes were searched
 */
public record Outcome(Optional<double[]> solution, double value, double bound, long nodes) {
  /** Returns whether nothing is below {@link #value}. If that is infinite, there is no solution. */
  public boolean proven() {
    return bound >= value;
  }
}
