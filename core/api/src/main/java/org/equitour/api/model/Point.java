package org.equitour.api.model;

/** Coordinates. On the globe, {@code x} is the latitude and {@code y} the longitude. */
public record Point(double x, double y, double z) {
  /** A point in the plane or on the globe. */
  public Point(double x, double y) {
    this(x, y, 0);
  }

  /** Returns the square of the straight-line distance. */
  public double squaredDistance(Point other) {
    double dx = x - other.x;
    double dy = y - other.y;
    double dz = z - other.z;
    return dx * dx + dy * dy + dz * dz;
  }
}
