package org.equitour.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.equitour.engine.Fakes.line;
import static org.equitour.engine.Fakes.options;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.equitour.api.model.Plan;
import org.equitour.api.model.Problem;
import org.equitour.api.model.Route;
import org.equitour.api.model.Status;
import org.equitour.api.search.Routes;
import org.equitour.api.search.Run;
import org.equitour.api.search.Score;
import org.equitour.api.search.Search;
import org.junit.jupiter.api.Test;

class SolveTest {
  /** Dealt to two vehicles, the longer route goes out to 4 and back. */
  private final Problem problem = line(4).vehicles(2).build();

  private final List<String> calls = new ArrayList<>();

  private Equitour with(Search search) {
    return Fakes.engine(
        registry -> {
          registry.addInstance(Search.class, "own", "The test's", search);
          registry.addInstance(
              Search.class,
              "noted",
              "Notes its budget",
              (start, run) -> {
                calls.add("budget " + run.iterationsLeft());
                return start;
              });
        });
  }

  private static Routes untilOver(Routes start, Run run) {
    while (!run.over()) {
      run.spend(1);
    }
    return start;
  }

  @Test
  void reportsRecomputedRoutesWithBoundAndGap() {
    Plan plan = Fakes.engine().solve(problem, options("bounds: [fixed:value=6, fixed:value=2]"));

    assertThat(plan.status()).isEqualTo(Status.FEASIBLE);
    assertThat(plan.routes()).extracting(Route::workload).containsExactly(6.0, 8.0);
    assertThat(plan.routes().get(1).stops()).containsExactly("s2", "s4");
    assertThat(plan.bound()).hasValue(6);
    assertThat(plan.gap()).hasValue(0.25);
  }

  @Test
  void sharesTheWorkBetweenSearchAndPolishAndNoneWithBounds() {
    Plan plan = with(SolveTest::untilOver).solve(problem, options("{search: own, polish: noted}"));

    assertThat(plan.run().iterations()).isEqualTo(960);
    assertThat(calls).containsExactly("budget 40");
  }

  @Test
  void meetingTheBoundEndsTheSearchButNotThePolish() {
    Plan plan =
        with(SolveTest::untilOver)
            .solve(problem, options("{search: noted, polish: own, bounds: [fixed:value=8]}"));

    assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
    assertThat(calls).isEmpty();
    assertThat(plan.run().iterations()).isEqualTo(200);
  }

  @Test
  void theWantedGapEndsTheSearchWithoutAClaimOfOptimality() {
    SolveOptions options = options("{search: own, bounds: [fixed:value=6]}");
    Equitour engine = with(SolveTest::untilOver);

    Plan plan = engine.solve(problem, options.gap(0.25));

    assertThat(plan.status()).isEqualTo(Status.FEASIBLE);
    assertThat(plan.run().iterations()).isZero();
    assertThat(engine.solve(problem, options.gap(0.24)).run().iterations()).isEqualTo(1000);
  }

  @Test
  void aDeadlineThatHasPassedStillGivesAPlan() {
    SolveOptions late =
        options("search: own")
            .timeLimit(Duration.ofHours(1))
            .countFrom(Instant.now().minus(Duration.ofHours(2)));

    Plan plan = with(SolveTest::untilOver).solve(problem, late);

    assertThat(plan.value()).hasValue(8);
    assertThat(plan.run().iterations()).isZero();
  }

  @Test
  void cancellingGivesTheBestSoFarSkipsThePolishAndLeavesNoThread() {
    CompletableFuture<Thread> worker = new CompletableFuture<>();
    Search search =
        (start, run) ->
            run.fork(
                    2,
                    1,
                    (i, task) -> {
                      if (Thread.currentThread().getName().contains("worker")) {
                        worker.complete(Thread.currentThread());
                      }
                      return untilOver(start, task);
                    })
                .get(0);
    Solving solving =
        with(search)
            .startSolve(
                problem, options("{search: own, polish: noted}").iterations(Long.MAX_VALUE));
    Thread thread = worker.join();

    assertThat(solving.cancel().value()).hasValue(8);
    assertThat(solving.done()).isTrue();
    assertThat(thread.isAlive()).isFalse();
    assertThat(calls).isEmpty();
  }

  @Test
  void interruptionCancelsAndIsKept() {
    CompletableFuture<Boolean> started = new CompletableFuture<>();
    Solving solving =
        with(SolveTest::untilOver)
            .startSolve(
                problem,
                options("search: own")
                    .iterations(Long.MAX_VALUE)
                    .listener(progress -> started.complete(true)));
    started.join();
    Thread.currentThread().interrupt();

    Plan plan = solving.await();

    assertThat(Thread.interrupted()).isTrue();
    assertThat(plan.value()).hasValue(8);
  }

  @Test
  void listenersHearOfValueAndBound() {
    List<Progress> heard = new ArrayList<>();

    Fakes.engine().solve(problem, options("bounds: [fixed:value=3]").listener(heard::add));

    assertThat(heard.get(0).best()).hasValue(8);
    assertThat(heard.get(heard.size() - 1).bound()).hasValue(3);
  }

  @Test
  void anInvalidPlanIsUnknownIfTheSearchAdmitsItAndElseADefect() {
    int[][] partial = {{0}, {1, 2}};
    Plan plan =
        with((start, run) -> new Routes(partial, new Score(1, 6)))
            .solve(problem, options("search: own"));

    assertThat(plan.status()).isEqualTo(Status.UNKNOWN);
    assertThat(plan.routes()).isEmpty();
    assertThat(plan.reasons()).containsExactly("stop 's4' is on no route");
    assertThatThrownBy(
            () ->
                with((start, run) -> new Routes(partial, new Score(0, 6)))
                    .solve(problem, options("search: own")))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("s4");
  }

  @Test
  void aBoundAboveAValidPlanIsADefect() {
    assertThatThrownBy(() -> Fakes.engine().solve(problem, options("bounds: [fixed:value=9]")))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("above a valid plan");
  }

  @Test
  void boundGivesNoRoutesAndAnInfiniteOneProvesInfeasibility() {
    Plan finite = Fakes.engine().bound(problem, options("bounds: [fixed:value=5]"));

    assertThat(finite.status()).isEqualTo(Status.UNKNOWN);
    assertThat(finite.bound()).hasValue(5);
    assertThat(finite.routes()).isEmpty();
    assertThat(Fakes.engine().bound(problem, options("bounds: [fixed:value=inf]")).status())
        .isEqualTo(Status.INFEASIBLE);
  }

  @Test
  void aProblemWithoutStopsIsOptimalWithoutASearch() {
    Plan plan =
        with(SolveTest::untilOver)
            .solve(line(0).vehicles(2).build(), options("{search: noted, polish: noted}"));

    assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
    assertThat(plan.routes()).extracting(Route::workload).containsExactly(0.0, 0.0);
    assertThat(calls).isEmpty();
  }
}
