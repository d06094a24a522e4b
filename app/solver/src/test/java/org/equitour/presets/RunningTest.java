package org.equitour.presets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.equitour.api.Plugin;
import org.equitour.api.Registry;
import org.equitour.api.model.Plan;
import org.equitour.api.model.Problem;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.api.model.Status;
import org.equitour.api.model.Vehicle;
import org.equitour.api.search.Search;
import org.equitour.engine.Equitour;
import org.equitour.engine.SolveOptions;
import org.equitour.engine.SolverConfig;
import org.equitour.engine.Solving;
import org.equitour.fixtures.RandomProblems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunningTest {
  private static final Problem PROBLEM = RandomProblems.uniform(1, 300, 4).build();

  @ParameterizedTest
  @CsvSource({"default, 1", "default, 3", "memetic, 2", "descent, 2"})
  void theSameSeedAndWorkGiveTheSameRoutes(String preset, int threads) {
    SolveOptions options =
        Solver.work(30_000).threads(threads).config(SolverConfig.defaults().preset(preset));
    Plan plan = Solver.EQUITOUR.solve(PROBLEM, options);
    assertThat(Solver.EQUITOUR.solve(PROBLEM, options).routes()).isEqualTo(plan.routes());
    assertThat(Solver.EQUITOUR.solve(PROBLEM, options.seed(2)).routes())
        .isNotEqualTo(plan.routes());
  }

  @Test
  void theMemeticSearchBeatsOneDescent() {
    Function<String, Double> value =
        preset ->
            Solver.value(
                Solver.EQUITOUR.solve(
                    PROBLEM, Solver.work(150_000).config(SolverConfig.defaults().preset(preset))));
    assertThat(value.apply("memetic")).isLessThan(value.apply("descent"));
  }

  @Test
  void aPlanExistsBeforeAnySearch() {
    Plan plan = Solver.EQUITOUR.solve(PROBLEM, Solver.work(0));
    assertThat(plan.status()).isEqualTo(Status.FEASIBLE);
    assertThat(plan.routes().stream().mapToInt(route -> route.stops().size()).sum()).isEqualTo(300);
  }

  @Test
  void cancellingGivesTheBestPlanSoFar() throws InterruptedException {
    CountDownLatch improved = new CountDownLatch(3);
    List<Double> values = new CopyOnWriteArrayList<>();
    SolveOptions endless =
        Solver.work(Long.MAX_VALUE / 2)
            .config(SolverConfig.defaults().set("search=annealing:start-temperature=0.05"))
            .listener(
                progress ->
                    progress.best().stream()
                        .filter(best -> !values.contains(best))
                        .forEach(
                            best -> {
                              values.add(best);
                              improved.countDown();
                            }));
    Solving solving = Solver.EQUITOUR.startSolve(PROBLEM, endless);
    improved.await();
    assertThat(Solver.value(solving.cancel())).isCloseTo(Collections.min(values), within(1e-6));
  }

  @Test
  void aRunStopsAtAGapAndIsNotCalledOptimal() {
    Plan plan = Solver.EQUITOUR.solve(PROBLEM, Solver.work(100_000_000).gap(0.15));
    assertThat(plan.status()).isEqualTo(Status.FEASIBLE);
    assertThat(plan.gap().orElseThrow()).isPositive().isLessThanOrEqualTo(0.15);
    assertThat(plan.run().iterations()).isLessThan(50_000_000);
  }

  @Test
  void everyThreadSearches() {
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    CountDownLatch all = new CountDownLatch(3);
    Search waitForTheOthers =
        (start, run) -> {
          threads.add(Thread.currentThread());
          all.countDown();
          assertThatCode(() -> all.await(1, TimeUnit.MINUTES)).doesNotThrowAnyException();
          return start;
        };
    Plugin plugin =
        new Plugin() {
          @Override
          public String name() {
            return "test";
          }

          @Override
          public void register(Registry registry) {
            registry.addInstance(
                Search.class, "wait", "Waits for the other threads", waitForTheOthers);
          }
        };
    SolverConfig config = SolverConfig.defaults().set("search=race:finish=wait,share=0");
    Equitour.create(plugin).solve(PROBLEM, Solver.work(1000).threads(3).config(config));
    assertThat(threads).hasSize(3);
  }

  @Test
  void veryLongRoutesUnderARuleGetAFirstPlan() {
    ProblemBuilder problem =
        RandomProblems.uniform(1, 8000, 2)
            .variant("time-windows")
            .vehicleValue(Vehicle.MAX_DURATION, 50_000);

    assertThat(Solver.EQUITOUR.solve(problem.build(), Solver.work(0)).gap().orElseThrow())
        .isLessThan(0.25);
  }

  @Test
  void memoryIsLinearInTheStops() {
    // This module's tests have 512 MB of heap; a table of these distances would take 80 GB.
    Plan plan = Solver.solve(RandomProblems.uniform(1, 100_000, 10));
    assertThat(plan.gap().orElseThrow()).isLessThan(0.35);
  }
}
