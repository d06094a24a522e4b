package org.equitour.presets;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.equitour.api.model.Assignment;
import org.equitour.api.model.Plan;
import org.equitour.api.model.Problem;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.engine.SolveOptions;
import org.equitour.engine.SolverConfig;
import org.equitour.fixtures.BruteForce;
import org.equitour.fixtures.RandomProblems;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The presets hsnr and itsha, and their ablations. */
class OnePlanMethodsTest {
  private static SolveOptions preset(String name, long iterations, String... changes) {
    SolverConfig config = SolverConfig.defaults().preset(name);
    for (String change : changes) {
      config = config.set(change);
    }
    return Solver.work(iterations).config(config);
  }

  @Property(tries = 12, seed = "1")
  void itshaSolvesSmallProblemsOfAnyKind(@ForAll long seed) {
    Problem problem = RandomProblems.any(seed, 6).build();
    Plan plan = Solver.EQUITOUR.solve(problem, preset("itsha", 4_000));
    Solver.assertOptimal(problem, new BruteForce(problem), plan);
  }

  @ParameterizedTest
  @CsvSource({"min-max, 3", "min-sum, 3", "min-max, 1"})
  void hsnrMeetsTheOptimumOfASmallProblem(String objective, int vehicles) {
    Problem problem = RandomProblems.uniform(5, 8, vehicles).objective(objective).build();
    Plan plan = Solver.EQUITOUR.solve(problem, preset("hsnr", 6_000));
    Solver.assertOptimal(problem, new BruteForce(problem), plan);
  }

  @Property(tries = 5, seed = "2")
  void theEdgeAssemblyOfHsnrKeepsTheStopsOfEachRouteAndLengthensNone(@ForAll long seed) {
    Problem problem = RandomProblems.uniform(seed, 40, 2 + Math.floorMod(seed, 12)).build();
    String eax = "search={type: each-route, tour: {type: memetic, population: 10, children: 5}}";
    Plan before = Solver.EQUITOUR.solve(problem, preset("hsnr", 500, "search=descent"));
    List<Assignment> start =
        before.routes().stream()
            .map(route -> new Assignment(route.vehicle(), route.stops()))
            .toList();
    Plan after =
        Solver.EQUITOUR.solve(problem, preset("hsnr", 2_000, eax).startFrom("start", start));
    for (int route = 0; route < start.size(); route++) {
      assertThat(after.routes().get(route).stops())
          .containsExactlyInAnyOrderElementsOf(start.get(route).stops());
      assertThat(after.routes().get(route).workload())
          .isLessThanOrEqualTo(before.routes().get(route).workload() + 1e-6);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"hsnr", "itsha"})
  void locksAreKept(String name) {
    Problem problem = RandomProblems.uniform(2, 12, 3).build();
    List<Assignment> start =
        List.of(
            new Assignment(problem.fleet().vehicle(0).id(), List.of("1", "2", "3")),
            new Assignment(problem.fleet().vehicle(1).id(), List.of("4", "5", "6")));
    SolveOptions options =
        preset(name, 2_000)
            .startFrom("start", start)
            .lock(problem.fleet().vehicle(0).id())
            .lock(problem.fleet().vehicle(1).id(), 2);
    Plan plan = Solver.EQUITOUR.solve(problem, options);
    assertThat(plan.routes().get(0).stops()).containsExactly("1", "2", "3");
    assertThat(plan.routes().get(1).stops()).startsWith("4", "5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          hsnr  | search.improve.other.searches.1.candidates=nearest:count=40
          hsnr  | search.improve.other.searches.1.candidates=nearest:count=1000
          hsnr  | search.improve.other.searches.0.start.route=shortest
          hsnr  | search.improve.other.searches.1.improve.0.tour=two-opt
          hsnr  | search.improve.other.searches.1.improve.0.tour=lin-kernighan
          itsha | search.neighborhoods=[segment-insert]
          itsha | search.candidates.count=5
          itsha | search.adapt=false
          itsha | search.shakes=0
          itsha | search.cluster=false
          """)
  void anAblationIsOneSetting(String name, String change) {
    Problem problem = RandomProblems.uniform(3, 7, 2).build();
    Plan plan = Solver.EQUITOUR.solve(problem, preset(name, 3_000, change));
    Solver.assertOptimal(problem, new BruteForce(problem), plan);
  }

  @ParameterizedTest
  @EnabledIfSystemProperty(named = "equitour.data", matches = ".+")
  @CsvSource({"11a, 196, 77", "11b, 135, 73", "12a, 198, 77", "12b, 2295, 983", "16, 241, 94"})
  void itshaMeetsTheOptimaOfItsFirstSet(String name, double minSum, double minMax) {
    Path file =
        Path.of(System.getProperty("equitour.data"), "instances/mtsp/itsha-set1", name + ".tsp");
    ProblemBuilder problem = Solver.EQUITOUR.read(file).vehicles(3);
    SolveOptions options = preset("itsha", 20_000);
    assertThat(Solver.value(Solver.EQUITOUR.solve(problem.objective("min-sum").build(), options)))
        .isEqualTo(minSum);
    assertThat(Solver.value(Solver.EQUITOUR.solve(problem.objective("min-max").build(), options)))
        .isEqualTo(minMax);
  }
}
