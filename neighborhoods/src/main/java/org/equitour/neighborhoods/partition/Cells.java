package org.equitour.neighborhoods.partition;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.equitour.api.model.Point;

/** Divides cities into cells of at most a size, differently each time. A cell's cities rise. */
final class Cells {
  private Cells() {}

  /** Cuts points across their widest axis, near the median, again and again (Karp 1977). */
  static List<int[]> ofPoints(List<Point> points, int most, SplittableRandom random) {
    double[][] axes = {
      points.stream().mapToDouble(Point::x).toArray(),
      points.stream().mapToDouble(Point::y).toArray(),
      points.stream().mapToDouble(Point::z).toArray()
    };
    List<int[]> cells = new ArrayList<>();
    cut(IntStream.range(0, points.size()).toArray(), axes, most, random, cells);
    return cells;
  }

  private static void cut(
      int[] cities, double[][] axes, int most, SplittableRandom random, List<int[]> cells) {
    if (cities.length <= most) {
      Arrays.sort(cities);
      cells.add(cities);
      return;
    }
    double[] widest = axes[0];
    for (double[] axis : axes) {
      widest = width(cities, axis) > width(cities, widest) ? axis : widest;
    }
    DoubleArrays.radixSortIndirect(cities, widest, false);
    int middle = (int) (cities.length * random.nextDouble(0.35, 0.65));
    cut(Arrays.copyOfRange(cities, 0, middle), axes, most, random, cells);
    cut(Arrays.copyOfRange(cities, middle, cities.length), axes, most, random, cells);
  }

  private static double width(int[] cities, double[] axis) {
    DoubleSummaryStatistics range =
        IntStream.of(cities).mapToDouble(city -> axis[city]).summaryStatistics();
    return range.getMax() - range.getMin();
  }

  /** Cuts a tour into equal segments, for cities without coordinates. */
  static List<int[]> ofTour(int[] tour, int most, SplittableRandom random) {
    long size = tour.length;
    int count = (tour.length + most - 1) / most;
    int first = random.nextInt(tour.length);
    return IntStream.range(0, count)
        .mapToObj(
            cell ->
                IntStream.range((int) (size * cell / count), (int) (size * (cell + 1) / count))
                    .map(at -> tour[(first + at) % tour.length])
                    .sorted()
                    .toArray())
        .toList();
  }
}
