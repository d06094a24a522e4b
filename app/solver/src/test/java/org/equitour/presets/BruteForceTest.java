package org.equitour.presets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.equitour.api.InputException;
import org.equitour.api.model.FixedEdges;
import org.equitour.api.model.Plan;
import org.equitour.api.model.Problem;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.api.model.Status;
import org.equitour.engine.SolveOptions;
import org.equitour.engine.SolverConfig;
import org.equitour.fixtures.BruteForce;
import org.equitour.fixtures.RandomProblems;

/** The solver against brute force, on up to eight stops and across all options of the model. */
class BruteForceTest {
  @Property(seed = "1")
  void theDefaultSolverFindsTheOptimum(@ForAll long seed) {
    Problem problem = RandomProblems.any(seed, 8).build();
    Plan plan = Solver.EQUITOUR.solve(problem, Solver.searching(10_000));
    Solver.assertOptimal(problem, new BruteForce(problem), plan);
  }

  @Property(tries = 30, seed = "2")
  void soItDoesWithAFixedEdge(@ForAll long seed) {
    ProblemBuilder builder = RandomProblems.uniform(seed, 7, 1 + Math.floorMod(seed, 3));
    Problem problem =
        builder
            .variant("fixed-edges")
            .attach(FixedEdges.class, new FixedEdges(List.of(new FixedEdges.Edge("1", "2"))))
            .build();
    BruteForce oracle =
        new BruteForce(
            problem,
            (vehicle, places) -> {
              List<Integer> route = Arrays.stream(places).boxed().toList();
              return route.contains(1) == route.contains(2)
                  && Math.abs(route.indexOf(1) - route.indexOf(2)) <= 1;
            });
    Solver.assertOptimal(problem, oracle, Solver.EQUITOUR.solve(problem, Solver.searching(5000)));
    Solver.assertProven(problem, oracle);
  }

  @Property(tries = 12, seed = "3")
  void theMemeticSearchFindsTheLeastTotal(@ForAll long seed) {
    Problem problem =
        RandomProblems.uniform(seed, 7, 2 + Math.floorMod(seed, 2)).objective("min-sum").build();
    SolveOptions options = Solver.work(20_000).config(SolverConfig.defaults().preset("memetic"));
    Solver.assertOptimal(problem, new BruteForce(problem), Solver.EQUITOUR.solve(problem, options));
  }

  @Property(seed = "4")
  void everyPresetGivesACheckedAnswerOrARefusal(@ForAll long seed, @ForAll boolean memetic) {
    Problem problem = RandomProblems.any(seed, 8).build();
    SolveOptions options =
        Solver.work(2000).config(SolverConfig.defaults().preset(memetic ? "memetic" : "descent"));
    OptionalDouble leastTotal = new BruteForce(problem).minSum();
    try {
      Plan plan = Solver.EQUITOUR.solve(problem, options);
      plan.balance()
          .ifPresent(
              balance ->
                  assertThat(balance.total()).isGreaterThan(leastTotal.orElseThrow() - 1e-6));
      assertThat(plan.status() == Status.INFEASIBLE && leastTotal.isPresent()).isFalse();
    } catch (InputException refusal) {
      assertThat(problem.fleet().size()).isOne();
      assertThat(refusal)
          .hasMessageContaining("route-exchange")
          .hasMessageContaining("two or more vehicles");
    }
  }
}
