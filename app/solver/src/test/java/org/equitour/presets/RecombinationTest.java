package org.equitour.presets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.equitour.api.Plugin;
import org.equitour.api.Registry;
import org.equitour.api.model.Assignment;
import org.equitour.api.model.Plan;
import org.equitour.api.model.Problem;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.api.model.Status;
import org.equitour.api.search.Search;
import org.equitour.engine.Equitour;
import org.equitour.engine.SolveOptions;
import org.equitour.engine.SolverConfig;
import org.equitour.fixtures.RandomProblems;
import org.junit.jupiter.api.Test;

/** How {@code recombine} spends a budget, and what its parts gain. */
class RecombinationTest {
  private static final String SPIED =
      "search={type: recombine, lead: lead, founders: [founder], mutations: [mutation], opening: idle, settle: idle%s}";

  private final List<String> calls = new CopyOnWriteArrayList<>();
  private final Equitour equitour = Equitour.create(new Spies());

  /** Searches that spend their budgets on nothing, and note that they were called. */
  private final class Spies implements Plugin {
    @Override
    public String name() {
      return "spies";
    }

    @Override
    public void register(Registry registry) {
      for (String name : List.of("lead", "founder", "mutation")) {
        registry.addInstance(
            Search.class,
            name,
            "Keeps the start",
            (start, run) -> {
              calls.add(name);
              run.spend(run.iterationsLeft());
              return start;
            });
      }
      registry.addInstance(Search.class, "idle", "Keeps the start", (start, run) -> start);
    }
  }

  private static SolveOptions options(long iterations, String search) {
    SolverConfig config = SolverConfig.defaults().set("bounds=[]").set("polish=none").set(search);
    return Solver.work(iterations).config(config);
  }

  private List<String> called(int vehicles, int sweeps, String settings) {
    calls.clear();
    Problem problem = RandomProblems.uniform(1, 100, vehicles).build();
    equitour.solve(problem, options(100L * sweeps, SPIED.formatted(settings)));
    return calls.stream().distinct().toList();
  }

  @Test
  void theBudgetAndTheRoutesChooseBetweenLeadAndFounders() {
    assertThat(called(2, 50, "")).containsExactly("lead");
    assertThat(called(2, 1000, "")).containsExactly("founder", "mutation");
    assertThat(called(10, 1000, "")).containsExactly("lead", "mutation");
  }

  @Test
  void withoutFoundersTheStartIsMutatedHoweverOftenItStalls() {
    assertThat(called(2, 5000, ", founding-share: 0, patience: 1")).containsExactly("mutation");
  }

  /** The founders are bare constructions, so all that is gained comes from breeding. */
  @Test
  void breedingAloneTakesRandomInsertionsCloseToALongAnneal() {
    Problem problem = RandomProblems.uniform(2, 400, 2).build();
    String search =
        "search={type: recombine, founders: [idle], mutations: [idle], opening: idle, settle: idle}";

    double start = Solver.value(equitour.solve(problem, options(0, "search=idle")));
    double annealed = Solver.value(equitour.solve(problem, options(100_000, "search=annealing")));
    Plan bred = equitour.solve(problem, options(60_000, search));

    assertThat(start).isGreaterThan(1.08 * annealed);
    assertThat(Solver.value(bred)).isLessThan(1.02 * annealed);
  }

  @Test
  void aCheckedRunOnTwoThreadsRepeatsAnUncheckedOne() {
    Problem problem = RandomProblems.uniform(3, 45, 2).build();
    SolveOptions options = options(8000, "search.of.6.population=4").threads(2);

    assertThat(equitour.solve(problem, options.check(true)).routes())
        .isEqualTo(equitour.solve(problem, options).routes());
  }

  @Test
  void aPlanThatMeetsTheBoundOnTheWayIsKept() {
    ProblemBuilder builder = RandomProblems.uniform(4, 150, 5).place("far", 100_000, 0);
    SolverConfig config =
        SolverConfig.defaults()
            .set("polish=none")
            .set("bounds=[round-trip]")
            .set("search={type: recombine, opening: idle, starts: [sweep]}");

    Plan plan = equitour.solve(builder.build(), Solver.work(100_000).threads(2).config(config));

    assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
  }

  /**
   * The locked route is short and runs among the others, so it is the cheapest host of a subtour.
   */
  @Test
  void aLockedRouteTakesNoStopsFromAChild() {
    Problem problem = RandomProblems.uniform(5, 200, 3).build();
    List<String> locked = IntStream.rangeClosed(1, 4).mapToObj(String::valueOf).toList();
    SolveOptions options =
        options(60_000, "search.of.6.population=8")
            .startFrom("old", List.of(new Assignment("1", locked)))
            .lock("1");

    Plan plan = equitour.solve(problem, options);

    assertThat(plan.routes().get(0).stops()).isEqualTo(locked);
    assertThat(plan.routes().stream().mapToInt(route -> route.stops().size()).sum()).isEqualTo(200);
  }

  /**
   * Thirty stops stand across the way, 1,000 out, and thirty near the depot. One vehicle serves
   * each group, and no string is long enough to make a second trip pay.
   */
  @Test
  void reinforcingSendsTheNearVehicleOutToo() {
    ProblemBuilder builder = Problem.builder().place("depot", 0, 0).vehicles(2);
    IntStream.range(0, 30).forEach(i -> builder.place("far" + i, 1000, 20 * i - 290));
    IntStream.range(0, 30).forEach(i -> builder.place("near" + i, 1 + i, 0));
    List<Assignment> start =
        List.of(new Assignment("1", group("far")), new Assignment("2", group("near")));
    String cold = "{type: annealing, neighborhoods: [relocate, two-opt], start-temperature: 0.02}";
    Problem problem = builder.build();

    Plan stuck = equitour.solve(problem, options(5000, "search=" + cold).startFrom("old", start));
    Plan helped =
        equitour.solve(
            problem,
            options(5000, "search={type: reinforce, then: %s}".formatted(cold))
                .startFrom("old", start));

    double half = Math.hypot(1000, 10) + 280 + Math.hypot(1000, 290);
    assertThat(Solver.value(helped)).isBetween(half - 1e-6, half + 1);
    assertThat(Solver.value(stuck)).isGreaterThan(half + 100);
  }

  private static List<String> group(String name) {
    return IntStream.range(0, 30).mapToObj(i -> name + i).toList();
  }
}
