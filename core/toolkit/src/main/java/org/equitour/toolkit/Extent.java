package org.equitour.toolkit;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.equitour.api.model.Point;

/** The sides of a bounding box. */
public final class Extent {
  private Extent() {}

  /** Returns how far some points, at least one, spread along an axis. */
  public static double of(List<Point> points, ToDoubleFunction<Point> axis) {
    DoubleSummaryStatistics range = points.stream().mapToDouble(axis).summaryStatistics();
    return range.getMax() - range.getMin();
  }
}
