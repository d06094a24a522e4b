package org.equitour.neighborhoods.moves;

import org.equitour.api.search.MoveSink;
import org.equitour.api.search.Network;

/**
 * A sink that tells a scanner which moves cannot win, before they are described. Work is a route's
 * travel plus the dwell of its stops. Where work does not decide, or depends on the direction, the
 * bounds are infinite. They only tighten during a scan.
 */
public interface Screen extends MoveSink {
  /** Returns whether the bounds are in force, so that it pays to work out a move's travel. */
  boolean screens();

  /** Returns the problem. */
  Network network();

  /**
   * Returns a change in the joint work of two routes, or of one, that a move must stay below.
   * Negative infinity if no move of theirs can win.
   */
  double slack(int a, int b);

  /** Returns the slack of any sink. */
  static double slack(MoveSink sink, int a, int b) {
    return sink.original() instanceof Screen screen ? screen.slack(a, b) : Double.POSITIVE_INFINITY;
  }

  /** Returns the work that neither of two routes may exceed after a move of theirs. */
  double ceiling(int a, int b);

  /** Returns the work that no route may exceed after any move. */
  double ceiling();

  /** Returns the work of a route. */
  double work(int route);
}
