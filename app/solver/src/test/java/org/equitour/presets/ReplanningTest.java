package org.equitour.presets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.equitour.api.InputException;
import org.equitour.api.model.Assignment;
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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReplanningTest {
  private final List<String> warnings = new ArrayList<>();

  private static Assignment route(String vehicle, String... stops) {
    return new Assignment(vehicle, List.of(stops));
  }

  private static SolveOptions from(Assignment... routes) {
    return Solver.work(5000).startFrom("monday", List.of(routes));
  }

  private static List<Assignment> routesOf(Plan plan) {
    return plan.routes().stream()
        .map(route -> new Assignment(route.vehicle(), route.stops()))
        .toList();
  }

  private Plan solve(ProblemBuilder problem, SolveOptions options) {
    return Solver.EQUITOUR.withWarnings(warnings::add).solve(problem.build(), options);
  }

  @Test
  void aWarmStartInsertsAndDropsStopsSaysSoAndSearchesOn() {
    Plan plan =
        solve(
            Solver.line(-2, -1, 1, 2).vehicles(2),
            from(route("1", "-2", "2", "7"), route("2", "1"), route("3", "8")));

    assertThat(Solver.value(plan)).isEqualTo(4);
    assertThat(warnings)
        .containsExactly(
            "monday: dropped, as the problem has no such stop: stops '7', '8'",
            "monday: inserted, as the plan lacks them: stop '-1'",
            "monday: shared out, as the fleet has no such vehicle: route '3'");
  }

  @Test
  void theResultIsNoWorseThanTheStart() {
    ProblemBuilder problem = RandomProblems.uniform(1, 150, 4);
    Plan good = solve(problem, Solver.work(30_000));

    Plan again = solve(problem, Solver.work(300).startFrom("good", routesOf(good)));

    assertThat(Solver.value(again)).isLessThanOrEqualTo(Solver.value(good));
    assertThat(Solver.value(solve(problem, Solver.work(300)))).isGreaterThan(Solver.value(good));
    assertThat(warnings).isEmpty();
  }

  @Test
  void aRouteThatBreaksARuleIsNamedAndMended() {
    Plan plan =
        solve(
            Solver.line(1, 2, 3, 4).vehicles(2).maxStops(2),
            from(route("1", "1", "2", "3"), route("2", "4")));

    assertThat(plan.routes()).allMatch(route -> route.stops().size() == 2);
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("monday: to be mended", "'1'", "3 stops");
  }

  @Test
  void whatCannotBeMeantIsRefused() {
    ProblemBuilder problem = Solver.line(1, 2).vehicles(2);
    Map.of(
            from(route("1", "1"), route("2", "1")),
                "route '2' visits stop '1', which route '1' has already served",
            from(route("1", "1"), route("1", "2")), "route '1' is given twice",
            from(route("1", "x")), "none of its stops, such as 'x', is in the problem",
            from(route("1", "1")).lock("2"), "route '2' cannot be locked",
            from(route("1", "1")).lock("1", 2), "has 1 stop, so its first 2 cannot be locked",
            from(route("1", "1")).lock("1").check(true), "a checked run cannot have locks")
        .forEach(
            (options, message) ->
                assertThatThrownBy(() -> solve(problem, options))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(message));
  }

  @Test
  void aNewStopWithNoFreeRouteIsProvedInfeasible() {
    Plan plan = solve(Solver.line(1, 2), from(route("1", "1")).lock("1"));

    assertThat(plan.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(plan.reasons()).singleElement().asString().contains("stop '2' is locked");
  }

  @Test
  void soIsALockedRouteThatBreaksARule() {
    ProblemBuilder problem =
        Solver.line(-5, 5)
            .vehicles(2)
            .minStops(0)
            .variant("time-windows")
            .vehicleValue(Vehicle.MAX_DURATION, 15);

    Plan plan = solve(problem, from(route("1", "-5", "5")).lock("1"));

    assertThat(plan.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(plan.reasons())
        .singleElement()
        .asString()
        .contains("route '1' is locked", "takes 20 s");
  }

  @Property(tries = 60, seed = "1")
  void theBestPlanThatKeepsTheLocksIsFound(@ForAll long seed) {
    ProblemBuilder builder =
        RandomProblems.uniform(seed, 7, 3).objective(seed % 2 == 0 ? "min-max" : "min-sum");
    int first = 1 + Math.floorMod(seed, 3);
    int[] head = IntStream.rangeClosed(3, 2 + first).toArray();
    Problem problem = builder.build();
    BruteForce oracle =
        new BruteForce(
            problem,
            (vehicle, places) ->
                switch (vehicle) {
                  case 0 -> Arrays.equals(places, new int[] {2, 1});
                  case 1 -> Arrays.equals(Arrays.copyOf(places, first), head);
                  default -> true;
                });

    Plan plan =
        solve(
            builder,
            from(route("1", "2", "1"), route("2", "3", "4", "5")).lock("1").lock("2", first));

    Solver.assertOptimal(problem, oracle, plan);
  }

  @ParameterizedTest
  @CsvSource({"default, 3", "default, 20", "descent, 3", "memetic, 3"})
  void everySearchKeepsLocksAndImprovesTheRest(String preset, int vehicles) {
    ProblemBuilder problem =
        RandomProblems.uniform(2, 120, vehicles).objective("min-sum").maxStops(150 / vehicles);
    List<Assignment> poor =
        IntStream.range(0, vehicles)
            .mapToObj(
                v ->
                    new Assignment(
                        String.valueOf(v + 1),
                        IntStream.iterate(v + 1, s -> s <= 120, s -> s + vehicles)
                            .mapToObj(String::valueOf)
                            .toList()))
            .toList();

    Plan plan =
        solve(
            problem,
            Solver.work(10_000)
                .config(SolverConfig.defaults().preset(preset))
                .startFrom("poor", poor)
                .lock("1")
                .lock("2", 3));

    assertThat(plan.routes().get(0).stops()).isEqualTo(poor.get(0).stops());
    assertThat(plan.routes().get(1).stops().subList(0, 3))
        .isEqualTo(poor.get(1).stops().subList(0, 3));
    assertThat(Solver.value(plan))
        .isLessThan(0.7 * Solver.value(Solver.EQUITOUR.evaluate(problem.build(), poor)));
  }
}
