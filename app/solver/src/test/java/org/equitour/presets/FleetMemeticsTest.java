package org.equitour.presets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equitour.api.model.Assignment;
import org.equitour.api.model.Plan;
import org.equitour.api.model.Problem;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.api.model.Route;
import org.equitour.api.model.StandardRule;
import org.equitour.api.model.Status;
import org.equitour.api.model.Vehicle;
import org.equitour.engine.SolveOptions;
import org.equitour.engine.SolverConfig;
import org.equitour.fixtures.BruteForce;
import org.equitour.fixtures.RandomProblems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The colored TSP, and the memetic presets for fleets. Some tests need {@code -Dequitour.data}. */
class FleetMemeticsTest {
  private static final String COLORED = "colored-gma";
  private static final String MIN_MAX = "minmax-memetic";

  private static SolveOptions options(long work, String preset, String... changes) {
    SolverConfig config = SolverConfig.defaults().preset(preset);
    for (String change : changes) {
      config = config.set(change);
    }
    return Solver.work(work).threads(1).config(config);
  }

  /** The first stops are shared, and the others are dealt to the vehicles. */
  private static ProblemBuilder colored(long seed, int stops, int shared, int vehicles) {
    return RandomProblems.uniform(seed, stops, vehicles)
        .objective("min-sum")
        .changePlaces(
            place -> {
              int id = Integer.parseInt(place.id());
              return id <= shared ? place : place.servedBy(String.valueOf(1 + id % vehicles));
            });
  }

  private static void assertOptimal(Problem problem, SolveOptions options) {
    BruteForce oracle = new BruteForce(problem);
    double best =
        problem.objective().equals("min-sum")
            ? oracle.minSum().orElseThrow()
            : oracle.minMax().orElseThrow().longest();
    assertThat(Solver.value(Solver.EQUITOUR.solve(problem, options))).isCloseTo(best, within(1e-6));
  }

  @ParameterizedTest(name = "{0} shared stops, {1} salesmen")
  @CsvSource({"5,2", "4,3", "9,1", "0,2"})
  void theColoredPresetMeetsTheOptimumUnderAudit(int shared, int salesmen) {
    assertOptimal(colored(shared, 9, shared, salesmen).build(), options(1200, COLORED).check(true));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "search.crossover.disputed=parents",
        "search.crossover=singh-baghel",
        "search.renew-after=5",
        "search.improve=each-route",
        "search.improve.searches.1.tour=two-opt"
      })
  void eachVariantOfTheColoredPresetIsOneSetting(String change) {
    assertOptimal(colored(3, 8, 3, 2).build(), options(1200, COLORED, change));
  }

  @ParameterizedTest
  @CsvSource({"1,1", "2,1", "3,2", "4,3"})
  void theMinMaxPresetMeetsTheOptimumUnderAudit(long seed, int depots) {
    List<Vehicle> fleet =
        IntStream.range(0, 3)
            .mapToObj(v -> Vehicle.named("v" + v).from(String.valueOf(v % depots)))
            .toList();
    Problem problem = RandomProblems.uniform(seed, 7 + depots, 3).fleet(fleet).build();
    assertOptimal(problem, options(2500, MIN_MAX, "search.renew-after=40").check(true));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "search.refine=[]",
        "search.stopping=[{type: age, generations: 0}]",
        "search.construction.route=shortest",
        "search.improve.neighborhoods=[relocate, swap, cross-exchange]"
      })
  void eachAblationOfTheMinMaxPresetIsOneSetting(String change) {
    assertOptimal(RandomProblems.uniform(5, 8, 2).build(), options(1200, MIN_MAX, change));
  }

  @Test
  void theMinMaxPresetStopsAtTheFarthestRoundTrip() {
    Plan plan =
        Solver.EQUITOUR.solve(
            Solver.line(-40, -3, 2, 7, 30).vehicles(3).build(), options(1_000_000_000, MIN_MAX));
    assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
    assertThat(Solver.value(plan)).isEqualTo(80);
  }

  @ParameterizedTest
  @ValueSource(strings = {COLORED, MIN_MAX})
  void aWorkBudgetRepeatsOnSeveralThreads(String preset) {
    Problem problem = colored(1, 30, 24, 3).objective("min-max").build();
    SolveOptions options = options(5000, preset, "search.renew-after=15").threads(2);
    assertThat(Solver.EQUITOUR.solve(problem, options).routes().stream().map(Route::stops).toList())
        .isEqualTo(
            Solver.EQUITOUR.solve(problem, options).routes().stream().map(Route::stops).toList());
  }

  @ParameterizedTest
  @CsvSource({"min-sum, 80", "min-max, 40"})
  void coloursHoldUnderAnyObjectiveAsATableGivesThem(
      String objective, double value, @TempDir Path folder) throws IOException {
    String points = "1 0 0\n2 10 0\n3 -10 0\n4 -10 0\n5 10 0\n6 1 0\n";
    Path file =
        Files.writeString(
            folder.resolve("a.ctsp"),
            "TYPE: CTSP\nDIMENSION: 6\nSALESMEN: 2\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n"
                + points
                + "CTSP_SET_SECTION\n1 2 3 -1\n2 4 5 -1\n");
    Path table =
        Files.writeString(
            folder.resolve("a.csv"),
            "id,x,y,vehicles\n1,0,0,\n2,10,0,1\n3,-10,0,1\n4,-10,0,2\n5,10,0,2\n6,1,0,\n");
    for (ProblemBuilder read :
        List.of(Solver.EQUITOUR.read(file), Solver.EQUITOUR.read(table).vehicles(2))) {
      Problem problem = read.objective(objective).build();
      for (String preset : List.of("default", COLORED, MIN_MAX)) {
        Plan plan = Solver.EQUITOUR.solve(problem, options(500, preset));
        assertThat(Solver.value(plan)).isEqualTo(value);
        assertThat(plan.routes().get(0).stops()).contains("2", "3");
        assertThat(plan.routes().get(1).stops()).contains("4", "5");
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "min-sum",
        "min-max",
        "weighted-min-max",
        "leximax",
        "range",
        "p-norm",
        "eps-fair",
        "gini-cap",
        "fairest-within"
      })
  void coloursHoldUnderEveryObjective(String objective) {
    Problem problem = colored(2, 12, 6, 3).objective(objective).build();
    for (String preset : List.of("default", "memetic")) {
      Plan plan = Solver.EQUITOUR.solve(problem, options(300, preset));
      for (int id = 7; id <= 12; id++) {
        assertThat(plan.routes().get(id % 3).stops()).as(preset).contains(String.valueOf(id));
      }
    }
  }

  @Test
  @EnabledIfSystemProperty(named = "equitour.data", matches = ".+")
  void everyProvenOptimumOfTheBenchmarksIsTheFarthestRoundTrip() throws IOException {
    List<String[]> starred =
        Files.readAllLines(instances().resolveSibling("reference/10-minmax-results.csv")).stream()
            .map(line -> line.split(",", -1))
            .filter(row -> row[3].equals("true"))
            .toList();
    assertThat(starred).hasSize(22);
    for (String[] row : starred) {
      Path file =
          instances().resolve("mtsp/" + row[0].toLowerCase(Locale.ROOT).replace('-', '_') + ".txt");
      Plan plan = Solver.EQUITOUR.bound(Solver.EQUITOUR.read(file).build(), options(1000, MIN_MAX));
      double best = Double.parseDouble(row[2]);
      assertThat(plan.bound().orElseThrow())
          .as(row[0])
          .isCloseTo(best, within(2e-5 * best + 0.005));
    }
  }

  private static Path instances() {
    return Path.of(System.getProperty("equitour.data"), "instances");
  }

  private static Problem benchmark(String name) {
    ProblemBuilder problem = Solver.EQUITOUR.read(instances().resolve("colored/" + name + ".ctsp"));
    return (name.startsWith("eil") ? problem.distanceRule(StandardRule.EUCLIDEAN) : problem)
        .build();
  }

  private static List<String> names(String folder, String extension) throws IOException {
    try (Stream<Path> files = Files.list(instances().resolve(folder))) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(extension))
          .map(name -> name.replace(extension, ""))
          .toList();
    }
  }

  @Test
  @EnabledIfSystemProperty(named = "equitour.data", matches = ".+")
  void everyColoredBenchmarkIsRead() throws IOException {
    assertThat(names("colored", ".ctsp"))
        .hasSize(65)
        .allSatisfy(name -> assertThat(name).endsWith("-" + benchmark(name).fleet().size()));
  }

  /** These files list ids, which count from 1, and not the positions of a .sol file. */
  @Test
  @EnabledIfSystemProperty(named = "equitour.data", matches = ".+")
  void theStoredColoredSolutionsEvaluateToTheirCosts() throws IOException {
    List<String> names = names("colored/solutions", ".sol");
    assertThat(names).hasSize(21);
    for (String name : names) {
      List<Assignment> routes = new ArrayList<>();
      double stated = Double.NaN;
      for (String line :
          Files.readAllLines(instances().resolve("colored/solutions/" + name + ".sol"))) {
        List<String> words = List.of(line.strip().split(" +", -1));
        if (line.startsWith("Route")) {
          routes.add(
              new Assignment(String.valueOf(routes.size() + 1), words.subList(2, words.size())));
        } else if (line.startsWith("Cost")) {
          stated = Double.parseDouble(words.get(1));
        }
      }
      Plan plan = Solver.EQUITOUR.evaluate(benchmark(name), routes);
      assertThat(plan.reasons()).as(name).isEmpty();
      assertThat(Solver.value(plan)).as(name).isCloseTo(stated, within(1e-3));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"eil21-2", "eil21-3"})
  @EnabledIfSystemProperty(named = "equitour.data", matches = ".+")
  void theColoredPresetEqualsTheBestOfAllAssignments(String name) {
    Problem problem = benchmark(name);
    assertThat(Solver.value(Solver.EQUITOUR.solve(problem, options(30_000, COLORED))))
        .isCloseTo(new ColoredOptimum(problem).value(), within(1e-6));
  }

  @Test
  @EnabledIfSystemProperty(named = "equitour.data", matches = ".+")
  void theMinMaxPresetSolvesTheSmallestBenchmarkWithSeveralDepots() {
    Problem problem = Solver.EQUITOUR.read(instances().resolve("mtsp-multidepot/MS1d.txt")).build();
    assertThat(Solver.value(Solver.EQUITOUR.solve(problem, options(10_000, MIN_MAX))))
        .isCloseTo(170.9083, within(1e-4))
        .isCloseTo(new BruteForce(problem).minMax().orElseThrow().longest(), within(1e-6));
  }
}
