package org.equitour.api.tour;

import java.util.List;
import java.util.stream.IntStream;
import org.equitour.api.model.DistanceRule;
import org.equitour.api.model.Point;
import org.equitour.api.model.StandardRule;
import org.jspecify.annotations.Nullable;

/** The distances of a {@link Tsp} as whole numbers, computed or looked up, whichever is quicker. */
final class TourCosts {
  static final int BONUS_IN_MISSING_ARCS = 8;

  /** Costs that are dear to compute are tabulated up to this many cities: 18 MB. */
  private static final int TABLE_CITIES = 1500;

  /** Room for the sums within a move, counted in fixed edges. */
  private static final int SPARE_BONUSES = 64;

  private final Cities cities;
  private final int size;

  /** Coordinates do not tell the cost between two cities from this one on. */
  private final int firstCopied;

  private final double scale;
  private final int shift;
  private final long missing;
  private final boolean rounded;
  private final double @Nullable [] xy;
  private final long @Nullable [] table;
  private double dearest;
  private boolean holes;
  private boolean whole = true;

  TourCosts(Cities cities, int fixedEdges) {
    this.cities = cities;
    size = cities.size();
    DistanceRule rule = cities.ruleBesideCopies();
    firstCopied =
        IntStream.range(0, size)
            .filter(city -> cities.original(city) != city)
            .map(cities::original)
            .min()
            .orElse(size);
    List<Point> points = cities.points();
    rounded = rule == StandardRule.EUCLIDEAN_ROUNDED;
    boolean plain =
        (rounded || rule == StandardRule.EUCLIDEAN)
            && points.size() == size
            && points.stream().allMatch(point -> point.z() == 0);
    if (rule == null || (!plain && size <= TABLE_CITIES)) {
      survey(size);
    } else {
      // No two points lie further apart than twice the way from the first; twice again for rules
      // that are not metric.
      survey(Math.min(1, size));
      dearest *= 4;
      whole = rounded || rule == StandardRule.EUCLIDEAN_CEILING || rule == StandardRule.ATT;
    }
    double bonuses = fixedEdges + (holes ? size : size - firstCopied) + SPARE_BONUSES;
    double room = Math.min(0x1p40, 0x1p61 / (BONUS_IN_MISSING_ARCS * bonuses * (size + 1)));
    shift = Math.min(Double.MAX_EXPONENT, Math.getExponent(room / (dearest > 0 ? dearest : 1)));
    scale = Math.scalb(1.0, shift);
    missing = (size + 1L) * (long) room;
    xy = plain && shift >= 0 ? flatten(points) : null;
    table = xy != null || size > TABLE_CITIES ? null : tabulate();
  }

  private void survey(int rows) {
    for (int from = 0; from < rows; from++) {
      for (int to = cities.symmetric() ? from : 0; to < size; to++) {
        double distance = cities.distance(from, to);
        if (distance == Double.POSITIVE_INFINITY) {
          holes = true;
        } else {
          dearest = distance > dearest ? distance : dearest;
          whole &= distance == Math.rint(distance);
        }
      }
    }
  }

  private static double[] flatten(List<Point> points) {
    double[] flat = new double[2 * points.size()];
    for (int city = 0; city < points.size(); city++) {
      flat[2 * city] = points.get(city).x();
      flat[2 * city + 1] = points.get(city).y();
    }
    return flat;
  }

  private long[] tabulate() {
    long[] all = new long[size * size];
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < size; to++) {
        all[from * size + to] =
            to < from && cities.symmetric() ? all[to * size + from] : compute(from, to);
      }
    }
    return all;
  }

  long get(int from, int to) {
    double[] at = xy;
    if (at == null) {
      return table != null ? table[from * size + to] : compute(from, to);
    } else if (from >= firstCopied && to >= firstCopied) {
      return compute(from, to);
    }
    return straight(at[2 * from] - at[2 * to], at[2 * from + 1] - at[2 * to + 1]);
  }

  private long straight(double dx, double dy) {
    double length = Math.sqrt(dx * dx + dy * dy);
    return rounded ? (long) (length + 0.5) << shift : (long) (length * scale);
  }

  private long compute(int from, int to) {
    return Math.min(missing, (long) (cities.distance(from, to) * scale));
  }

  double scale() {
    return scale;
  }

  long missing() {
    return missing;
  }

  boolean whole() {
    return whole;
  }
}
