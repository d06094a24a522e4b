package org.equitour.presets;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.equitour.api.model.Plan;
import org.equitour.api.model.Problem;
import org.equitour.api.model.Status;
import org.equitour.engine.SolveOptions;
import org.equitour.engine.SolverConfig;
import org.equitour.fixtures.BruteForce;
import org.equitour.fixtures.RandomProblems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The presets that keep a population. Some tests need {@code -Dequitour.data}. */
class PopulationsTest {
  private static SolveOptions options(long work, String preset, String... changes) {
    SolverConfig config = SolverConfig.defaults().preset(preset);
    for (String change : changes) {
      config = config.set(change);
    }
    return Solver.work(work).config(config);
  }

  private static Problem read(String file) {
    return Solver.EQUITOUR
        .read(Path.of(System.getProperty("equitour.data"), "instances", file))
        .build();
  }

  @ParameterizedTest
  @CsvSource({"eax", "sax-rai"})
  void threadsDoNotChangeTheTour(String preset) {
    Problem problem = RandomProblems.uniform(1, 120, 1).objective("min-sum").build();
    SolveOptions options = options(1_000_000, preset, "search.tour.population=13");
    assertThat(Solver.EQUITOUR.solve(problem, options.threads(3)).routes().get(0).stops())
        .isEqualTo(Solver.EQUITOUR.solve(problem, options.threads(1)).routes().get(0).stops());
  }

  @ParameterizedTest
  @CsvSource({"eax, gpx2", "eax, sax", "sax-rai, eax", "sax-rai, ipt"})
  void aFileMayPutAnyCrossoverIntoEitherPreset(String preset, String crossover) {
    Problem problem = RandomProblems.uniform(2, 8, 1).objective("min-sum").build();
    SolveOptions options =
        options(
            5000,
            preset,
            "bounds=[one-tree]",
            "search.tour.population=13",
            "search.tour.crossovers=[" + crossover + "]");
    Solver.assertOptimal(problem, new BruteForce(problem), Solver.EQUITOUR.solve(problem, options));
  }

  @ParameterizedTest
  @CsvSource({"tree, ring, always", "flat, ring, entropy", "tree, random, distance"})
  void plansShareTheFrame(String structure, String mating, String survival) {
    Problem problem = RandomProblems.uniform(3, 7, 2).objective("min-sum").build();
    SolveOptions options =
        options(
            5000,
            "memetic",
            "search.structure=" + structure,
            "search.mating=" + mating,
            "search.survival=" + survival,
            "search.children=2");
    Solver.assertOptimal(problem, new BruteForce(problem), Solver.EQUITOUR.solve(problem, options));
  }

  @Test
  @EnabledIfSystemProperty(named = "equitour.data", matches = ".+")
  void aHundredMembersSolveRat575() {
    SolveOptions options = options(1_000_000, "eax", "search.tour.population=100");
    assertThat(Solver.value(Solver.EQUITOUR.solve(read("tsplib/rat575.tsp"), options)))
        .isEqualTo(6773);
  }

  static Stream<Arguments> asymmetric() throws IOException {
    Path data = Path.of(System.getProperty("equitour.data"));
    return Files.readAllLines(data.resolve("reference/atsp-optima.csv")).stream()
        .skip(1)
        .map(line -> line.split(",", -1))
        .map(
            row -> {
              String file = "atsp/" + row[0] + ".atsp";
              boolean plain = Files.exists(data.resolve("instances").resolve(file));
              return Arguments.of(plain ? file : file + ".gz", row[2], row[3]);
            });
  }

  @ParameterizedTest
  @MethodSource("asymmetric")
  @EnabledIfSystemProperty(named = "equitour.data", matches = ".+")
  void theAssignmentBoundsAreThePublishedOnes(String file, double optimum, double bound) {
    Problem problem = read(file);
    SolveOptions unsolved = options(1, "sax-rai", "bounds=[assignment]");
    assertThat(Solver.EQUITOUR.solve(problem, unsolved).bound()).hasValue(bound);
    if (bound == optimum) {
      Plan plan = Solver.EQUITOUR.solve(problem, options(5000, "sax-rai"));
      assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
      assertThat(Solver.value(plan)).isEqualTo(optimum);
    }
  }
}
