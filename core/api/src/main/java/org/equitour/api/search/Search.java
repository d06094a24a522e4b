package org.equitour.api.search;

import org.equitour.api.Kind;

/** Improves routes within a budget. Searches nest: one may run others on parts of its budget. */
@Kind("search")
public interface Search {
  /**
   * Returns the best routes seen, never worse than the start, and soon after the run is over. The
   * start has every stop routed or {@linkplain Cover covered}, but may break rules.
   */
  Routes improve(Routes start, Run run);

  /**
   * Returns the routes at which the search ends, which may be worse than the start. A population
   * gets its variety so. Better routes on the way are only {@linkplain Run#report reported}.
   */
  default Routes wander(Routes start, Run run) {
    return improve(start, run);
  }
}
