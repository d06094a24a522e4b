package org.equitour.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.equitour.engine.Fakes.line;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.equitour.api.model.Assignment;
import org.equitour.api.model.Matrix;
import org.equitour.api.model.Place;
import org.equitour.api.model.Plan;
import org.equitour.api.model.Problem;
import org.equitour.api.model.Route;
import org.equitour.api.model.Status;
import org.equitour.api.model.Vehicle;
import org.equitour.api.search.PlanRule;
import org.equitour.api.search.RouteView;
import org.equitour.api.search.Variant;
import org.junit.jupiter.api.Test;

class EvaluateTest {
  /** Doubles workloads, forbids routes of three stops, and wants the first route to be in use. */
  private static final class Odd implements Variant, PlanRule {
    @Override
    public double violation(int route, int[] nodes, int count) {
      return count == 5 ? 1 : 0;
    }

    @Override
    public double violation(RouteView plan) {
      return plan.size(0) == 0 ? 1 : 0;
    }

    @Override
    public String explain(int route, int[] nodes, int count) {
      return "three is unlucky";
    }

    @Override
    public String explain(RouteView plan) {
      return "the first is idle";
    }

    @Override
    public double workload(int route, int[] nodes, int count, double plain) {
      return 2 * plain;
    }

    @Override
    public Optional<PlanRule> planRule() {
      return Optional.of(this);
    }
  }

  private final Equitour engine = Fakes.engine(r -> r.add(Variant.class, "odd", "Odd", Odd.class));

  private static Assignment route(String vehicle, String... stops) {
    return new Assignment(vehicle, List.of(stops));
  }

  @Test
  void measuresTimesOpenEndsAndIdleVehicles() {
    Problem problem =
        line(1)
            .place(Place.at("far", 9, 0).withService(30))
            .fleet(List.of(Vehicle.named("a").to(Vehicle.OPEN), Vehicle.named("b").to("s1")))
            .place("last", 11, 0)
            .minStops(0)
            .speed(0.5)
            .build();

    Plan plan = engine.evaluate(problem, List.of(route("a", "far", "last")));

    assertThat(plan.routes())
        .containsExactly(
            new Route(
                "a",
                "d",
                null,
                List.of("far", "last"),
                11,
                0,
                0,
                OptionalDouble.of(52),
                52,
                List.of(18.0, 52.0)),
            new Route("b", "d", "s1", List.of(), 0, 0, 0, OptionalDouble.of(0), 0, List.of()));
    assertThat(plan.bound()).hasValue(0);
  }

  @Test
  void listsEveryFaultByRouteAndStop() {
    Problem problem =
        line(3).place(Place.at("own", 5, 0).servedBy("2")).vehicles(2).maxStops(2).build();

    Plan plan =
        engine.evaluate(
            problem,
            List.of(route("1", "s1", "d", "zz", "s1", "own"), route("1", "s2"), route("9", "s3")));

    assertThat(plan.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(plan.reasons())
        .containsExactlyInAnyOrder(
            "route '1' lists 'd' as a stop, but it is a start or an end",
            "route '1' visits 'zz', which is no place of the problem",
            "route '1' is given twice; a vehicle drives one route",
            "route '9' belongs to no vehicle of the fleet of 2; give the vehicles that the plan was made for",
            "route '1' has 3 stops, but may have at most 2",
            "route '1' serves stop 'own', which is limited to vehicle '2'",
            "route '2' has 0 stops, but needs at least 1",
            "route '1' visits stop 's1', which route '1' has already served",
            "stop 's2' is on no route");
  }

  @Test
  void aMissingArcIsAFault() {
    Problem problem =
        line(1).distances(Matrix.of(new double[][] {{0, 1}, {Matrix.MISSING, 0}})).build();

    assertThat(engine.evaluate(problem, List.of(route("1", "s1"))).reasons())
        .containsExactly("route '1' goes from 's1' to 'd', but the matrix has no such arc");
  }

  @Test
  void variantsJudgeRoutesAndPlansAndSetWorkloads() {
    Problem problem = line(3).vehicles(2).minStops(0).variant("odd").build();

    assertThat(engine.evaluate(problem, List.of(route("2", "s1", "s2", "s3"))).reasons())
        .containsExactly("route '2': three is unlucky", "the first is idle");
    assertThat(engine.evaluate(problem, List.of(route("1", "s3"), route("2", "s1", "s2"))).value())
        .hasValue(12);
  }
}
