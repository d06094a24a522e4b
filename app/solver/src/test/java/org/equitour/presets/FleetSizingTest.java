package org.equitour.presets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.equitour.api.InputException;
import org.equitour.api.model.Plan;
import org.equitour.api.model.Problem;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.api.model.Status;
import org.equitour.api.model.Vehicle;
import org.equitour.fixtures.BruteForce;
import org.equitour.fixtures.RandomProblems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FleetSizingTest {
  private static ProblemBuilder shifts(long seed, int stops, int vehicles) {
    return RandomProblems.uniform(seed, stops, vehicles)
        .minStops(0)
        .objective("min-max")
        .vehicleValue(Vehicle.MAX_DURATION, 1900)
        .variant("time-windows");
  }

  private static Plan fewest(ProblemBuilder problem) {
    return Solver.EQUITOUR.solve(problem.build(), Solver.work(20_000).fewestVehicles(true));
  }

  @Property(tries = 30, seed = "1")
  void theFewestVehiclesAreFoundAndThenBalanced(@ForAll long seed) {
    Plan plan = fewest(shifts(seed, 7, 7));

    for (int vehicles = 1; vehicles <= 7; vehicles++) {
      Problem problem = shifts(seed, 7, vehicles).build();
      BruteForce oracle =
          new BruteForce(
              problem, (vehicle, places) -> BruteForce.workload(problem, vehicle, places) <= 1900);
      if (oracle.minSum().isPresent()) {
        assertThat(plan.routes()).hasSize(vehicles);
        Solver.assertOptimal(problem, oracle, plan);
        return;
      }
    }
    assertThat(plan.status()).isEqualTo(Status.INFEASIBLE);
  }

  @Test
  void aLimitOnStopsSizesTheFleetToo() {
    Plan plan = fewest(RandomProblems.uniform(1, 100, 100).minStops(0).maxStops(9));

    assertThat(plan.routes()).hasSize(12);
    assertThat(plan.run().iterations()).isLessThan(21_000);
  }

  /** Travel takes less than a service, so a shift holds exactly nine stops. */
  @ParameterizedTest
  @ValueSource(strings = {"min-max", "min-sum"})
  void aTightFleetNeedsNoSearch(String objective) {
    Problem problem =
        RandomProblems.uniform(1, 900, 900)
            .changePlaces(place -> place.withService(100_000))
            .minStops(0)
            .objective(objective)
            .vehicleValue(Vehicle.MAX_DURATION, 999_999)
            .variant("time-windows")
            .build();

    Plan plan = Solver.EQUITOUR.solve(problem, Solver.work(0).fewestVehicles(true));

    assertThat(plan.routes()).hasSize(100);
  }

  /** A shift holds exactly 700 stops, so doubling the fleet would end at eight vehicles. */
  @Test
  void aTightFleetOfLongRoutesNeedsNoSearch() {
    Problem problem =
        RandomProblems.uniform(1, 3500, 100)
            .changePlaces(place -> place.withService(1_000_000))
            .minStops(0)
            .vehicleValue(Vehicle.MAX_DURATION, 700_999_999)
            .variant("time-windows")
            .build();

    Plan plan = Solver.EQUITOUR.solve(problem, Solver.work(0).fewestVehicles(true));

    assertThat(plan.status()).isEqualTo(Status.FEASIBLE);
    assertThat(plan.routes()).hasSize(5);
  }

  @Test
  void vehiclesThatDifferAreRefused() {
    ProblemBuilder problem =
        Solver.line(1, 2)
            .minStops(0)
            .fleet(List.of(Vehicle.named("a"), Vehicle.named("b").to(Vehicle.OPEN)));

    assertThatThrownBy(() -> fewest(problem))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("only if they are alike");
  }
}
