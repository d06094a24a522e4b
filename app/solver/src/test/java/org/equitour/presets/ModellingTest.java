package org.equitour.presets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.equitour.api.model.Matrix;
import org.equitour.api.model.Place;
import org.equitour.api.model.Plan;
import org.equitour.api.model.Problem;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.api.model.Route;
import org.equitour.api.model.Status;
import org.equitour.api.model.Vehicle;
import org.equitour.fixtures.RandomProblems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModellingTest {
  @Test
  void exactlyAndAtMostSoManyVehicles() {
    Plan exactly = Solver.solve(Solver.line(1, 2, 3).vehicles(2).objective("min-sum"));
    Plan atMost = Solver.solve(Solver.line(1, 2, 3).vehicles(2).objective("min-sum").minStops(0));
    assertThat(exactly.routes()).extracting(Route::distance).containsExactlyInAnyOrder(2.0, 6.0);
    assertThat(atMost.routes()).extracting(Route::distance).containsExactlyInAnyOrder(0.0, 6.0);
  }

  @Test
  void fewestAndMostStops() {
    ProblemBuilder problem = Solver.line(1, 2, 3, 4, 5, 6).vehicles(2).objective("min-sum");
    assertThat(Solver.value(Solver.solve(problem.minStops(2)))).isEqualTo(4 + 12);
    assertThat(Solver.value(Solver.solve(problem.maxStops(3)))).isEqualTo(6 + 12);
  }

  @Test
  void tightStopLimitsAreMetOnALargerProblem() {
    Plan plan = Solver.solve(RandomProblems.uniform(1, 300, 10).minStops(30).maxStops(30));
    assertThat(plan.routes())
        .hasSize(10)
        .allSatisfy(route -> assertThat(route.stops()).hasSize(30));
  }

  @Test
  void openRoutesAndOwnEndsNeedNoDummyPlaces() {
    Plan plan =
        Solver.solve(
            Solver.line(-2, -1, 1, 2, 3)
                .fleet(
                    List.of(
                        Vehicle.named("west").to(Vehicle.OPEN),
                        Vehicle.named("east").from(Vehicle.OPEN).to("3"))));
    assertThat(plan.routes())
        .extracting(Route::start, Route::stops, Route::end, Route::distance)
        .containsExactly(
            tuple("depot", List.of("-1", "-2"), null, 2.0),
            tuple(null, List.of("1", "2"), "3", 2.0));
  }

  @Test
  void serviceTimeCountsInTheDuration() {
    Plan plan =
        Solver.solve(Solver.line(2, 3).place(Place.at("slow", 1, 0).withService(100)).vehicles(2));
    assertThat(Solver.routeOf(plan, "slow").stops()).containsExactly("slow");
    assertThat(Solver.routeOf(plan, "slow").duration()).hasValue(102);
    assertThat(Solver.value(plan)).isEqualTo(102);
  }

  @Test
  void stopsArePinnedToOneVehicleOrLimitedToSeveral() {
    SplittableRandom random = new SplittableRandom(1);
    ProblemBuilder problem = Problem.builder().place("depot", 50, 50).vehicles(5);
    for (int i = 0; i < 100; i++) {
      Place place = Place.at("s" + i, random.nextInt(100), random.nextInt(100));
      problem.place(i < 10 ? place.servedBy("3") : i < 30 ? place.servedBy("1", "5") : place);
    }
    Plan plan = Solver.solve(problem);
    for (int i = 0; i < 30; i++) {
      assertThat(Solver.routeOf(plan, "s" + i).vehicle())
          .isIn(i < 10 ? List.of("3") : List.of("1", "5"));
    }
  }

  @Test
  void aRouteIsFoundThroughAMatrixThatIsMostlyHoles() {
    int size = 60;
    SplittableRandom random = new SplittableRandom(1);
    double[][] rows = holes(size);
    for (int from = 0; from < size; from++) {
      for (int extra = 0; extra < 5; extra++) {
        rows[from][random.nextInt(size)] = 1 + random.nextInt(100);
      }
      rows[from][(from + 7) % size] = 1 + random.nextInt(100);
    }
    Plan plan =
        Solver.EQUITOUR.solve(named(size).distances(Matrix.of(rows)).build(), Solver.work(100_000));
    assertThat(plan.routes().get(0).stops()).hasSize(size - 1);
    assertThat(Solver.value(plan)).isLessThanOrEqualTo(100.0 * size);
  }

  @Test
  void aStopThatCannotBeReachedIsNamed() {
    double[][] rows = holes(3);
    rows[0][1] = rows[1][0] = rows[2][0] = 1;
    Plan plan = Solver.solve(named(3).distances(Matrix.of(rows)));
    assertThat(plan.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(plan.reasons()).singleElement().asString().contains("p2");
  }

  @ParameterizedTest
  @CsvSource({
    "0, 1, 0",
    "1, 1, 2",
    "2, 1, 4",
    "3, 1, 6",
    "0, 3, 0",
    "2, 5, 4",
    "200, 1, 400",
    "200, 4, 400"
  })
  void fewStopsOrManyOnALine(int stops, int vehicles, double value) {
    Plan plan =
        Solver.solve(Solver.line(IntStream.rangeClosed(1, stops).toArray()).vehicles(vehicles));
    assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
    assertThat(plan.routes()).hasSize(vehicles);
    assertThat(Solver.value(plan)).isEqualTo(value);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 5})
  void identicalPoints(int distance) {
    ProblemBuilder problem = Problem.builder().place("depot", 0, 0).vehicles(3);
    IntStream.range(0, 100).forEach(i -> problem.place("s" + i, distance, 0));
    Plan plan = Solver.solve(problem);
    assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
    assertThat(plan.routes()).extracting(Route::distance).containsOnly(2.0 * distance);
  }

  private static double[][] holes(int size) {
    double[][] rows = new double[size][size];
    Arrays.stream(rows).forEach(row -> Arrays.fill(row, Matrix.MISSING));
    return rows;
  }

  private static ProblemBuilder named(int size) {
    ProblemBuilder problem = Problem.builder();
    IntStream.range(0, size).forEach(i -> problem.place(Place.named("p" + i)));
    return problem;
  }
}
