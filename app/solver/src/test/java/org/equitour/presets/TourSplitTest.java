package org.equitour.presets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.equitour.api.InputException;
import org.equitour.api.model.Place;
import org.equitour.api.model.Plan;
import org.equitour.api.model.Problem;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.api.model.Vehicle;
import org.equitour.engine.SolverConfig;
import org.equitour.fixtures.RandomProblems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The preset wm-splitour, and its baseline m-SPLITOUR. */
class TourSplitTest {
  private static Plan plan(Problem problem, String... settings) {
    SolverConfig config = SolverConfig.defaults().preset("wm-splitour");
    for (String setting : settings) {
      config = config.set(setting);
    }
    return Solver.EQUITOUR.solve(problem, Solver.work(100_000).threads(1).config(config));
  }

  private static double value(Problem problem, String... settings) {
    return plan(problem, settings).value().orElse(Double.POSITIVE_INFINITY);
  }

  /** Theorem 2 of the paper. */
  @Test
  void theGuaranteeHoldsAgainstBruteForce() {
    for (int seed = 0; seed < 16; seed++) {
      int vehicles = 1 + seed % 4;
      double spread = seed < 8 ? 0 : 0.1;
      Problem problem =
          Weighted.atRandom(RandomProblems.uniform(seed, 7, vehicles), seed)
              .changePlaces(at -> at.with(Place.WEIGHT, 1 - spread * at.values().get(Place.WEIGHT)))
              .minStops(0)
              .build();
      DoubleSummaryStatistics weights =
          Arrays.stream(problem.stops())
              .mapToDouble(at -> problem.places().get(at).values().get(Place.WEIGHT))
              .summaryStatistics();
      double factor = weights.getMax() / weights.getMin() * (2.5 - 1.0 / vehicles);
      double least = Weighted.optimum(problem).orElseThrow();
      assertThat(value(problem)).as("seed %d", seed).isBetween(least - 1e-6, factor * least);
    }
  }

  /** Open ends, rounded and asymmetric costs, missing arcs, and vehicles that may not idle. */
  @Test
  void onAnyCostsTheExactCutsEqualTheProgrammeAndNoOthersAreBetter() {
    for (int seed = 0; seed < 30; seed++) {
      Problem problem = Weighted.atRandom(LikeFleets.any(seed), seed).build();
      double exact = value(problem);
      assertThat(value(problem, "search.cuts=dynamic")).isBetween(exact - 1e-6, exact + 1e-6);
      assertThat(
              Math.min(value(problem, "search.cuts=even"), value(problem, "search.cuts=bisection")))
          .as("seed %d", seed)
          .isGreaterThanOrEqualTo(exact - 1e-6);
    }
  }

  /** The limits are the least and the greatest of the paper's 50 ratios. */
  @ParameterizedTest
  @CsvSource({"30, 5, 1.00, 1.50", "100, 10, 1.03, 1.43", "200, 15, 1.09, 1.44"})
  void theMeanGainOverTheBaselineIsInThePublishedRange(
      int stops, int vehicles, double least, double most) {
    DoubleSummaryStatistics ratios =
        IntStream.range(0, 4)
            .mapToObj(s -> Weighted.atRandom(RandomProblems.uniform(s, stops, vehicles), s).build())
            .mapToDouble(problem -> value(problem, "search.cuts=even") / value(problem))
            .summaryStatistics();
    assertThat(ratios.getMin()).isGreaterThanOrEqualTo(1);
    assertThat(ratios.getAverage()).isStrictlyBetween(least, most);
  }

  @Test
  void theDefaultSearchBeatsBothSplits() {
    Problem problem = Weighted.atRandom(RandomProblems.uniform(1, 50, 5), 1).build();
    assertThat(Solver.value(Solver.EQUITOUR.solve(problem, Solver.work(15_000))))
        .isLessThan(value(problem));
    assertThat(value(problem)).isLessThan(value(problem, "search.cuts=even"));
  }

  @ParameterizedTest
  @CsvSource({"total, depot-copies", "capacity, such as race", "limit, such as race"})
  void refusesWhatASplitCannotKeep(String obstacle, String remedy) {
    ProblemBuilder problem = Solver.line(1, 2, 3, 4).vehicles(2);
    switch (obstacle) {
      case "total" -> problem.objective("min-sum");
      case "limit" -> problem.maxStops(2);
      default ->
          problem
              .changePlaces(place -> place.with(Place.DEMAND, 2))
              .vehicleValue(Vehicle.CAPACITY, 5)
              .variant("capacities");
    }
    assertThatThrownBy(() -> plan(problem.build()))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("'tour-split' at search does not suit", remedy);
  }

  /**
   * The path is the file's order, and node k weighs k / 51. The values are from another program.
   */
  @ParameterizedTest
  @CsvSource({"1, 1313.4683", "3, 346.4000", "5, 198.2592", "10, 103.8483"})
  @EnabledIfSystemProperty(named = "equitour.data", matches = ".+")
  void givesTheWorkedValues(int vehicles, double value) {
    Path file = Path.of(System.getProperty("equitour.data"), "instances", "mtsp", "mtsp51_3.txt");
    Problem problem =
        Solver.EQUITOUR
            .read(file)
            .vehicles(vehicles)
            .changePlaces(place -> place.with(Place.WEIGHT, Integer.parseInt(place.id()) / 51.0))
            .objective("weighted-min-max")
            .build();
    for (String cuts : new String[] {"exact", "dynamic", "bisection"}) {
      assertThat(value(problem, "search.tour=[]", "search.cuts=" + cuts))
          .isCloseTo(value, within(cuts.equals("bisection") ? 1e-3 : 1e-4));
    }
  }
}
