package org.equitour.toolkit.tour;

/** What is to be expected of tours over points that are spread evenly at random. */
public final class UniformTours {
  /** The fewest points that the estimate was fitted to. */
  public static final int FEWEST_POINTS = 100;

  private UniformTours() {}

  /**
   * Returns the mean Held-Karp bound of so many points in a square, by the fit of Valenzuela and
   * Jones (1997, equation 28). It is an estimate, and may lie above the shortest tour.
   */
  public static double heldKarp(int points, double area) {
    double root = Math.sqrt(points);
    double ratio = 0.70787 + 0.5513 / root + 0.6345 / points + 0.7963 / (points * root);
    return ratio * root * Math.sqrt(area);
  }
}
