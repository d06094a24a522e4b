package org.equitour.benchmarks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equitour.api.model.Point;
import org.equitour.api.model.StandardRule;
import org.equitour.api.tour.Cities;
import org.equitour.api.tour.TourCrossover;
import org.equitour.api.tour.Tsp;
import org.equitour.crossovers.partition.Gpx;
import org.equitour.crossovers.partition.Gpx2;
import org.equitour.crossovers.partition.Ipt;
import org.equitour.crossovers.partition.PartitionCrossover;
import org.equitour.toolkit.tour.Tours;
import org.equitour.toolkit.tour.Vicinity;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/**
 * A partition crossover of two 2-opt optima, for each city. Smaller sizes get more problems, so
 * that the processor cannot learn one by heart.
 */
@SuppressWarnings("NullAway.Init") // JMH sets the parameters.
public class Crossings extends Timed {
  private static final int TOTAL = 100_000;
  private static final int NEIGHBORS = 8;
  private static final int KICKED = 50;

  @Param({"gpx2", "gpx", "ipt"})
  public String crossover;

  @Param({"1000", "10000", "100000"})
  public int cities;

  /** Optima from different starts, or one optimum and the next after a kick. */
  @Param({"unrelated", "close"})
  public String parents;

  private final SplittableRandom random = new SplittableRandom(1);
  private final List<TourCrossover.Breeder> breeders = new ArrayList<>();
  private final List<int[]> tours = new ArrayList<>();

  /** Makes the problems, and two optima of each. */
  @Setup
  public void setUp() {
    PartitionCrossover chosen =
        switch (crossover) {
          case "gpx" -> new Gpx();
          case "ipt" -> new Ipt();
          default -> new Gpx2(new Gpx2.Settings(5, 1000));
        };
    for (int problem = 0; problem < TOTAL / cities; problem++) {
      List<Point> points =
          Stream.generate(() -> new Point(random.nextDouble(), random.nextDouble()))
              .limit(cities)
              .toList();
      Tsp tsp = new Tsp(Cities.at(points, StandardRule.EUCLIDEAN));
      Vicinity vicinity = Vicinity.of(tsp.cities());
      int[][] near =
          IntStream.range(0, cities)
              .mapToObj(city -> vicinity.around(city, NEIGHBORS, 0))
              .toArray(int[][]::new);
      int[] first = descend(tsp, near, strips(points, 0));
      tours.add(first);
      tours.add(descend(tsp, near, parents.equals("close") ? kicked(first) : strips(points, 0.5)));
      breeders.add(chosen.breeder(tsp));
    }
  }

  /**
   * Returns a tour up and down strips of the square, which are shifted by a part of their width.
   */
  private int[] strips(List<Point> points, double shift) {
    double count = Math.sqrt(cities / 3.0);
    return IntStream.range(0, cities)
        .boxed()
        .sorted(
            Comparator.comparingDouble(
                city -> {
                  Point point = points.get(city);
                  int strip = (int) (point.x() * count + shift);
                  return strip + (strip % 2 == 0 ? point.y() : 1 - point.y());
                }))
        .mapToInt(city -> city)
        .toArray();
  }

  /** Returns a copy after a double bridge within a short piece. */
  private int[] kicked(int[] tour) {
    int[] copy = tour.clone();
    int from = random.nextInt(cities - 2 * KICKED);
    System.arraycopy(tour, from, copy, from + KICKED, KICKED);
    System.arraycopy(tour, from + KICKED, copy, from, KICKED);
    return copy;
  }

  /** Reverses pieces of a tour until none gains that joins a city to one near it. */
  private static int[] descend(Tsp tsp, int[][] near, int[] tour) {
    int[] position = Tours.positions(tour);
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int i = 0; i < tour.length; i++) {
        for (int other : near[tour[i]]) {
          int low = Math.min(i, position[other]);
          int high = Math.max(i, position[other]);
          changed |=
              reverseIfShorter(tsp, tour, position, low + 1, high)
                  || reverseIfShorter(tsp, tour, position, low, high - 1);
        }
      }
    }
    return tour;
  }

  private static boolean reverseIfShorter(Tsp tsp, int[] tour, int[] position, int from, int to) {
    if (from == 0 || from >= to || to == tour.length - 1) {
      return false;
    }
    long gain =
        tsp.cost(tour[from - 1], tour[from])
            + tsp.cost(tour[to], tour[to + 1])
            - tsp.cost(tour[from - 1], tour[to])
            - tsp.cost(tour[from], tour[to + 1]);
    for (int low = from, high = to; gain > 0 && low < high; low++, high--) {
      int city = tour[low];
      tour[low] = tour[high];
      tour[high] = city;
      position[tour[low]] = low;
      position[city] = high;
    }
    return gain > 0;
  }

  /** Crosses the two optima of each problem. */
  @Benchmark
  @OperationsPerInvocation(TOTAL)
  public int cross() {
    int sum = 0;
    for (int i = 0; i < breeders.size(); i++) {
      sum += breeders.get(i).cross(tours.get(2 * i), tours.get(2 * i + 1), random)[0];
    }
    return sum;
  }
}
