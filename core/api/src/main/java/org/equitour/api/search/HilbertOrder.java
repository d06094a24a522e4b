package org.equitour.api.search;

import java.util.Arrays;
import java.util.Objects;
import org.equitour.api.model.Point;
import org.equitour.api.model.Problem;

/** Orders the stops of a problem along a Hilbert curve. */
final class HilbertOrder {
  private static final int SIDE = 1 << 15;

  private HilbertOrder() {}

  /** Returns the stops' places along the curve, or as given if costs come from a matrix. */
  static int[] of(Problem problem) {
    int[] stops = problem.stops();
    if (problem.travel().tabulated()) {
      return stops;
    }
    Point[] points = new Point[stops.length];
    double minX = Double.POSITIVE_INFINITY;
    double minY = Double.POSITIVE_INFINITY;
    for (int i = 0; i < stops.length; i++) {
      points[i] = Objects.requireNonNull(problem.places().get(stops[i]).point());
      minX = Math.min(minX, points[i].x());
      minY = Math.min(minY, points[i].y());
    }
    double span = Double.MIN_NORMAL;
    for (Point point : points) {
      span = Math.max(span, Math.max(point.x() - minX, point.y() - minY));
    }
    long[] keys = new long[stops.length];
    for (int i = 0; i < stops.length; i++) {
      int x = (int) ((points[i].x() - minX) / span * (SIDE - 1));
      int y = (int) ((points[i].y() - minY) / span * (SIDE - 1));
      keys[i] = (alongCurve(x, y) << 32) | stops[i];
    }
    Arrays.sort(keys);
    Arrays.setAll(stops, i -> (int) keys[i]);
    return stops;
  }

  /** Descends through the quadrants, turning each so that its curve starts at the origin. */
  private static long alongCurve(int cellX, int cellY) {
    int x = cellX;
    int y = cellY;
    long index = 0;
    for (int half = SIDE / 2; half > 0; half /= 2) {
      boolean right = (x & half) != 0;
      boolean up = (y & half) != 0;
      index = 4 * index + (right ? (up ? 2 : 3) : (up ? 1 : 0));
      if (!up) {
        int mirrored = right ? ~y : y;
        y = right ? ~x : x;
        x = mirrored;
      }
    }
    return index;
  }
}
