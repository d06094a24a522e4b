package org.equitour.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.function.ToDoubleFunction;
import org.equitour.api.model.Plan;
import org.equitour.api.model.Status;
import org.equitour.api.search.Bound;
import org.equitour.api.search.Routes;
import org.equitour.api.search.Run;
import org.equitour.api.search.Search;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Slow bounds beside a search. The first plan has the value 8, and no search improves it. */
@Timeout(60)
class BoundingTest {
  private static final String YAML = "{bounds: [slow], search: own, polish: none}";
  private static final SolveOptions COUNTED = Fakes.options(YAML);
  private static final SolveOptions TIMED =
      SolveOptions.defaults()
          .timeLimit(Duration.ofHours(1))
          .threads(2)
          .config(SolverConfig.defaults().yaml(YAML));

  private final Semaphore searching = new Semaphore(0);
  private final Semaphore proven = new Semaphore(0);

  private record Slow(ToDoubleFunction<Run> proof) implements Bound {
    @Override
    public double compute(Run run) {
      return proof.applyAsDouble(run);
    }

    @Override
    public boolean slow() {
      return true;
    }
  }

  private static Plan solve(SolveOptions options, ToDoubleFunction<Run> proof, Search search) {
    return Fakes.engine(
            registry -> {
              registry.addInstance(Bound.class, "slow", "The test's", new Slow(proof));
              registry.addInstance(Search.class, "own", "The test's", search);
            })
        .solve(Fakes.line(4).vehicles(2).build(), options);
  }

  private Routes untilOver(Routes start, Run run) {
    searching.release();
    while (!run.over()) {
      run.spend(1);
      run.report(start);
    }
    return start;
  }

  /** Proves a value once the search has begun, and then works on. */
  private double late(Run run, double value) {
    searching.acquireUninterruptibly();
    run.prove(value);
    proven.release();
    while (!run.over()) {
      run.spend(1);
    }
    return value;
  }

  @Test
  void aBoundThatComesDuringTheSearchEndsItAtTheWantedGap() {
    Search silent =
        (start, run) -> {
          searching.release();
          while (!run.over()) {
            run.spend(1);
          }
          return start;
        };
    assertThat(solve(TIMED.gap(0.25), run -> late(run, 6), silent).gap()).hasValue(0.25);
  }

  @Test
  void underAWorkLimitItEndsNothingButIsReported() {
    Search patient =
        (start, run) -> {
          searching.release();
          proven.acquireUninterruptibly();
          return untilOver(start, run);
        };
    Plan plan = solve(COUNTED, run -> late(run, 8), patient);
    assertThat(plan.run().iterations()).isEqualTo(1000);
    assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void underAWorkLimitAWantedGapPutsItFirst() {
    Plan plan = solve(COUNTED.gap(0.25), run -> 6, this::untilOver);
    assertThat(plan.run().iterations()).isZero();
  }

  @Test
  void oneThreadStaysOne() {
    Thread[] used = new Thread[2];
    solve(
        COUNTED.threads(1),
        run -> {
          used[0] = Thread.currentThread();
          return 0;
        },
        (start, run) -> {
          used[1] = Thread.currentThread();
          return start;
        });
    assertThat(used[0]).isSameAs(used[1]);
  }

  @Test
  void aFailureOnEitherSideEndsTheOther() {
    IllegalStateException failure = new IllegalStateException("broken");
    ToDoubleFunction<Run> brokenBound =
        run -> {
          throw failure;
        };
    Search brokenSearch =
        (start, run) -> {
          searching.release();
          throw failure;
        };
    assertThatThrownBy(() -> solve(TIMED, brokenBound, this::untilOver))
        .hasMessageContaining("broken");
    assertThatThrownBy(() -> solve(TIMED, run -> late(run, 1), brokenSearch))
        .hasMessageContaining("broken");
  }
}
