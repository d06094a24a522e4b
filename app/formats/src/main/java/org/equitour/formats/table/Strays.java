package org.equitour.formats.table;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.equitour.api.io.Source;
import org.equitour.api.model.DistanceRule;
import org.equitour.api.model.Place;
import org.equitour.api.model.Point;
import org.equitour.toolkit.text.Excerpts;
import org.equitour.toolkit.text.Numbers;

/** Warns of coordinates that are valid but unlikely: swapped, or far from all the others. */
final class Strays {
  private record Box(double south, double north, double west, double east) {
    boolean holds(Point point) {
      return point.x() >= south && point.x() <= north && point.y() >= west && point.y() <= east;
    }
  }

  /** Open sea and ice, into which most of Europe, India, the Americas and South Africa swap. */
  private static final List<Box> UNINHABITED =
      List.of(
          new Box(-90, -56, -180, 360),
          new Box(72, 90, -180, 360),
          new Box(-9, 0, 43, 52),
          new Box(-9, -3, 41, 43),
          new Box(0, 2, 46, 48),
          new Box(-3, 4, 48, 72),
          new Box(4, 7, 49.6, 52),
          new Box(4, 11.8, 51.6, 71),
          new Box(11.8, 12.8, 54.7, 71),
          new Box(12.8, 15, 51, 72),
          new Box(15, 20, 58, 70),
          new Box(20, 25, 60, 66),
          new Box(-56, -35.1, -55, -14),
          new Box(18, 36, -60, -19));

  /** With fewer places, none can be called unusual. */
  private static final int FEWEST = 4;

  /** A stray lies so many times as far from the middle as nine in ten places do at most. */
  private static final int FAR = 10;

  /** Metres within which a depot outside the town is no surprise. */
  private static final int NEAR = 50_000;

  private static final int NAMED = 5;
  private static final int SAMPLE = 1009;

  private Strays() {}

  /** Takes places that all have points, and gives the line of each by its index. */
  static void warn(Source source, List<Place> places, IntUnaryOperator lines, DistanceRule rule) {
    List<Point> points = places.stream().map(p -> Objects.requireNonNull(p.point())).toList();
    List<Point> sample = sample(points);
    Point middle = new Point(median(sample, Point::x), median(sample, Point::y));
    boolean globe = rule.geographic();
    if (globe
        && isUninhabited(middle)
        && Math.abs(middle.y()) <= 90
        && !isUninhabited(swap(middle))) {
      source.warn(
          "lat %s, lon %s is at sea or near a pole, so lat and lon may be swapped; if so, exchange their headings"
              .formatted(Numbers.plain(middle.x()), Numbers.plain(middle.y())));
    }
    if (points.size() < FEWEST) {
      return;
    }
    double[] away = points.stream().mapToDouble(point -> rule.between(middle, point)).toArray();
    double[] sorted =
        sample.stream().mapToDouble(point -> rule.between(middle, point)).sorted().toArray();
    double usual = sorted[Math.min(sorted.length - 2, sorted.length * 9 / 10)];
    double limit = Math.max(FAR * usual, globe ? NEAR : 0);
    int[] strays =
        IntStream.range(0, away.length).filter(i -> limit > 0 && away[i] > limit).toArray();
    for (int i : Arrays.copyOf(strays, Math.min(NAMED, strays.length))) {
      boolean swapped = globe && rule.between(middle, swap(points.get(i))) <= limit;
      source.warn(
          "%s on %s lies %s from the others; %s"
              .formatted(
                  Excerpts.quote(places.get(i).id()),
                  Excerpts.line(source, lines.applyAsInt(i)),
                  globe ? "about " + Math.round(away[i] / 1000) + " km" : "far",
                  swapped ? "its lat and lon seem to be swapped" : "check its coordinates"));
    }
    if (strays.length > NAMED) {
      source.warn((strays.length - NAMED) + " more places lie far from the others");
    }
  }

  /** Evenly spaced rows show well enough what is usual. */
  private static List<Point> sample(List<Point> points) {
    int count = Math.min(points.size(), SAMPLE);
    return IntStream.range(0, count)
        .mapToObj(i -> points.get((int) ((long) i * points.size() / count)))
        .toList();
  }

  private static boolean isUninhabited(Point point) {
    return UNINHABITED.stream().anyMatch(box -> box.holds(point));
  }

  private static Point swap(Point point) {
    return new Point(point.y(), point.x());
  }

  private static double median(List<Point> points, ToDoubleFunction<Point> axis) {
    return points.stream().mapToDouble(axis).sorted().toArray()[points.size() / 2];
  }
}
