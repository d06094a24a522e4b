package org.equitour.presets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.equitour.api.model.Balance;
import org.equitour.api.model.Plan;
import org.equitour.api.model.Problem;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.api.model.Route;
import org.equitour.api.model.Status;
import org.equitour.engine.Equitour;
import org.equitour.engine.SolveOptions;
import org.equitour.engine.SolverConfig;
import org.equitour.fixtures.BruteForce;

/** The built-in solver under a work budget. */
final class Solver {
  static final Equitour EQUITOUR = Equitour.create();

  private Solver() {}

  static SolveOptions work(long iterations) {
    return SolveOptions.defaults().iterations(iterations).threads(2);
  }

  /** As {@link #work}, but tiny problems too are left to the searches for larger ones. */
  static SolveOptions searching(long iterations) {
    return work(iterations).config(SolverConfig.defaults().set("search.of.0.steps=0"));
  }

  static Plan solve(ProblemBuilder problem) {
    return EQUITOUR.solve(problem.build(), work(20_000));
  }

  static double value(Plan plan) {
    return plan.value().orElseThrow();
  }

  static void assertOptimal(Problem problem, BruteForce oracle, Plan plan) {
    if (oracle.minSum().isEmpty()) {
      assertThat(plan.status()).isIn(Status.INFEASIBLE, Status.UNKNOWN);
      assertThat(plan.reasons()).isNotEmpty();
      return;
    }
    assertThat(plan.status()).isIn(Status.OPTIMAL, Status.FEASIBLE);
    Balance balance = plan.balance().orElseThrow();
    if (problem.objective().equals("min-sum")) {
      assertThat(value(plan)).isCloseTo(oracle.minSum().orElseThrow(), within(1e-6));
    } else {
      BruteForce.Totals best = oracle.minMax().orElseThrow();
      assertThat(value(plan)).isCloseTo(best.longest(), within(1e-6));
      assertThat(balance.total())
          .as("the total, which breaks ties")
          .isCloseTo(best.total(), within(1e-6));
    }
    assertThat(plan.bound().orElseThrow()).isLessThanOrEqualTo(value(plan));
  }

  /** Asserts that the default solver proves the optimum, or that there is no plan. */
  static void assertProven(Problem problem, BruteForce oracle) {
    Plan plan = EQUITOUR.solve(problem, work(20_000));
    assertOptimal(problem, oracle, plan);
    assertThat(plan.status())
        .isEqualTo(oracle.minSum().isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
  }

  static Route routeOf(Plan plan, String stop) {
    return plan.routes().stream()
        .filter(route -> route.stops().contains(stop))
        .findFirst()
        .orElseThrow();
  }

  /** Returns a depot at 0, and stops named after their positions on a line. */
  static ProblemBuilder line(int... positions) {
    ProblemBuilder problem = Problem.builder().place("depot", 0, 0);
    Arrays.stream(positions).forEach(x -> problem.place(String.valueOf(x), x, 0));
    return problem;
  }
}
