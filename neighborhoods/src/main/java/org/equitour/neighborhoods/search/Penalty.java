package org.equitour.neighborhoods.search;

import org.equitour.api.search.Network;
import org.equitour.neighborhoods.scale.Scale;

/**
 * The cost of breaking a rule, kept near the least that makes a search respect the rules. A higher
 * one would bar the way between valid plans that only invalid ones connect.
 */
final class Penalty {
  private final double least;
  private final double most;
  private double value;

  Penalty(Network network, double meanArc) {
    least = meanArc / 10;
    most = 100 * Scale.prohibitive(network);
    value = 4 * Scale.extent(network);
  }

  /** Returns the penalty for the next stretch of the search, given how the last one ended. */
  double next(boolean broken) {
    value = Math.max(least, Math.min(most, value * (broken ? 1.2 : 0.95)));
    return value;
  }
}
