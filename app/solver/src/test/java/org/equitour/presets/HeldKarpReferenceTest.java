package org.equitour.presets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equitour.api.model.Place;
import org.equitour.api.model.Problem;
import org.equitour.api.tour.Cities;
import org.equitour.api.tour.Tsp;
import org.equitour.bounds.ascent.Schedule;
import org.equitour.bounds.tour.AlphaEdges;
import org.equitour.engine.SolveOptions;
import org.equitour.engine.SolverConfig;
import org.equitour.fixtures.RandomTsps;
import org.equitour.fixtures.WorkRun;
import org.equitour.toolkit.tour.UniformTours;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The figures of Valenzuela and Jones (1997), and Helsgaun's (2000) ranks of optimal edges. */
@EnabledIfSystemProperty(named = "equitour.data", matches = ".+")
class HeldKarpReferenceTest {
  private static Path tsplib() {
    return Path.of(System.getProperty("equitour.data"), "instances", "tsplib");
  }

  private static Problem read(String name) {
    return Solver.EQUITOUR.read(tsplib().resolve(name + ".tsp")).build();
  }

  private static double bound(String name, String settings) {
    SolverConfig config =
        SolverConfig.defaults().set("bounds=[{type: held-karp, " + settings + "}]");
    return Solver.EQUITOUR
        .bound(read(name), SolveOptions.defaults().config(config))
        .bound()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    "berlin52, 7542, 0, 0",
    "lin318, 42029, 0.44, 0.05",
    "pcb442, 50778, 0.61, 0.02",
    "rat783, 8806, 0.39, 0.02",
    "pr1002, 259045, 0.92, 0.02",
    "d198, 15780, 7.87, 0.1"
  })
  void threeHundredStepsEndAsFarBelowTheOptimumAsInTable4(
      String name, double optimum, double percent, double tolerance) {
    double bound = bound(name, "ascent: volgenant-jonker, steps: 300, neighbors: 40, quadrant: 7");
    assertThat(100 * (1 - bound / optimum)).isCloseTo(percent, within(tolerance));
  }

  @ParameterizedTest
  @CsvSource({
    "lin318, 'ascent: volgenant-jonker, steps: 1393', 41889, 0.01",
    "lin318, ascent: held-wolfe-crowder, 41889, 0.01",
    "pcb442, ascent: held-wolfe-crowder, 50500, 0.04",
    "pcb442, ascent: helsgaun, 50500, 0.1",
    "pcb442, ascent: momentum, 50500, 0.01",
    "fl1400, 'ascent: momentum, steps: 600', 19783, 0.01"
  })
  void longRunsComeCloseToTheExactBound(
      String name, String settings, double exact, double percent) {
    assertThat(bound(name, settings)).isBetween(exact * (1 - percent / 100), exact);
  }

  @ParameterizedTest
  @CsvSource({"pr1002, 256765.916667", "d1291, 50208.578571"})
  void thePresetIsNotRoundedAboveAFractionalBound(String name, double exact) {
    SolveOptions options =
        SolveOptions.defaults().config(SolverConfig.defaults().preset("held-karp"));
    assertThat(Solver.EQUITOUR.bound(read(name), options).bound().orElseThrow())
        .isBetween(exact * (1 - 1e-4), exact);
  }

  @Test
  void uniformPointsMeetTheFit() {
    double mean =
        IntStream.range(0, 10)
            .mapToObj(seed -> RandomTsps.uniform(seed, 1000))
            .mapToDouble(tsp -> alpha(100).choose(tsp, new WorkRun(1_000_000, 0)).bound())
            .average()
            .orElseThrow();
    // Three standard errors of the mean of ten samples.
    assertThat(mean / UniformTours.heldKarp(1000, 1e6)).isCloseTo(1, within(0.009));
    assertThat(UniformTours.heldKarp(10_000, 1) / 100).isCloseTo(0.71340, within(1e-4));
  }

  private static AlphaEdges alpha(int steps) {
    return new AlphaEdges(new AlphaEdges.Settings(30, 0, Schedule.MOMENTUM, steps));
  }

  @Test
  void optimalEdgesRankBetterByAlphaThanByCostAndBetterStillWithPenalties() throws IOException {
    Problem problem = read("pr1002");
    Cities cities =
        Cities.at(
            problem.places().stream().map(Place::point).toList(),
            problem.travel().rule().orElseThrow());
    Tsp tsp = new Tsp(cities);
    int[] tour = optimalTour("pr1002", tsp.size());
    int[][] byCost =
        IntStream.range(0, tsp.size()).mapToObj(a -> byCost(tsp, a)).toArray(int[][]::new);

    IntSummaryStatistics plain = ranks(tour, byCost);
    IntSummaryStatistics alpha =
        ranks(tour, alpha(0).choose(tsp, new WorkRun(1_000_000, 0)).lists());
    IntSummaryStatistics penalised =
        ranks(tour, alpha(-1).choose(tsp, new WorkRun(1_000_000, 0)).lists());

    assertThat(alpha.getAverage()).isStrictlyBetween(penalised.getAverage(), plain.getAverage());
    assertThat(penalised.getAverage()).isCloseTo(1.7, within(0.1));
    assertThat(penalised.getMax()).isLessThan(plain.getMax() / 2);
  }

  private static int[] byCost(Tsp tsp, int city) {
    return IntStream.range(0, tsp.size())
        .filter(other -> other != city)
        .boxed()
        .sorted(Comparator.comparingLong(other -> tsp.cost(city, other)))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** Ranks each edge from 1, in the lists of both its ends. */
  private static IntSummaryStatistics ranks(int[] tour, int[][] lists) {
    return IntStream.range(0, 2 * tour.length)
        .map(
            i -> {
              int from = tour[(i / 2 + i % 2) % tour.length];
              int to = tour[(i / 2 + 1 - i % 2) % tour.length];
              return 1 + (int) IntStream.of(lists[from]).takeWhile(city -> city != to).count();
            })
        .summaryStatistics();
  }

  private static int[] optimalTour(String name, int size) throws IOException {
    try (Stream<Path> files = Files.walk(tsplib())) {
      Path file = files.filter(path -> path.endsWith(name + ".opt.tour")).findFirst().orElseThrow();
      List<String> words = List.of(Files.readString(file).split("\\s+"));
      int first = words.indexOf("TOUR_SECTION") + 1;
      return words.subList(first, first + size).stream()
          .mapToInt(word -> Integer.parseInt(word) - 1)
          .toArray();
    }
  }
}
