package org.equitour.api.model;

import java.util.Locale;

/** The common distance rules. The integer ones follow TSPLIB (Reinelt 1991). */
public enum StandardRule implements RadialRule {
  /** The straight line, unrounded. */
  EUCLIDEAN,
  /** The straight line to the nearest integer: TSPLIB's EUC_2D and EUC_3D. */
  EUCLIDEAN_ROUNDED,
  /** The straight line rounded up: TSPLIB's CEIL_2D. */
  EUCLIDEAN_CEILING,
  /** TSPLIB's pseudo-Euclidean ATT. */
  ATT,
  /** Metres along a great circle, for latitude and longitude in degrees. */
  HAVERSINE;

  /** The mean radius of the WGS 84 ellipsoid, in metres. */
  private static final double EARTH_RADIUS = 6_371_008.8;

  @Override
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  @Override
  public boolean metric() {
    return this != EUCLIDEAN_ROUNDED;
  }

  @Override
  public boolean geographic() {
    return this == HAVERSINE;
  }

  @Override
  public Point embed(Point point) {
    if (this != HAVERSINE) {
      return point;
    }
    double latitude = Math.toRadians(point.x());
    double longitude = Math.toRadians(point.y());
    double ring = Math.cos(latitude);
    return new Point(ring * Math.cos(longitude), ring * Math.sin(longitude), Math.sin(latitude));
  }

  @Override
  public double ofSquared(double squared) {
    return switch (this) {
      case EUCLIDEAN -> Math.sqrt(squared);
      case EUCLIDEAN_ROUNDED -> Math.floor(Math.sqrt(squared) + 0.5);
      case EUCLIDEAN_CEILING -> Math.ceil(Math.sqrt(squared));
      case ATT -> Math.ceil(Math.sqrt(squared / 10));
      case HAVERSINE -> EARTH_RADIUS * arcOfChord(squared);
    };
  }

  /** Math.asin is slow; up to 200 km its series is exact to the last digits of a double. */
  private static double arcOfChord(double squared) {
    double chord = Math.sqrt(squared);
    if (squared < 1e-3) {
      return chord * (1 + squared * (1.0 / 24 + squared * (3.0 / 640 + squared * (5.0 / 7168))));
    }
    return 2 * Math.asin(Math.min(1, chord / 2));
  }
}
