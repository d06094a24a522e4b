package org.equitour.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.equitour.api.model.Assignment;
import org.equitour.api.model.Balance;
import org.equitour.api.model.Problem;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.api.model.StandardRule;
import org.equitour.api.model.Vehicle;
import org.equitour.fixtures.BruteForce;
import org.equitour.formats.plan.SolFormat;
import org.equitour.formats.solomon.SolomonReader;
import org.equitour.formats.table.StopTableReader;
import org.equitour.formats.tsplib.TourFormat;
import org.equitour.formats.tsplib.TsplibReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Checks the readers against the published benchmarks, in the folder {@code -Dequitour.data}. */
@EnabledIfSystemProperty(named = "equitour.data", matches = ".+")
class ReferenceDataTest {
  private static Path data(String path) {
    return Path.of(System.getProperty("equitour.data"), path);
  }

  private static List<Path> files(String folder, String glob) throws IOException {
    List<Path> files = new ArrayList<>();
    try (var found = Files.newDirectoryStream(data("instances/" + folder), glob)) {
      found.forEach(files::add);
    }
    assertThat(files).isNotEmpty();
    return files;
  }

  private static String stem(Path file) {
    return file.getFileName().toString().replaceAll("\\..*", "");
  }

  private static Problem tsplib(String name) throws IOException {
    return new TsplibReader().read(Text.of(files("tsplib", name + ".tsp*").get(0))).build();
  }

  /** Returns each route's length, having checked that every stop is served once. */
  private static double[] lengths(Problem problem, List<Assignment> routes) {
    List<String> served = routes.stream().flatMap(route -> route.stops().stream()).toList();
    assertThat(served.stream().mapToInt(problem::indexOf).sorted().toArray())
        .isEqualTo(problem.stops());
    return routes.stream()
        .mapToDouble(
            route ->
                BruteForce.workload(
                    problem,
                    problem.fleet().indexOf(route.vehicle()),
                    route.stops().stream().mapToInt(problem::indexOf).toArray()))
        .toArray();
  }

  @ParameterizedTest
  @ValueSource(strings = {"tsplib", "atsp", "large", "mtsp/itsha-set1"})
  void readsEveryProblem(String folder) throws IOException {
    for (Path file : files(folder, "*.{tsp,atsp}{,.gz}")) {
      Text text = Text.of(file);
      assertThat(new TsplibReader().recognises(text)).as(text.name()).isTrue();
      assertThat(new StopTableReader().recognises(text)).as(text.name()).isFalse();
      int size = new TsplibReader().read(text).build().places().size();
      assertThat(text.text()).containsPattern("DIMENSION *: *" + size + "\\b");
    }
  }

  @Test
  void readsEveryCapacitatedProblemAsItsNameDescribesIt() throws IOException {
    for (Path file : files("cvrp-x", "*.vrp")) {
      Problem problem = new TsplibReader().read(Text.of(file)).build();
      double demand = problem.places().stream().mapToDouble(p -> p.values().get("demand")).sum();
      double capacity = problem.fleet().vehicle(0).values().get("capacity");
      // The name has the number of places, and the fewest vehicles that can carry the demands.
      String[] name = stem(file).split("-[nk]", -1);
      assertThat(problem.places()).as(stem(file)).hasSize(Integer.parseInt(name[1]));
      assertThat(Integer.parseInt(name[2]))
          .as(stem(file))
          .isBetween((int) Math.ceil(demand / capacity), problem.fleet().size());
      checkStoredSolution(file, problem);
    }
  }

  @Test
  void readsEveryProblemWithWindows() throws IOException {
    for (Path file : files("solomon", "*.txt")) {
      Text text = Text.of(file);
      assertThat(new SolomonReader().recognises(text)).as(text.name()).isTrue();
      assertThat(new StopTableReader().recognises(text)).as(text.name()).isFalse();
      Problem problem = new SolomonReader().read(text).build();
      long rows = text.text().lines().filter(line -> line.matches("(\\s*\\d+\\b){7}\\s*")).count();
      assertThat(problem.places()).as(text.name()).hasSize((int) rows);
      checkStoredSolution(file, problem);
    }
  }

  private static void checkStoredSolution(Path instance, Problem problem) throws IOException {
    Path file = instance.resolveSibling(stem(instance) + ".sol");
    if (Files.exists(file)) {
      Text solution = Text.of(file);
      double total = 0;
      for (Assignment route : new SolFormat().read(solution, problem)) {
        int at = 0;
        for (String stop : route.stops()) {
          total += problem.travel().distance(at, problem.indexOf(stop));
          at = problem.indexOf(stop);
        }
        total += problem.travel().distance(at, 0);
      }
      double cost = Double.parseDouble(solution.text().replaceAll("(?s).*Cost", ""));
      assertThat(total).as(solution.name()).isCloseTo(cost, within(1e-6));
    }
  }

  @ParameterizedTest
  @CsvSource({"pcb442, 221440", "att532, 309636", "gr666, 423710"})
  void measuresTheCanonicalTours(String name, double length) throws IOException {
    Problem problem = tsplib(name);
    assertThat(BruteForce.workload(problem, 0, problem.stops())).isEqualTo(length);
  }

  @Test
  void measuresTheOptimalTours() throws IOException {
    Map<String, String> optima = new HashMap<>();
    for (String row : Files.readAllLines(data("reference/tsplib-optima.csv"))) {
      String[] cells = row.split(",", -1);
      optima.put(cells[0], cells[3]);
    }
    for (Path file : files("tsplib", "*.opt.tour")) {
      Problem problem = tsplib(stem(file));
      assertThat(lengths(problem, new TourFormat().read(Text.of(file), problem)))
          .as(stem(file))
          .containsExactly(Double.parseDouble(optima.get(stem(file))));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"mtsp", "mtsp-multidepot"})
  void measuresTheStoredSolutions(String folder) throws IOException {
    for (Path file : files(folder + "/solutions", "*.sol")) {
      Text instance = Text.of(data("instances/" + folder + "/" + stem(file) + ".txt"));
      assertThat(new TsplibReader().recognises(instance)).as(instance.name()).isFalse();
      assertThat(new StopTableReader().recognises(instance)).as(instance.name()).isFalse();
      Problem problem = mtsp(instance.text());
      Text solution = Text.of(file);
      Balance balance = Balance.of(lengths(problem, new SolFormat().read(solution, problem)));
      double cost = Double.parseDouble(solution.text().replaceAll("(?s).*Cost", ""));
      assertThat(solution.name().contains("minsum") ? balance.total() : balance.longest())
          .as(solution.name())
          .isCloseTo(cost, within(1e-4));
    }
  }

  /** The readers of these files belong to another plugin, which this one must not depend on. */
  private static Problem mtsp(String text) {
    List<String[]> rows =
        text.lines().map(line -> line.strip().split("\\s+")).filter(row -> row.length > 2).toList();
    String[] header = rows.get(0);
    int depots = header[1].matches("\\d+") ? Integer.parseInt(header[2]) : 0;
    ProblemBuilder problem =
        Problem.builder()
            .distanceRule(header[1].equals("ATT") ? StandardRule.ATT : StandardRule.EUCLIDEAN);
    List<Vehicle> fleet = new ArrayList<>();
    for (int i = 1; i < rows.size(); i++) {
      String[] row = rows.get(i);
      problem.place("p" + i, Double.parseDouble(row[1]), Double.parseDouble(row[2]));
      for (int n = i <= depots ? Integer.parseInt(row[3]) : 0; n > 0; n--) {
        fleet.add(Vehicle.named("v" + fleet.size()).from("p" + i));
      }
    }
    return depots > 0
        ? problem.fleet(fleet).build()
        : problem.vehicles(Integer.parseInt(header[header.length - 1])).build();
  }
}
