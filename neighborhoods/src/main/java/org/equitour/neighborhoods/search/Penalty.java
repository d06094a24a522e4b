package org.equitour.neighborhoods.search;

import org.equitour.api.search.Network;
import org.equitour.toolkit.Scale;

/**
 * The cost of breaking a rule, kept near the least that makes a search respect the rules. A higher
 * one would bar the way between valid plans that only invalid ones connect.
 */
final class Penalty {
  private final double least;
  private final double most;
  private double value;

  Penalty(Network network, double meanArc) {
    // All routes must be valid at once, so the more stops there are, the more rarely each may
    // stray.
    least = meanArc * network.stops() / 50;
    most = Math.max(least, 100 * Scale.prohibitive(network));
    value = 4 * Scale.extent(network);
  }

  /** Returns the penalty for the next stretch of the search, given how the last one ended. */
  double next(boolean broken) {
    value = Math.max(least, Math.min(most, value * (broken ? 1.2 : 0.95)));
    return value;
  }
}
