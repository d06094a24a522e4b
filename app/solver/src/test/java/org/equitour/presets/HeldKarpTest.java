package org.equitour.presets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.equitour.api.InputException;
import org.equitour.api.model.FixedEdges;
import org.equitour.api.model.Plan;
import org.equitour.api.model.Problem;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.api.model.Status;
import org.equitour.api.model.Vehicle;
import org.equitour.engine.SolveOptions;
import org.equitour.engine.SolverConfig;
import org.equitour.fixtures.BruteForce;
import org.equitour.fixtures.RandomProblems;
import org.junit.jupiter.api.Test;

class HeldKarpTest {
  private static double bound(Problem problem) {
    SolverConfig preset = SolverConfig.defaults().preset("held-karp");
    Plan plan = Solver.EQUITOUR.bound(problem, SolveOptions.defaults().config(preset));
    return plan.status() == Status.INFEASIBLE
        ? Double.POSITIVE_INFINITY
        : plan.bound().orElseThrow();
  }

  /** The problems have paths, open ends, directions, missing arcs and all workloads. */
  @Test
  void neverExceedsTheOptimumOfOneVehicleAndNearlyAlwaysMeetsIt() {
    int feasible = 0;
    int met = 0;
    for (int seed = 0; seed < 300; seed++) {
      Problem problem = RandomProblems.any(seed, 6).objective("min-sum").build();
      if (problem.fleet().size() == 1) {
        double optimum = new BruteForce(problem).minSum().orElse(Double.POSITIVE_INFINITY);
        double bound = bound(problem);
        assertThat(bound).as("seed %d", seed).isLessThanOrEqualTo(optimum * (1 + 1e-12));
        feasible += Double.isFinite(optimum) ? 1 : 0;
        met += Double.isFinite(optimum) && bound >= 0.999 * optimum ? 1 : 0;
      }
    }
    assertThat(met).isGreaterThan(50).isGreaterThan(feasible * 9 / 10);
  }

  /** A path between two places is a tour with one fixed edge, which the search must keep too. */
  @Test
  void staysJustBelowALongPathWithFixedEnds() {
    Problem problem =
        RandomProblems.uniform(1, 250, 1)
            .fleet(List.of(Vehicle.named("v").from("0").to("1")))
            .objective("min-sum")
            .build();
    SolverConfig lkh = SolverConfig.defaults().preset("lkh");
    Plan plan = Solver.EQUITOUR.solve(problem, Solver.work(10_000).threads(1).config(lkh));
    assertThat(plan.routes().get(0).end()).isEqualTo("1");
    assertThat(bound(problem) / Solver.value(plan)).isStrictlyBetween(0.98, 1.0);
  }

  @Test
  void countsFixedEdges() {
    List<FixedEdges.Edge> zigzag =
        List.of(
            new FixedEdges.Edge("1", "9"),
            new FixedEdges.Edge("9", "2"),
            new FixedEdges.Edge("2", "8"));
    ProblemBuilder problem = Solver.line(1, 2, 5, 8, 9).objective("min-sum");
    assertThat(bound(problem.build())).isCloseTo(18, within(1e-4));
    problem.attach(FixedEdges.class, new FixedEdges(zigzag)).variant("fixed-edges");
    assertThat(bound(problem.build())).isCloseTo(1 + 8 + 7 + 6 + 8, within(1e-4));
  }

  @Test
  void refusesAFleet() {
    assertThatThrownBy(() -> bound(Solver.line(1, 2, 3).vehicles(2).build()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("one-tree");
  }
}
