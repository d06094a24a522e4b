package org.equitour.formats.distance;

import java.util.Locale;
import org.equitour.api.model.DistanceRule;
import org.equitour.api.model.Point;

/** TSPLIB's rules that measure along each axis. All round to an integer, so none is metric. */
public enum AxisRule implements DistanceRule {
  /** MAN_2D and MAN_3D: the sum of the differences. */
  MANHATTAN,
  /** MAX_2D and MAX_3D: the largest difference. */
  MAXIMUM,
  /** Hundredths of the time that a diffractometer's three motors take; the first turns freely. */
  XRAY1,
  /** As {@link #XRAY1}, with motors of different speeds. */
  XRAY2;

  @Override
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  @Override
  public boolean metric() {
    return false;
  }

  @Override
  public double between(Point a, Point b) {
    double x = Math.abs(a.x() - b.x());
    double y = Math.abs(a.y() - b.y());
    double z = Math.abs(a.z() - b.z());
    double exact =
        switch (this) {
          case MANHATTAN -> x + y + z;
          case MAXIMUM -> largest(x, y, z);
          case XRAY1 -> 100 * largest(turn(x), y, z);
          case XRAY2 -> 100 * largest(turn(x) / 1.25, y / 1.5, z / 1.15);
        };
    return Math.floor(exact + 0.5);
  }

  private static double turn(double degrees) {
    return Math.min(degrees, Math.abs(degrees - 360));
  }

  private static double largest(double x, double y, double z) {
    return Math.max(x, Math.max(y, z));
  }
}
