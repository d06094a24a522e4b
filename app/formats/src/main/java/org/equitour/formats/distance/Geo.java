package org.equitour.formats.distance;

import org.equitour.api.model.Point;
import org.equitour.api.model.RadialRule;
import org.equitour.api.model.StandardRule;

/**
 * TSPLIB's GEO: whole kilometres on a sphere, for coordinates written as DDD.MM. The digits after
 * the point are minutes even above 59, and degrees are truncated, as the published optima require.
 */
public final class Geo implements RadialRule {
  /** The format fixes pi at these digits. */
  private static final double PI = 3.141592;

  private static final double RADIUS = 6378.388;

  @Override
  public String label() {
    return "geo";
  }

  /** Each leg gains up to 1, and two legs together lose less than the 1 that a detour adds. */
  @Override
  public boolean metric() {
    return true;
  }

  @Override
  public boolean geographic() {
    return true;
  }

  @Override
  public Point embed(Point point) {
    return StandardRule.HAVERSINE.embed(new Point(degrees(point.x()), degrees(point.y())));
  }

  @Override
  public double ofSquared(double squared) {
    return Math.floor(RADIUS * 2 * Math.asin(Math.min(1, Math.sqrt(squared) / 2)) + 1);
  }

  private static double degrees(double written) {
    int whole = (int) written;
    return Math.toDegrees(PI * (whole + 5 * (written - whole) / 3) / 180);
  }
}
