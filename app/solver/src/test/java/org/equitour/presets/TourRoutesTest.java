package org.equitour.presets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.equitour.api.InputException;
import org.equitour.api.Plugin;
import org.equitour.api.Registry;
import org.equitour.api.model.Assignment;
import org.equitour.api.model.FixedEdges;
import org.equitour.api.model.Place;
import org.equitour.api.model.Plan;
import org.equitour.api.model.Problem;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.api.model.Route;
import org.equitour.api.model.Status;
import org.equitour.api.model.Vehicle;
import org.equitour.api.model.Workload;
import org.equitour.api.search.Guide;
import org.equitour.api.search.Objective;
import org.equitour.api.search.RouteView;
import org.equitour.api.search.Run;
import org.equitour.api.tour.TourListener;
import org.equitour.api.tour.TourSearch;
import org.equitour.api.tour.Tsp;
import org.equitour.engine.Equitour;
import org.equitour.engine.SolveOptions;
import org.equitour.engine.SolverConfig;
import org.equitour.fixtures.BruteForce;
import org.equitour.fixtures.RandomProblems;
import org.junit.jupiter.api.Test;

/** The searches single-tour and each-route, around a tour search that is exact. */
class TourRoutesTest {
  private static final Equitour EQUITOUR = Equitour.create(new Exhaustive());
  private static final SolveOptions SINGLE = options("single-tour");
  private static final SolveOptions EACH = options("each-route");

  private static SolveOptions options(String search) {
    String yaml = "{bounds: [], polish: none, search: {type: %s, tour: exhaustive}}";
    return Solver.work(100_000).config(SolverConfig.defaults().yaml(yaml.formatted(search)));
  }

  /** Visits every order of the cities after the first, and proves the best. */
  private static final class Exhaustive implements Plugin, TourSearch {
    @Override
    public String name() {
      return "exhaustive";
    }

    @Override
    public void register(Registry registry) {
      registry.addInstance(TourSearch.class, "exhaustive", "Tries all tours", this);
      registry.add(Objective.class, "longest", "Says nothing of travel", Opaque.class);
    }

    @Override
    public Prepared prepare(Tsp tsp, Run first, TourListener listener) {
      return (start, run) -> {
        int[] best = start.clone();
        permute(
            start.clone(),
            1,
            tour -> {
              if (tsp.length(tour) < tsp.length(best)) {
                System.arraycopy(tour, 0, best, 0, best.length);
              }
            });
        long length = tsp.length(best);
        listener.found(best, run);
        listener.proved(
            length < tsp.missing() ? length / tsp.scale() : Double.POSITIVE_INFINITY, run);
        // Stands for the rest of a search, which a bound that is met should spare.
        run.spend(run.over() ? 0 : 1);
        return best;
      };
    }
  }

  /** Does not say that it ranks plans by their travel. */
  static final class Opaque implements Objective {
    @Override
    public int keyLength() {
      return 1;
    }

    @Override
    public void rank(RouteView plan, double[] key) {
      key[0] = -plan.workload(0);
    }

    @Override
    public Guide guide() {
      return (travel, workload) -> travel;
    }
  }

  private static void permute(int[] items, int from, Consumer<int[]> visitor) {
    if (from >= items.length) {
      visitor.accept(items);
    }
    for (int i = from; i < items.length; i++) {
      int[] next = items.clone();
      next[from] = items[i];
      next[i] = items[from];
      permute(next, from + 1, visitor);
    }
  }

  /** Returns the least workload of a route's stops in any order that keeps the first few. */
  private static double least(Problem problem, Route route, int held) {
    int vehicle = problem.fleet().indexOf(route.vehicle());
    double[] least = {Double.POSITIVE_INFINITY};
    permute(
        route.stops().stream().mapToInt(problem::indexOf).toArray(),
        held,
        order -> least[0] = Math.min(least[0], BruteForce.workload(problem, vehicle, order)));
    return least[0];
  }

  private static void assertProved(Problem problem, BruteForce oracle, String label) {
    Plan plan = EQUITOUR.solve(problem, SINGLE.check(true));
    if (oracle.minSum().isEmpty()) {
      assertThat(plan.status()).as(label).isIn(Status.INFEASIBLE, Status.UNKNOWN);
    } else {
      assertThat(Solver.value(plan))
          .as(label)
          .isCloseTo(oracle.minSum().orElseThrow(), within(1e-6));
      assertThat(plan.status()).as(label).isEqualTo(Status.OPTIMAL);
      // The proof ends the run, unless the value leaves the travel open.
      if (problem.workload() == Workload.DISTANCE || problem.workload() == Workload.DURATION) {
        assertThat(plan.run().iterations()).as(label).isZero();
      }
    }
  }

  @Test
  void singleTourFindsAndProvesTheOptimumOfAnyOneVehicle() {
    int solved = 0;
    for (int seed = 0; seed < 500; seed++) {
      Problem problem = RandomProblems.any(seed, 6).build();
      if (problem.fleet().size() == 1 && problem.stops().length > 1) {
        BruteForce oracle = new BruteForce(problem);
        assertProved(problem, oracle, "seed " + seed);
        solved += oracle.minSum().isPresent() ? 1 : 0;
      }
    }
    assertThat(solved).isGreaterThan(50);
  }

  @Test
  void singleTourKeepsFixedEdgesAndCapacities() {
    for (String end : List.of("0", "6", Vehicle.OPEN)) {
      List<FixedEdges.Edge> edges =
          List.of(new FixedEdges.Edge("0", "4"), new FixedEdges.Edge("2", "5"));
      Problem problem =
          RandomProblems.uniform(3, 6, 1)
              .fleet(List.of(Vehicle.named("v").from("0").to(end).with(Vehicle.CAPACITY, 10)))
              .changePlaces(place -> place.with(Place.DEMAND, 1))
              .attach(FixedEdges.class, new FixedEdges(edges))
              .variant("fixed-edges")
              .variant("capacities")
              .build();
      BruteForce oracle =
          new BruteForce(
              problem,
              (vehicle, places) -> {
                String visits =
                    "0"
                        + IntStream.of(places).mapToObj(p -> "" + p).reduce("", String::concat)
                        + end;
                return visits.matches(".*(04|40).*") && visits.matches(".*(25|52).*");
              });
      assertProved(problem, oracle, "to " + end);
    }
  }

  @Test
  void singleTourRefusesWhatIsMoreThanATour() {
    assertRefused(RandomProblems.uniform(1, 5, 2), "2 vehicles");
    assertRefused(windows(1), "depend on the order");
    assertRefused(
        RandomProblems.uniform(1, 5, 1).objective("longest"), "not the length of the tour");
  }

  private static void assertRefused(ProblemBuilder problem, String words) {
    assertThatThrownBy(() -> EQUITOUR.solve(problem.build(), SINGLE))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("single-tour", words);
  }

  @Test
  void eachRouteGivesEveryRouteItsBestOrder() {
    int routes = 0;
    for (int seed = 0; seed < 100; seed++) {
      Problem problem = RandomProblems.any(seed, 7).build();
      Plan plan = EQUITOUR.solve(problem, EACH.check(true));
      for (Route route : plan.value().isPresent() ? plan.routes() : List.<Route>of()) {
        assertThat(route.workload())
            .as("seed %d", seed)
            .isCloseTo(least(problem, route, 0), within(1e-6));
        routes += route.stops().size() > 2 ? 1 : 0;
      }
    }
    assertThat(routes).isGreaterThan(20);
  }

  @Test
  void lockedStopsStayAndTheRestIsOrderedFromTheLastOfThem() {
    List<String> one = List.of("1", "2", "3", "4", "5", "6");
    List<String> two = List.of("7", "8", "9", "10");
    Problem alone = RandomProblems.uniform(2, 6, 1).build();
    Plan single =
        EQUITOUR.solve(
            alone, SINGLE.startFrom("old", List.of(new Assignment("1", one))).lock("1", 2));
    Problem pair = RandomProblems.uniform(2, 10, 2).build();
    List<Assignment> old = List.of(new Assignment("1", one), new Assignment("2", two));
    Plan each = EQUITOUR.solve(pair, EACH.startFrom("old", old).lock("1", 2).lock("2"));

    for (Route route : List.of(single.routes().get(0), each.routes().get(0))) {
      assertThat(route.stops()).startsWith("1", "2").isNotEqualTo(one);
      assertThat(route.workload()).isCloseTo(least(alone, route, 2), within(1e-6));
    }
    assertThat(each.routes().get(1).stops()).isEqualTo(two);
  }

  /** The far stop on the right must come first, and then the near one on the left. */
  private static ProblemBuilder windows(int vehicles) {
    return Solver.line(10, -1, 5, 21, 22, 23)
        .vehicles(vehicles)
        .speed(1)
        .changePlaces(
            place ->
                switch (place.id()) {
                  case "10" -> place.with(Place.LATEST, 10);
                  case "-1" -> place.with(Place.LATEST, 21);
                  case "5" -> place.with(Place.EARLIEST, 22).with(Place.LATEST, 27);
                  default -> place;
                })
        .variant("time-windows");
  }

  @Test
  void eachRouteLeavesARouteWhoseShorterOrderBreaksARule() {
    List<String> timely = List.of("10", "-1", "5");
    Problem problem =
        windows(2)
            .objective("min-sum")
            .fleet(
                List.of(
                    Vehicle.named("a").from("depot"),
                    Vehicle.named("b").from("depot").to(Vehicle.OPEN)))
            .build();
    List<Assignment> old =
        List.of(new Assignment("a", timely), new Assignment("b", List.of("23", "21", "22")));
    Plan plan = EQUITOUR.solve(problem, EACH.startFrom("old", old).check(true));
    assertThat(plan.routes())
        .extracting(Route::stops)
        .containsExactly(timely, List.of("21", "22", "23"));
  }
}
