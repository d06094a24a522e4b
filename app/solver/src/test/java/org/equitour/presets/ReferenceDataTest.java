package org.equitour.presets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.equitour.api.model.Plan;
import org.equitour.api.model.Problem;
import org.equitour.api.model.Status;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Published plans and values. Runs when {@code -Dequitour.data} names the data folder. */
@EnabledIfSystemProperty(named = "equitour.data", matches = ".+")
class ReferenceDataTest {
  private static Path instances() {
    return Path.of(System.getProperty("equitour.data"), "instances");
  }

  static List<Path> storedSolutions() throws IOException {
    List<Path> all = new ArrayList<>();
    for (String set : List.of("mtsp", "mtsp-multidepot")) {
      try (Stream<Path> files = Files.list(instances().resolve(set).resolve("solutions"))) {
        files.sorted().forEach(all::add);
      }
    }
    return all;
  }

  @ParameterizedTest
  @MethodSource("storedSolutions")
  void aStoredSolutionEvaluatesToItsStatedCost(Path solution) throws IOException {
    String name = solution.getFileName().toString();
    Path instance =
        solution.getParent().resolveSibling(name.substring(0, name.indexOf('.')) + ".txt");
    Problem problem =
        Solver.EQUITOUR
            .read(instance)
            .objective(name.contains("minsum") ? "min-sum" : "min-max")
            .build();
    assertStatedCost(problem, solution);
  }

  private static void assertStatedCost(Problem problem, Path solution) throws IOException {
    String text = Files.readString(solution);
    double stated = Double.parseDouble(text.substring(text.indexOf("Cost") + 4).strip());
    Plan plan = Solver.EQUITOUR.evaluate(problem, Solver.EQUITOUR.readPlan(solution, problem));
    assertThat(Solver.value(plan)).isCloseTo(stated, within(1e-3));
    assertThat(plan.bound().orElseThrow()).isLessThan(stated + 1e-3);
  }

  static List<Path> capacitatedSolutions() throws IOException {
    List<Path> all = new ArrayList<>();
    for (String set : List.of("cvrp-x", "solomon")) {
      try (Stream<Path> files = Files.list(instances().resolve(set))) {
        files.filter(file -> file.toString().endsWith(".sol")).sorted().forEach(all::add);
      }
    }
    return all;
  }

  @ParameterizedTest
  @MethodSource("capacitatedSolutions")
  void soDoesOneWithCapacitiesAndWindows(Path solution) throws IOException {
    String name = solution.getFileName().toString();
    Path instance =
        solution.resolveSibling(name.replace(".sol", name.startsWith("X") ? ".vrp" : ".txt"));
    assertStatedCost(Solver.EQUITOUR.read(instance).build(), solution);
  }

  @ParameterizedTest
  @CsvSource({
    "mtsp/mtsp51_3.txt, 159.57, FEASIBLE",
    "mtsp/mtsp100_3.txt, 8509.16, FEASIBLE",
    "mtsp/rand100_5.txt, 2409.63, FEASIBLE",
    "mtsp/gtsp150_20.txt, 1554.64, OPTIMAL",
    "mtsp-multidepot/MS1d.txt, 170.908, OPTIMAL",
    "tsplib/berlin52.tsp, 7542, OPTIMAL",
    "atsp/ftv33.atsp, 1286, OPTIMAL",
    "solomon/C101.txt, 827.3, FEASIBLE"
  })
  void theDefaultSolverMeetsABestKnownValue(String file, double best, Status status) {
    Plan plan =
        Solver.EQUITOUR.solve(
            Solver.EQUITOUR.read(instances().resolve(file)).build(), Solver.work(400_000));
    assertThat(Solver.value(plan)).isCloseTo(best, within(0.006));
    assertThat(plan.status()).isEqualTo(status);
  }
}
