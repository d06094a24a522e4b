package org.equitour.api.search;

import org.equitour.api.Kind;

/** Proves what no plan can beat. */
@Kind("bound")
public interface Bound {
  /**
   * Returns a proven lower bound on the objective's value: negative infinity if there is none, and
   * positive infinity if no plan exists. It ends by itself, or with what it has proven so far when
   * the run is over.
   */
  double compute(Run run);

  /**
   * Returns whether it takes too long for a search to wait. It then runs beside the search, may
   * {@linkplain Run#prove prove} values on its way, and should {@linkplain Run#spend count} its
   * work.
   */
  default boolean slow() {
    return false;
  }
}
