package org.equitour.api.exact;

import org.equitour.api.Kind;
import org.equitour.api.search.Routes;
import org.equitour.api.search.Run;

/**
 * Goes on from a search's routes to a proof. Its constructor refuses, quickly, the problems that it
 * cannot state or that are too large for it.
 */
@Kind("exact-model")
public interface ExactModel {
  /**
   * Returns how well the model suits this problem; where none is named, the highest is chosen. 10
   * is for a model kept for comparison, 50 for a general one, and 90 for one made for just this.
   */
  int merit();

  /**
   * Returns the best routes found, never worse than the start, which may break rules. Its bounds go
   * to {@link Run#prove}: the routes' value once they are optimal, infinity if no plan exists, and
   * what is proven so far if the run ends first. An {@link Incumbent} does that bookkeeping.
   */
  Routes solve(Routes start, Run run);

  /**
   * Goes on from routes whose value is optimal to the best of those that tie with them, and returns
   * them {@linkplain Routes#asProvenBest as proven} if it gets there. It is called only for an
   * objective whose {@linkplain org.equitour.api.search.Course#valueDecides value does not decide}.
   */
  default Routes settleTies(Routes start, Run run) {
    return start;
  }
}
