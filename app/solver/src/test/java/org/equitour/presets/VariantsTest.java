package org.equitour.presets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.equitour.api.model.Fleet;
import org.equitour.api.model.Place;
import org.equitour.api.model.Plan;
import org.equitour.api.model.Problem;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.api.model.Route;
import org.equitour.api.model.Status;
import org.equitour.api.model.Vehicle;
import org.equitour.api.model.Workload;
import org.equitour.fixtures.BruteForce;
import org.equitour.fixtures.RandomProblems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Capacities and times, alone and together, under every objective and workload. */
class VariantsTest {
  @Property(seed = "1")
  void theDefaultSolverFindsTheOptimum(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    ProblemBuilder builder = RandomProblems.any(seed, 7);
    int rules = 1 + random.nextInt(3);
    boolean timed = rules >= 2;
    if (rules % 2 == 1 && builder.build().stops().length > 0) {
      int share = 5 * builder.places().size() / builder.fleet().size();
      builder
          .fleet(
              builder.fleet().stream()
                  .map(v -> v.with(Vehicle.CAPACITY, share + random.nextInt(9)))
                  .toList())
          .variant("capacities");
    }
    if (timed) {
      addTimes(builder, random);
    }
    Problem problem = builder.build();
    BruteForce oracle =
        new BruteForce(
            problem,
            (vehicle, places) ->
                fits(problem, vehicle, places)
                    && (!timed || waiting(problem, vehicle, places) >= 0),
            (vehicle, places) ->
                timed && problem.workload() == Workload.DURATION
                    ? waiting(problem, vehicle, places)
                    : 0);

    Solver.assertOptimal(problem, oracle, Solver.EQUITOUR.solve(problem, Solver.searching(10_000)));
    Solver.assertProven(problem, oracle);
  }

  private static void addTimes(ProblemBuilder builder, SplittableRandom random) {
    if (!builder.build().travel().timed()) {
      builder.speed(1);
    }
    builder
        .variant("time-windows")
        .changePlaces(
            place -> {
              int opens = random.nextInt(200);
              return random.nextInt(3) == 0 || place.id().startsWith("D")
                  ? place
                  : place
                      .with(Place.EARLIEST, opens)
                      .with(Place.LATEST, opens + 30.5 + random.nextInt(200));
            });
    if (random.nextBoolean()) {
      builder.vehicleValue(Vehicle.MAX_DURATION, 250.5 + random.nextInt(200));
    }
  }

  private static boolean fits(Problem problem, int vehicle, int[] places) {
    return Arrays.stream(places)
            .mapToDouble(place -> problem.places().get(place).values().get(Place.DEMAND))
            .sum()
        <= problem.fleet().vehicle(vehicle).values().getOrDefault(Vehicle.CAPACITY, 1e9);
  }

  /** Drives a route from time 0, and returns the seconds of waiting, or -1 if it breaks a rule. */
  private static double waiting(Problem problem, int vehicle, int[] places) {
    double now = 0;
    double waiting = 0;
    int at = problem.fleet().start(vehicle);
    for (int next : places) {
      Place stop = problem.places().get(next);
      now += at == Fleet.OPEN ? 0 : problem.travel().duration(at, next);
      double early = Math.max(0, stop.values().getOrDefault(Place.EARLIEST, 0.0) - now);
      if (now > stop.values().getOrDefault(Place.LATEST, 1e9)) {
        return -1;
      }
      waiting += early;
      now += early + stop.service();
      at = next;
    }
    int end = problem.fleet().end(vehicle);
    now += end == Fleet.OPEN || places.length == 0 ? 0 : problem.travel().duration(at, end);
    return now <= problem.fleet().vehicle(vehicle).values().getOrDefault(Vehicle.MAX_DURATION, 1e9)
        ? waiting
        : -1;
  }

  private static ProblemBuilder withDemands(int... demands) {
    ProblemBuilder problem = Problem.builder().place("depot", 0, 0).variant("capacities");
    for (int i = 0; i < demands.length; i++) {
      problem.place(Place.at("s" + i, i + 1, 0).with(Place.DEMAND, demands[i]));
    }
    return problem.vehicles(2).vehicleValue(Vehicle.CAPACITY, 10);
  }

  private static String reasons(ProblemBuilder problem, Status status) {
    Plan plan = Solver.solve(problem);
    assertThat(plan.status()).isEqualTo(status);
    return String.join("\n", plan.reasons());
  }

  @Test
  void demandsThatCannotFitAreProvedSo() {
    assertThat(reasons(withDemands(3, 11), Status.INFEASIBLE))
        .contains("stop 's1' has a demand of 11");
    assertThat(reasons(withDemands(7, 7, 7), Status.INFEASIBLE))
        .contains("add up to 21, but the capacities to 20");
  }

  @Test
  void whenNoPlanExistsTheStopsAndTheRuleInTheWayAreNamed() {
    assertThat(reasons(withDemands(6, 6, 6), Status.INFEASIBLE))
        .contains("add up to 12, but the capacity is 10")
        .containsPattern("'s\\d'");
  }

  private static ProblemBuilder withWindow(int opens, int closes) {
    return Problem.builder()
        .place("depot", 0, 0)
        .place(Place.at("shop", 30, 0).with(Place.EARLIEST, opens).with(Place.LATEST, closes))
        .variant("time-windows");
  }

  @Test
  void aStopThatCannotBeServedInTimeIsNamed() {
    assertThat(reasons(withWindow(0, 20), Status.INFEASIBLE))
        .contains("'shop'", "arrives at 30 s, but the window closes at 20 s");
    assertThat(reasons(withWindow(0, 99).vehicleValue(Vehicle.MAX_DURATION, 50), Status.INFEASIBLE))
        .contains("'shop'", "takes 60 s, but max-duration is 50 s");
  }

  @Test
  void aLateDepartureSavesTheWaiting() {
    Route early = Solver.solve(withWindow(100, 200)).routes().get(0);
    Route late =
        Solver.solve(withWindow(100, 200).variant("time-windows:departure=late")).routes().get(0);

    assertThat(List.of(early.departure(), early.times().get(0), early.workload()))
        .containsExactly(0.0, 100.0, 130.0);
    assertThat(List.of(late.departure(), late.times().get(0), late.workload()))
        .containsExactly(70.0, 100.0, 60.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"min-sum", "min-max"})
  void withVehiclesToSpareTheFirstPlanIsValid(String objective) {
    Problem problem =
        RandomProblems.uniform(1, 1000, 150)
            .minStops(0)
            .objective(objective)
            .changePlaces(place -> place.withService(200))
            .variant("time-windows")
            .vehicleValue(Vehicle.MAX_DURATION, 5000)
            .build();

    assertThat(Solver.EQUITOUR.solve(problem, Solver.work(0)).status()).isEqualTo(Status.FEASIBLE);
  }

  @Test
  void threadsThatShareAPlanKeepItValidAndRepeatable() {
    Problem problem =
        RandomProblems.uniform(1, 200, 40)
            .changePlaces(place -> place.with(Place.DEMAND, 1))
            .vehicleValue(Vehicle.CAPACITY, 8)
            .variant("capacities")
            .objective("min-sum")
            .build();

    Plan plan = Solver.EQUITOUR.solve(problem, Solver.work(20_000).threads(3));

    assertThat(plan.routes()).allMatch(route -> route.stops().size() <= 8);
    assertThat(Solver.value(plan))
        .isLessThan(0.97 * Solver.value(Solver.EQUITOUR.solve(problem, Solver.work(0))));
    assertThat(Solver.EQUITOUR.solve(problem, Solver.work(20_000).threads(3)).routes())
        .isEqualTo(plan.routes());
  }
}
