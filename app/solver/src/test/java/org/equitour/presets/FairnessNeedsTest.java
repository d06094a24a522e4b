package org.equitour.presets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.equitour.api.model.Assignment;
import org.equitour.api.model.Balance;
import org.equitour.api.model.Plan;
import org.equitour.api.model.Problem;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.api.model.Route;
import org.equitour.api.model.Status;
import org.equitour.api.model.Workload;
import org.equitour.fixtures.BruteForce;
import org.equitour.fixtures.RandomProblems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a user expects of each measure of fairness. */
class FairnessNeedsTest {
  private static Plan solve(ProblemBuilder problem, String objective) {
    return Solver.EQUITOUR.solve(problem.objective(objective).build(), Solver.work(4000));
  }

  private static Balance balance(Plan plan) {
    return plan.balance().orElseThrow();
  }

  /** The far stop takes 20, and the other three take 6, or 8 with a detour. */
  private static ProblemBuilder lopsided() {
    return Solver.line(-10, 1, 2, 3).vehicles(2);
  }

  @Test
  void leximaxHasNoPlateauBelowTheLongestRoute() {
    ProblemBuilder problem =
        Problem.builder()
            .place("depot", 0, 0)
            .place("far", -3, 0)
            .place("a", 1, 0)
            .place("b", 0.8, 0.6)
            .place("c", 0.8, -0.6)
            .vehicles(4)
            .minStops(0);
    Plan plan = solve(problem, "leximax");
    assertThat(plan.routes())
        .extracting(route -> Math.round(1e6 * route.workload()) / 1e6)
        .containsExactlyInAnyOrder(6.0, 2.0, 2.0, 2.0);
    assertThat(balance(solve(problem, "min-max")).shortest()).isZero();
  }

  @Test
  void leximaxIsMinMaxAmongTheRoutesThatAFarStopLeaves() {
    Plan rest = Solver.solve(RandomProblems.uniform(3, 40, 3));
    Plan plan =
        Solver.solve(
            RandomProblems.uniform(3, 40, 4).place("far", 9000, 9000).objective("leximax"));
    double second = plan.routes().stream().mapToDouble(Route::workload).sorted().toArray()[2];
    assertThat(second).isLessThan(1.02 * Solver.value(rest));
    assertThat(plan.gap().orElseThrow()).isCloseTo(0, within(1e-9));
    assertThat(plan.status()).as("only the longest is proven").isEqualTo(Status.FEASIBLE);
  }

  @Test
  void rangeTakesNoDetourEvenFromAPlanThatHasOne() {
    Problem problem = lopsided().maxStops(3).objective("range").build();
    List<Assignment> padded =
        List.of(new Assignment("1", List.of("-10")), new Assignment("2", List.of("2", "1", "3")));
    Plan given = Solver.EQUITOUR.evaluate(problem, padded);
    assertThat(Solver.value(given)).isEqualTo(12);
    assertThat(given.notes()).singleElement().asString().contains("route '2'", "shorter by 2");

    Plan plan = Solver.EQUITOUR.solve(problem, Solver.work(2000).startFrom("padded", padded));
    assertThat(Solver.value(plan)).isEqualTo(14);
    assertThat(plan.notes()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 4000})
  void rangeLeavesNoReversalThatShortensALongRoute(int iterations) {
    Problem problem =
        RandomProblems.uniform(5, 120, 3).place("far", 500, 4000).objective("range").build();
    Plan plan = Solver.EQUITOUR.solve(problem, Solver.work(iterations));
    for (Route route : plan.routes()) {
      int[] stops = route.stops().stream().mapToInt(problem::indexOf).toArray();
      for (int i = 0; i < stops.length; i++) {
        for (int j = i + 1; j < stops.length; j++) {
          int from = i;
          int to = j;
          int[] turned =
              IntStream.range(0, stops.length)
                  .map(at -> stops[at < from || at > to ? at : from + to - at])
                  .toArray();
          assertThat(BruteForce.workload(problem, 0, turned))
              .isGreaterThan(route.workload() - 1e-6);
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"gini-cap:delta=0.45", "eps-fair:epsilon=0.72"})
  void aDetourThatACapDemandsIsNamed(String objective) {
    Plan plan = solve(lopsided(), objective);
    assertThat(Solver.value(plan)).isEqualTo(28);
    assertThat(plan.notes())
        .singleElement()
        .asString()
        .contains("route '" + Solver.routeOf(plan, "3").vehicle() + "'", "shorter by 2");
  }

  @Test
  void aCapThatCannotBeKeptGivesNoPlan() {
    Plan unknown = solve(lopsided(), "gini-cap:delta=0.1");
    assertThat(unknown.status()).isIn(Status.UNKNOWN, Status.INFEASIBLE);
    assertThat(unknown.routes()).isEmpty();
    assertThat(unknown.reasons()).isNotEmpty();

    Plan counted = solve(lopsided().vehicles(3).workload(Workload.STOPS), "gini-cap:delta=0.2");
    assertThat(counted.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(counted.reasons()).singleElement().asString().contains("0.25", "delta=0.2");
    assertThat(solve(lopsided().vehicles(9), "eps-fair").status()).isEqualTo(Status.INFEASIBLE);
  }

  @Test
  void aTightCapOnManyStopsCostsNoMoreThanEvenShares() {
    Problem problem = RandomProblems.uniform(2, 110, 3).objective("gini-cap:delta=0.002").build();
    Plan plan = Solver.EQUITOUR.solve(problem, Solver.work(15_000));
    Plan even = solve(RandomProblems.uniform(2, 110, 3), "min-max");
    assertThat(balance(plan).gini()).isLessThanOrEqualTo(0.002);
    assertThat(Solver.value(plan)).isLessThan(1.03 * balance(even).total());
  }

  @ParameterizedTest
  @ValueSource(strings = {"eps-fair:epsilon=0", "gini-cap:delta=1", "p-norm:p=1"})
  void theLoosestSettingIsMinSum(String objective) {
    ProblemBuilder problem = RandomProblems.uniform(1, 7, 3).minStops(0);
    assertThat(Solver.value(solve(problem, objective)))
        .isCloseTo(new BruteForce(problem.build()).minSum().orElseThrow(), within(1e-6));
  }

  @Test
  void fairestWithinStatesItsReferenceAndHoldsAGivenPlanToIt() {
    ProblemBuilder problem = Problem.builder().place("depot", 0, 0).place("a", 4, 3);
    problem.place("b", 4, -3).vehicles(2).minStops(0);
    assertThat(Solver.value(solve(problem, "fairest-within:percent=24"))).isEqualTo(16);
    assertThat(Solver.value(solve(problem, "fairest-within:percent=0,cheapest=20"))).isEqualTo(10);
    Plan plan = solve(problem, "fairest-within:percent=25");
    assertThat(Solver.value(plan)).isEqualTo(10);
    assertThat(plan.notes()).singleElement().asString().contains("costs 16", "25.00% more");

    Problem strict = problem.objective("fairest-within:percent=24").build();
    assertThat(Solver.EQUITOUR.evaluate(strict, plan.assignments()).reasons())
        .singleElement()
        .asString()
        .contains("costs 20", "24%", "16");
  }

  @ParameterizedTest
  @ValueSource(strings = {"leximax", "range", "p-norm", "eps-fair:epsilon=1", "gini-cap:delta=0"})
  void stopsAreBalancedAtTheLeastDistance(String objective) {
    Plan plan =
        solve(Solver.line(-100, 1, 2, 3, 4, 5).vehicles(2).workload(Workload.STOPS), objective);
    assertThat(plan.routes()).extracting(Route::distance).containsExactlyInAnyOrder(204.0, 10.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"leximax", "range", "fairest-within"})
  void locksHoldAndRunsRepeat(String objective) {
    Problem problem = RandomProblems.uniform(4, 20, 3).objective(objective).build();
    List<Assignment> start =
        List.of(
            new Assignment("1", List.of("3", "1", "2")),
            new Assignment("2", List.of("9", "7", "8", "6")));
    List<Plan> plans =
        Collections.nCopies(2, Solver.work(1500).startFrom("old", start).lock("1").lock("2", 3))
            .stream()
            .map(options -> Solver.EQUITOUR.withWarnings(told -> {}).solve(problem, options))
            .toList();
    assertThat(plans.get(0).routes().get(0).stops()).containsExactly("3", "1", "2");
    assertThat(plans.get(0).routes().get(1).stops()).startsWith("9", "7", "8");
    assertThat(plans.get(1).routes()).isEqualTo(plans.get(0).routes());
  }
}
