package org.equitour.report;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.equitour.api.model.Place;
import org.equitour.api.model.Point;
import org.equitour.api.model.Problem;
import org.equitour.api.model.StandardRule;
import org.equitour.api.model.Travel;

/**
 * Turns points into whole millionths of Leaflet's coordinates. On the globe those are degrees. A
 * plane is moved and scaled to a side of 100, so that plots of any size zoom alike.
 */
final class Projection {
  static final double PARTS = 1e6;
  private static final double SIDE = 100;

  /** The user's x and y at Leaflet's origin. */
  final double left;

  final double bottom;

  /** The user's length for 1 of Leaflet's. */
  final double unit;

  private final Travel travel;

  /** Whether the places lie around the 180th meridian, so that west counts on from there. */
  private final boolean pacific;

  Projection(Problem problem) {
    travel = problem.travel();
    List<Point> points =
        problem.places().stream().map(Place::point).filter(Objects::nonNull).toList();
    boolean plane = !travel.geographic() && !points.isEmpty();
    left = plane ? range(points, Point::x).getMin() : 0;
    bottom = plane ? range(points, Point::y).getMin() : 0;
    double side = plane ? Math.max(span(points, Point::x), span(points, Point::y)) : 0;
    unit = side / SIDE > 0 ? side / SIDE : 1;
    double around = span(points, point -> eastward(point.y()));
    pacific = !plane && around < 180 && span(points, Point::y) > 180;
  }

  private static DoubleSummaryStatistics range(List<Point> points, ToDoubleFunction<Point> axis) {
    return points.stream().mapToDouble(axis).summaryStatistics();
  }

  private static double span(List<Point> points, ToDoubleFunction<Point> axis) {
    DoubleSummaryStatistics range = range(points, axis);
    return range.getMax() - range.getMin();
  }

  private static double eastward(double longitude) {
    return longitude < 0 ? longitude + 360 : longitude;
  }

  /** Returns how far up and how far right a point lies. */
  long[] of(Point point) {
    if (!travel.geographic()) {
      return parts((point.y() - bottom) / unit, (point.x() - left) / unit);
    }
    Point degrees = degrees(travel, point);
    return parts(degrees.x(), pacific ? eastward(degrees.y()) : degrees.y());
  }

  private static long[] parts(double up, double right) {
    return new long[] {Math.round(up * PARTS), Math.round(right * PARTS)};
  }

  /**
   * Returns decimal degrees. A rule may write them its own way, as TSPLIB's GEO does with minutes;
   * where it puts the point on the unit sphere, that tells what it means.
   */
  static Point degrees(Travel travel, Point point) {
    Point sphere =
        travel
            .rule()
            .filter(rule -> rule != StandardRule.HAVERSINE)
            .map(rule -> rule.embed(point))
            .orElse(point);
    if (sphere.equals(point) || Math.abs(sphere.squaredDistance(new Point(0, 0)) - 1) > 1e-9) {
      return point;
    }
    return new Point(
        Math.toDegrees(Math.atan2(sphere.z(), Math.hypot(sphere.x(), sphere.y()))),
        Math.toDegrees(Math.atan2(sphere.y(), sphere.x())));
  }
}
