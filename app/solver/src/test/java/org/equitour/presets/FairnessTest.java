package org.equitour.presets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.equitour.api.model.Plan;
import org.equitour.api.model.Problem;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.api.model.Route;
import org.equitour.api.model.Status;
import org.equitour.api.model.Workload;
import org.equitour.fixtures.RandomProblems;
import org.junit.jupiter.api.Test;

class FairnessTest {
  @Test
  void finishingEarliestNeedsNoWeights() {
    Plan fair = Solver.solve(Solver.line(-10, 9, 10).vehicles(2).minStops(0));
    Plan cheap = Solver.solve(Solver.line(-10, 9, 10).vehicles(1));
    assertThat(fair.objective()).isEqualTo("min-max");
    assertThat(Solver.value(fair)).isEqualTo(20);
    assertThat(cheap.objective()).isEqualTo("min-sum");
    assertThat(Solver.value(cheap)).isEqualTo(40);
  }

  @Test
  void routesBelowTheLongestAreStillAsShortAsTheyCanBe() {
    // One far stop fixes the longest route. The others lie on a circle, whose best tour is known.
    ProblemBuilder problem = Problem.builder().place("depot", 0, 0).place("far", -5000, 0);
    for (int i = 1; i < 40; i++) {
      problem.place(
          "s" + i, 100 - 100 * Math.cos(i * Math.PI / 20), 100 * Math.sin(i * Math.PI / 20));
    }
    Plan plan = Solver.solve(problem.vehicles(3).minStops(0));
    assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
    assertThat(plan.balance().orElseThrow().total())
        .isCloseTo(10_000 + 40 * 200 * Math.sin(Math.PI / 40), within(1e-6));
  }

  @Property(tries = 15, seed = "1")
  void oneMoreVehicleThatMayStayIdleIsNeverWorse(@ForAll long seed) {
    double before = Double.POSITIVE_INFINITY;
    for (int vehicles = 1; vehicles <= 6; vehicles++) {
      double value =
          Solver.value(
              Solver.solve(
                  RandomProblems.uniform(seed, 14, vehicles).minStops(0).objective("min-max")));
      assertThat(value).isLessThanOrEqualTo(before + 1e-9);
      before = value;
    }
  }

  @Test
  void whatIsBalancedIsChosenApartFromTheObjective() {
    Plan plan = Solver.solve(Solver.line(-100, 1, 2, 3, 4, 5).vehicles(2).workload(Workload.STOPS));
    assertThat(plan.routes()).extracting(Route::workload).containsExactly(3.0, 3.0);
    assertThat(plan.routes()).extracting(Route::distance).containsExactlyInAnyOrder(204.0, 10.0);
  }
}
