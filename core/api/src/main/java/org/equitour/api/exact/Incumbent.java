package org.equitour.api.exact;

import org.equitour.api.search.Representation;
import org.equitour.api.search.Routes;
import org.equitour.api.search.Run;
import org.equitour.api.search.Solution;

/** The best routes of an {@link ExactModel}'s run. Routes are scored here, never by a program. */
public final class Incumbent {
  private final Solution solution;
  private final Run run;
  private Routes best;

  /** Starts from a search's routes, which may break rules. */
  public Incumbent(Representation representation, Routes start, Run run) {
    this.solution = representation.create();
    this.run = run;
    best = start;
  }

  /** Keeps routes if they are the best so far. Returns their value, or infinity if invalid. */
  public double offer(int[][] stops) {
    solution.load(stops);
    Routes routes = solution.snapshot();
    if (routes.score().feasible() && routes.score().betterThan(best.score())) {
      best = routes;
      run.report(best);
    }
    return valueOf(routes);
  }

  /** Passes on a bound that holds for all plans that are better than the best. */
  public void prove(double bound) {
    run.prove(Math.min(bound, value()));
    run.report(best);
  }

  /** Returns the best routes' value, or infinity if they are invalid. */
  public double value() {
    return valueOf(best);
  }

  /** Returns the best routes. */
  public Routes routes() {
    return best;
  }

  private static double valueOf(Routes routes) {
    return routes.score().feasible() ? routes.score().value() : Double.POSITIVE_INFINITY;
  }
}
