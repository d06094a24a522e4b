package org.equitour.api.search;

import java.util.OptionalDouble;

/**
 * A rule that looks only at a sum over a route's stops, such as their load. Order plays no part, so
 * it is priced along with travel, and faster than a {@link Summary}. Both methods are hot and are
 * called from several threads.
 */
public interface Quota {
  /** Returns what a stop adds to its route's sum. */
  double amount(int stop);

  /**
   * Returns {@link Variant#violation} for a route with this sum. The sum is kept up by adding and
   * subtracting, so allow for rounding.
   */
  double violation(int route, double sum);

  /** Returns a route's largest valid sum, if that is the whole rule. Exact models make it a row. */
  default OptionalDouble limit(int route) {
    return OptionalDouble.empty();
  }
}
