package org.equitour.presets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.equitour.api.InputException;
import org.equitour.api.model.Plan;
import org.equitour.api.model.Problem;
import org.equitour.api.model.Route;
import org.equitour.api.model.Status;
import org.equitour.api.model.Workload;
import org.equitour.engine.SolveOptions;
import org.equitour.engine.Solving;
import org.equitour.fixtures.RandomProblems;
import org.junit.jupiter.api.Test;

class TradeoffTest {
  private record Point(long total, long longest) {
    static Point of(double... workloads) {
      return new Point(
          Math.round(1e6 * EveryPlan.sum(workloads)), Math.round(1e6 * EveryPlan.max(workloads)));
    }

    static Point of(Plan plan) {
      return of(plan.routes().stream().mapToDouble(Route::workload).toArray());
    }
  }

  /** Five of the nine plans lie in dents of the front, where no weighted sum finds them. */
  @Test
  void findsTheWholeFrontOfATinyProblem() {
    Problem problem = RandomProblems.uniform(-2623, 6, 3).minStops(0).build();
    List<Point> front = new ArrayList<>();
    EveryPlan.of(problem, false).stream()
        .map(Point::of)
        .sorted(Comparator.comparingLong(Point::total).thenComparingLong(Point::longest))
        .filter(point -> front.isEmpty() || point.longest < front.get(front.size() - 1).longest)
        .forEachOrdered(front::add);

    List<Plan> plans = Solver.EQUITOUR.tradeoff(problem, Solver.work(12_000).threads(1), 9);

    assertThat(plans.stream().map(Point::of)).containsExactlyElementsOf(front);
  }

  @Test
  void weighsDistanceAgainstStopsAndRepeats() {
    Problem problem = RandomProblems.uniform(1, 24, 3).workload(Workload.STOPS).build();
    List<Plan> plans = Solver.EQUITOUR.tradeoff(problem, Solver.work(6000), 4);
    assertThat(plans).hasSize(4);
    assertThat(
            plans.stream().map(plan -> plan.routes().stream().mapToDouble(Route::distance).sum()))
        .isSorted()
        .doesNotHaveDuplicates();
    assertThat(plans.stream().map(plan -> -Solver.value(plan)))
        .isSorted()
        .doesNotHaveDuplicates()
        .endsWith(-8.0);
    assertThat(plans.get(3).status()).isEqualTo(Status.OPTIMAL);
    assertThat(plans.get(0).status()).isEqualTo(Status.FEASIBLE);
    assertThat(Solver.EQUITOUR.tradeoff(problem, Solver.work(6000), 4).stream().map(Plan::routes))
        .containsExactlyElementsOf(plans.stream().map(Plan::routes).toList());
  }

  @Test
  void aCancelledRunGivesThePlansSoFar() {
    Problem problem = RandomProblems.uniform(1, 60, 3).build();
    Solving solving =
        Solver.EQUITOUR.startTradeoff(
            problem, SolveOptions.defaults().timeLimit(Duration.ofDays(1)), 15);
    solving.stop();
    assertThat(solving.awaitAll()).isNotEmpty().allMatch(plan -> plan.routes().size() == 3);
  }

  @Test
  void oneVehicleHasOnePlanAndAnInfeasibleProblemItsReason() {
    assertThat(Solver.EQUITOUR.tradeoff(Solver.line(1, 2).build(), Solver.work(100), 5))
        .extracting(Solver::value)
        .containsExactly(4.0);
    Problem full = Solver.line(1, 2, 3).vehicles(2).maxStops(1).build();
    assertThat(Solver.EQUITOUR.tradeoff(full, Solver.work(100), 5))
        .singleElement()
        .matches(plan -> plan.status() == Status.INFEASIBLE && !plan.reasons().isEmpty());
    assertThatThrownBy(() -> Solver.EQUITOUR.tradeoff(full, Solver.work(100).gap(0.1), 5))
        .isInstanceOf(InputException.class);
  }
}
