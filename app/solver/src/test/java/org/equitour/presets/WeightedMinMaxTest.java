package org.equitour.presets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.equitour.api.InputException;
import org.equitour.api.model.Place;
import org.equitour.api.model.Plan;
import org.equitour.api.model.Problem;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.api.model.Route;
import org.equitour.api.model.Status;
import org.equitour.fixtures.RandomProblems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The objective of Bassot, Carpin and Basilico under the general searches. */
class WeightedMinMaxTest {
  @Test
  void theDefaultEqualsBruteForce() {
    for (int seed = 0; seed < 40; seed++) {
      Problem problem = Weighted.atRandom(RandomProblems.any(seed, 6), seed).build();
      Plan plan = Solver.EQUITOUR.solve(problem, Solver.searching(3000).threads(1).check(seed < 8));
      double least = Weighted.optimum(problem).orElse(-1);
      assertThat(plan.value().orElse(-1)).as("seed %d", seed).isCloseTo(least, within(1e-6));
      if (least >= 0) {
        assertThat(plan.bound().orElseThrow()).isLessThanOrEqualTo(least + 1e-6);
        assertThat(plan.routes().stream().mapToDouble(Route::workload).max().orElseThrow())
            .isCloseTo(least, within(1e-6));
      }
    }
  }

  @Test
  void equalWeightsScaleThePlainValue() {
    ProblemBuilder problem = RandomProblems.uniform(1, 8, 3);
    double plain = Solver.value(Solver.solve(problem));
    problem.objective("weighted-min-max");
    assertThat(Solver.value(Solver.solve(problem))).isCloseTo(plain, within(1e-9));
    problem.changePlaces(place -> place.with(Place.WEIGHT, 0.25));
    assertThat(Solver.value(Solver.solve(problem))).isCloseTo(plain / 4, within(1e-9));
  }

  @Test
  void theHeaviestRoundTripProvesThePlan() {
    Plan plan =
        Solver.solve(
            Solver.line(-10, -11, 3, 4)
                .vehicles(2)
                .changePlaces(place -> place.with(Place.WEIGHT, place.id().equals("4") ? 5 : 0.5))
                .objective("weighted-min-max"));
    assertThat(plan.bound().orElseThrow()).isCloseTo(2 * 4 * 5, within(1e-9));
    assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
  }

  @ParameterizedTest
  @CsvSource({"0, give a number above 0", "-2, give a number above 0", "1e-10, a billion times"})
  void refusesAWeightThatCannotCount(double weight, String remedy) {
    ProblemBuilder problem =
        Solver.line(1, 2, 3)
            .vehicles(2)
            .changePlaces(
                place -> place.id().equals("2") ? place.with(Place.WEIGHT, weight) : place)
            .objective("weighted-min-max");
    assertThatThrownBy(() -> Solver.solve(problem))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("stop '2'", remedy);
  }
}
