package org.equitour.presets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.equitour.api.model.Problem;
import org.equitour.api.tour.Cities;
import org.equitour.api.tour.TourCrossover;
import org.equitour.api.tour.Tsp;
import org.equitour.crossovers.partition.Gpx;
import org.equitour.crossovers.partition.Gpx2;
import org.equitour.crossovers.partition.PartitionCrossover;
import org.equitour.toolkit.tour.Tours;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Table 5 of Tinós, Whitley and Ochoa (2020): of all pairs of ten 2-opt optima, the percentage that
 * has two components or more, whose child beats both, and whose child is a 2-opt optimum too.
 */
@EnabledIfSystemProperty(named = "equitour.data", matches = ".+")
class TunnelingTest {
  private static final int OPTIMA = 10;
  private static final int REPEATS = 25;

  @ParameterizedTest
  @CsvSource({
    "rd100,  48.4, 27.3, 98.5, 86.0, 61.8, 92.8",
    "rd400,  52.2, 28.4, 98.0, 99.8, 96.2, 73.1",
    "u574,   70.0, 42.7, 98.7, 100,  98.4, 68.9",
    "att532, 92.7, 61.3, 98.5, 100,  98.4, 70.7"
  })
  void childrenOfLocalOptimaFareAsPublished(
      String name,
      double gpxDivided,
      double gpxBetter,
      double gpxOptimal,
      double divided,
      double better,
      double optimal) {
    Path file = Path.of(System.getProperty("equitour.data"), "instances/tsplib", name + ".tsp");
    Problem problem = Solver.EQUITOUR.read(file).build();
    Tsp tsp = new Tsp(Cities.of(problem.places().size(), true, problem.travel()::distance));
    SplittableRandom random = new SplittableRandom(1);
    List<int[]> optima =
        Stream.generate(() -> twoOpt(tsp, Tours.random(tsp, random)))
            .limit(OPTIMA * REPEATS)
            .toList();
    double[] gpx = percentages(new Gpx(), tsp, optima);
    double[] gpx2 = percentages(new Gpx2(new Gpx2.Settings(3, 1000)), tsp, optima);
    System.out.printf(
        "%s: gpx %.1f / %.1f / %.1f, gpx2 %.1f / %.1f / %.1f%n",
        name, gpx[0], gpx[1], gpx[2], gpx2[0], gpx2[1], gpx2[2]);
    assertThat(gpx).containsExactly(new double[] {gpxDivided, gpxBetter, gpxOptimal}, within(10.0));
    assertThat(gpx2).containsExactly(new double[] {divided, better, optimal}, within(10.0));
  }

  private static double[] percentages(PartitionCrossover crossover, Tsp tsp, List<int[]> optima) {
    TourCrossover.Breeder breeder = crossover.breeder(tsp);
    double each = 100.0 / (REPEATS * OPTIMA * (OPTIMA - 1) / 2.0);
    double[] shares = new double[3];
    for (int i = 0; i < optima.size(); i++) {
      for (int j = i + 1; j % OPTIMA > 0; j++) {
        int[] first = optima.get(i);
        int[] second = optima.get(j);
        int[] child = breeder.cross(first, second, new SplittableRandom(1));
        boolean better = tsp.length(child) < Math.min(tsp.length(first), tsp.length(second));
        shares[0] += crossover.components(tsp, first, second) > 1 ? each : 0;
        shares[1] += better ? each : 0;
        shares[2] += better && sweep(tsp, child) ? 0 : each;
      }
    }
    return shares;
  }

  private static int[] twoOpt(Tsp tsp, int[] tour) {
    for (boolean changed = true; changed; ) {
      changed = sweep(tsp, tour);
    }
    return tour;
  }

  /** Tries all pairs of edges, makes each reversal that gains, and returns whether any did. */
  private static boolean sweep(Tsp tsp, int[] tour) {
    boolean changed = false;
    for (int i = 0; i < tour.length - 2; i++) {
      for (int j = i + 2; j < tour.length; j++) {
        int after = tour[j + 1 < tour.length ? j + 1 : 0];
        if (tsp.cost(tour[i], tour[j]) + tsp.cost(tour[i + 1], after)
            < tsp.cost(tour[i], tour[i + 1]) + tsp.cost(tour[j], after)) {
          for (int low = i + 1, high = j; low < high; low++, high--) {
            int city = tour[low];
            tour[low] = tour[high];
            tour[high] = city;
          }
          changed = true;
        }
      }
    }
    return changed;
  }
}
