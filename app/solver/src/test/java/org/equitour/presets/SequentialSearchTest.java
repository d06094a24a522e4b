package org.equitour.presets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.equitour.api.InputException;
import org.equitour.api.model.Assignment;
import org.equitour.api.model.Matrix;
import org.equitour.api.model.Plan;
import org.equitour.api.model.Problem;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.api.model.Status;
import org.equitour.engine.SolveOptions;
import org.equitour.engine.SolverConfig;
import org.equitour.fixtures.BruteForce;
import org.equitour.fixtures.RandomCvrps;
import org.equitour.fixtures.RandomProblems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SequentialSearchTest {
  private static final SolverConfig PRESET = SolverConfig.defaults().preset("sequential-search");

  private static Plan solve(ProblemBuilder problem, long work, SolverConfig config) {
    return Solver.EQUITOUR.solve(problem.build(), Solver.work(work).config(config));
  }

  @Test
  void anySymmetricProblemThatHasAPlanGetsOneAndMostGetTheBest() {
    int solvable = 0;
    int optimal = 0;
    for (int seed = 0; seed < 60; seed++) {
      ProblemBuilder builder = RandomProblems.any(seed, 7).objective("min-sum");
      Problem problem = builder.build();
      OptionalDouble least = new BruteForce(problem).minSum();
      if (problem.travel().symmetric() && least.isPresent()) {
        Plan plan = solve(builder, 1500, PRESET);
        assertThat(plan.status()).as("seed %d", seed).isIn(Status.FEASIBLE, Status.OPTIMAL);
        assertThat(Solver.value(plan)).isGreaterThan(least.orElseThrow() - 1e-6);
        solvable++;
        optimal += Solver.value(plan) < least.orElseThrow() + 1e-6 ? 1 : 0;
      }
    }
    assertThat(solvable).isGreaterThan(25);
    assertThat(optimal).isGreaterThan(solvable * 4 / 5);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "improvement=first",
        "improvement=d-best",
        "scan=lexicographic",
        "candidates=complete"
      })
  void everySettingPassesTheChecksAndRepeats(String setting) {
    Problem problem = RandomCvrps.of(4, 30, 8).build();
    SolveOptions options = Solver.work(300).config(PRESET.set("search.improve." + setting));
    Plan checked = Solver.EQUITOUR.solve(problem, options.check(true));
    assertThat(checked.status()).isEqualTo(Status.FEASIBLE);
    assertThat(Solver.EQUITOUR.solve(problem, options).routes()).isEqualTo(checked.routes());
  }

  @Test
  void lockedStopsStayPut() {
    List<String> first = List.of("7", "3", "11");
    List<String> rest =
        IntStream.rangeClosed(1, 20)
            .mapToObj(String::valueOf)
            .filter(id -> !first.contains(id))
            .toList();
    SolveOptions options =
        Solver.work(1000)
            .config(PRESET)
            .startFrom("old", List.of(new Assignment("1", first), new Assignment("2", rest)))
            .lock("1")
            .lock("2", 2);
    Problem problem = RandomProblems.uniform(1, 20, 4).objective("min-sum").build();
    Plan plan = Solver.EQUITOUR.solve(problem, options);
    assertThat(plan.status()).isEqualTo(Status.FEASIBLE);
    assertThat(plan.routes().get(0).stops()).isEqualTo(first);
    assertThat(plan.routes().get(1).stops()).startsWith("1", "2");
  }

  @Test
  void itRefusesWhatPruningByGainWouldGetWrong() {
    assertThatThrownBy(() -> solve(RandomProblems.uniform(1, 9, 2), 10, PRESET))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("choose the objective min-sum");
    ProblemBuilder oneWay =
        Solver.line(1, 2)
            .distances(Matrix.of(new double[][] {{0, 1, 2}, {3, 0, 4}, {5, 6, 0}}))
            .vehicles(1);
    assertThatThrownBy(() -> solve(oneWay, 10, PRESET)).hasMessageContaining("both directions");
    assertThatThrownBy(
            () ->
                solve(
                    RandomCvrps.of(1, 9, 5),
                    10,
                    PRESET.set("search.improve.when-stuck=[string-removal]")))
        .hasMessageContaining("cannot scan when-stuck.0 whole");
    assertThatThrownBy(
            () ->
                solve(
                    RandomCvrps.of(1, 3001, 100),
                    10,
                    PRESET.set("search.improve.candidates=complete")))
        .hasMessageContaining("at most 3000 stops");
  }

  @ParameterizedTest
  @ValueSource(strings = {"descent", "annealing"})
  void threeOptStarAloneBalancesRoutes(String search) {
    ProblemBuilder problem = RandomProblems.uniform(2, 30, 3);
    SolverConfig config =
        SolverConfig.defaults()
            .yaml(
                "{polish: none, bounds: [], search: {type: %s, neighborhoods: [three-opt-star]}}"
                    .formatted(search));
    double reference = Solver.value(Solver.EQUITOUR.solve(problem.build(), Solver.work(5000)));
    assertThat(Solver.value(solve(problem, 1500, config))).isLessThan(1.1 * reference);
  }

  @ParameterizedTest
  @CsvSource({
    "cvrp-x/X-n101-k25.vrp, 27591, 3",
    "cvrp-x/X-n502-k39.vrp, 69226, 2",
    "solomon/C101.txt, 828.94, 1"
  })
  @EnabledIfSystemProperty(named = "equitour.data", matches = ".+")
  void itEndsNearTheBestKnown(String file, double best, double percent) {
    Path path = Path.of(System.getProperty("equitour.data"), "instances", file);
    assertThat(Solver.value(solve(Solver.EQUITOUR.read(path), 20_000, PRESET)))
        .isBetween(0.99 * best, best * (1 + percent / 100));
  }
}
