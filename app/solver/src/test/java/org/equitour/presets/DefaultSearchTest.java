package org.equitour.presets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equitour.api.Plugin;
import org.equitour.api.Registry;
import org.equitour.api.model.Assignment;
import org.equitour.api.model.Plan;
import org.equitour.api.model.Problem;
import org.equitour.api.model.Vehicle;
import org.equitour.api.tour.TourSearch;
import org.equitour.engine.Equitour;
import org.equitour.engine.SolveOptions;
import org.equitour.engine.SolverConfig;
import org.equitour.fixtures.BruteForce;
import org.equitour.fixtures.RandomProblems;
import org.junit.jupiter.api.Test;

/** How the default chooses among its searches. */
class DefaultSearchTest {
  private final List<String> calls = new CopyOnWriteArrayList<>();
  private final Equitour equitour = Equitour.create(new Spies());

  /** Parts that change nothing, and note that they were called. */
  private final class Spies implements Plugin {
    @Override
    public String name() {
      return "spies";
    }

    @Override
    public void register(Registry registry) {
      for (String name : List.of("quick", "thorough", "copies")) {
        registry.addInstance(
            TourSearch.class,
            name,
            "Keeps the tour",
            (tsp, run, listener) -> {
              calls.add(name);
              return (start, part) -> start;
            });
      }
    }
  }

  private Plan solve(Problem problem, long iterations, String... settings) {
    SolverConfig config = SolverConfig.defaults().set("bounds=[]").set("polish=none");
    for (String setting : settings) {
      config = config.set(setting);
    }
    return equitour.solve(problem, Solver.work(iterations).config(config));
  }

  private List<String> chosen(Problem problem, long iterations) {
    calls.clear();
    solve(
        problem,
        iterations,
        "search.of.1.tour=by-budget:quick=quick,thorough=thorough,sweeps=10",
        "search.of.2.tour=copies");
    return calls;
  }

  @Test
  void toursAndTotalsGoToTourSearches() {
    Problem tour = RandomProblems.uniform(1, 99, 1).build();

    assertThat(chosen(tour, 900)).containsExactly("quick");
    assertThat(chosen(tour, 1100)).containsExactly("thorough");
    assertThat(chosen(RandomProblems.uniform(1, 99, 3).objective("min-sum").build(), 900))
        .containsExactly("copies");
    assertThat(chosen(RandomProblems.uniform(1, 99, 3).build(), 900)).isEmpty();
  }

  @Test
  void aHandoverGivesAFarRingToTheNearDepot() {
    List<String> ring = IntStream.range(70, 90).mapToObj(String::valueOf).toList();
    Problem problem =
        Solver.line(IntStream.concat(IntStream.of(1, 99, 100), IntStream.range(70, 90)).toArray())
            .fleet(List.of(Vehicle.named("west").from("depot"), Vehicle.named("east").from("100")))
            .objective("min-sum")
            .build();
    List<Assignment> start =
        List.of(
            new Assignment("west", Stream.concat(Stream.of("1"), ring.stream()).toList()),
            new Assignment("east", List.of("99")));
    SolverConfig config =
        SolverConfig.defaults()
            .set("polish=none")
            .set(
                "search={type: annealing, neighborhoods: [handover, two-opt], others-every: 1, start-temperature: 0.02}");

    Plan plan =
        equitour.solve(
            problem, Solver.work(1000).config(config).startFrom("old", start).check(true));

    // West goes to 1 and back, and east as far as 70.
    assertThat(Solver.value(plan)).isEqualTo(2 + 60);
    assertThat(plan.routes().get(0).stops()).containsExactly("1");
  }

  @Test
  void oneVehicleGetsABoundNearItsTour() {
    SolveOptions options = Solver.work(20_000);
    Problem small = RandomProblems.uniform(3, 7, 1).build();

    assertThat(Solver.value(equitour.solve(small, options)))
        .isCloseTo(new BruteForce(small).minSum().orElseThrow(), within(1e-6));
    // A spanning tree alone is about 10% short on such points.
    assertThat(equitour.solve(RandomProblems.uniform(3, 200, 1).build(), options).gap())
        .hasValueCloseTo(0.01, within(0.01));
  }
}
