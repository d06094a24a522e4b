package org.equitour.roads;

import java.util.List;
import org.equitour.api.model.Point;
import org.locationtech.jts.geom.Envelope;

/** The line of one edge. Between two of its points the globe counts as flat. */
final class Shape {
  static final double METRES_PER_DEGREE = 111_195;

  /** A place that meets the road within so many metres of a junction is at the junction. */
  private static final double JUNCTION = 0.2;

  private final int[] coordinates;
  private final int edge;
  private final int start;
  private final int size;

  Shape(Imported imported, int edge) {
    this.edge = edge;
    coordinates = imported.shape;
    start = imported.shapeStart[edge];
    size = imported.shapeStart[edge + 1] - start;
  }

  private double lat(int i) {
    return coordinates[2 * (start + i)] / Imported.PER_DEGREE;
  }

  private double lon(int i) {
    return coordinates[2 * (start + i) + 1] / Imported.PER_DEGREE;
  }

  /** Returns the box around it, with the latitude as x. A closed edge's is empty. */
  Envelope bounds() {
    Envelope bounds = new Envelope();
    for (int i = 0; i < size; i++) {
      bounds.expandToInclude(lat(i), lon(i));
    }
    return bounds;
  }

  /** Returns the metres from the first point to each. */
  private double[] marks() {
    double[] marks = new double[size];
    for (int i = 1; i < size; i++) {
      double north = lat(i) - lat(i - 1);
      double east = (lon(i) - lon(i - 1)) * narrowing((lat(i) + lat(i - 1)) / 2);
      marks[i] = marks[i - 1] + METRES_PER_DEGREE * Math.sqrt(north * north + east * east);
    }
    return marks;
  }

  /** Returns a degree of longitude as a share of one of latitude. */
  static double narrowing(double latitude) {
    return Math.cos(Math.toRadians(latitude));
  }

  /** Returns its point that is nearest to a place. */
  Snap nearest(Point place) {
    double narrowing = narrowing(place.x());
    double least = Double.POSITIVE_INFINITY;
    int segment = 0;
    double along = 0;
    for (int i = 0; i + 1 < size; i++) {
      double x = place.x() - lat(i);
      double y = (place.y() - lon(i)) * narrowing;
      double dx = lat(i + 1) - lat(i);
      double dy = (lon(i + 1) - lon(i)) * narrowing;
      double dot = x * dx + y * dy;
      double t = dot <= 0 ? 0 : Math.min(1, dot / (dx * dx + dy * dy));
      double squared = (x - t * dx) * (x - t * dx) + (y - t * dy) * (y - t * dy);
      if (squared < least) {
        least = squared;
        segment = i;
        along = t;
      }
    }
    double[] marks = marks();
    double mark = marks[segment] + along * (marks[segment + 1] - marks[segment]);
    double length = marks[size - 1];
    double share = mark <= JUNCTION ? 0 : length - mark <= JUNCTION ? 1 : mark / length;
    return new Snap(edge, share, METRES_PER_DEGREE * Math.sqrt(least));
  }

  /** Extends a line along this one, between two shares of its length in either order. */
  void trace(double from, double to, List<Point> line) {
    double[] marks = marks();
    double begin = from * marks[size - 1];
    double end = to * marks[size - 1];
    extend(line, at(marks, begin));
    for (int step = 0; step < size; step++) {
      int i = from < to ? step : size - 1 - step;
      if (marks[i] > Math.min(begin, end) && marks[i] < Math.max(begin, end)) {
        extend(line, new Point(lat(i), lon(i)));
      }
    }
    extend(line, at(marks, end));
  }

  private Point at(double[] marks, double mark) {
    int i = 1;
    while (i < size - 1 && marks[i] < mark) {
      i++;
    }
    double back = marks[i] <= mark ? 0 : (marks[i] - mark) / (marks[i] - marks[i - 1]);
    return new Point(
        rounded(lat(i) + back * (lat(i - 1) - lat(i))),
        rounded(lon(i) + back * (lon(i - 1) - lon(i))));
  }

  private static double rounded(double degrees) {
    return Math.rint(degrees * Imported.PER_DEGREE) / Imported.PER_DEGREE;
  }

  private static void extend(List<Point> line, Point point) {
    if (line.isEmpty() || !line.get(line.size() - 1).equals(point)) {
      line.add(point);
    }
  }
}
