package org.equitour.api.model;

/**
 * A rule that depends only on the straight line between embedded points, and never falls as that
 * line grows. Such a rule is fast in the search, and a k-d tree finds its nearest points exactly.
 */
public interface RadialRule extends DistanceRule {
  /** Returns the distance for the square of the straight line. Hot. */
  double ofSquared(double squared);

  @Override
  default double between(Point a, Point b) {
    return ofSquared(embed(a).squaredDistance(embed(b)));
  }
}
