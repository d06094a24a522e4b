package org.equitour.engine.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.equitour.api.search.Routes;
import org.equitour.api.search.Run;
import org.equitour.api.search.Score;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class BudgetTest {
  private static final long HOUR = Duration.ofHours(1).toNanos();
  private static final Routes GOOD = new Routes(new int[0][], new Score(0, 1));

  private final AtomicBoolean cancelled = new AtomicBoolean();
  private final Workers workers = new Workers(() -> cancelled.set(true));
  private final Supervisor supervisor =
      new Supervisor() {
        @Override
        public boolean cancelled() {
          return cancelled.get();
        }

        @Override
        public void spent(long iterations) {}

        @Override
        public void tick(long now) {}

        @Override
        public boolean reported(Score score) {
          return true;
        }
      };

  @AfterEach
  void endThreads() {
    workers.close();
  }

  private Budget budget(long nanos, long work) {
    return new Budget(supervisor, workers, 2, new Limits(nanos, work), new SplittableRandom(1));
  }

  private static long exhaust(Run run) {
    long steps = 0;
    for (; !run.over(); steps++) {
      run.spend(1);
    }
    return steps;
  }

  @Test
  void partsAndForksAreSharesOfWhatIsLeft() {
    Budget run = budget(Limits.NONE, 1000);

    assertThat(exhaust(run.part(0.2))).isEqualTo(200);
    assertThat(run.fork(5, 0.5, (i, task) -> exhaust(task))).hasSize(5).containsOnly(80L);
    assertThat(run.iterationsLeft()).isEqualTo(400);
    assertThat(run.progress()).isEqualTo(0.6);
  }

  @Test
  void thousandsOfNestedForksRepeatExactly() {
    Supplier<List<Long>> draws =
        () -> {
          Budget run = budget(Limits.NONE, 1_000_000);
          List<Long> all = new ArrayList<>();
          for (int round = 0; round < 2000; round++) {
            all.addAll(
                run.fork(
                    3,
                    0.001,
                    (i, task) ->
                        task.fork(2, 1, (j, inner) -> exhaust(inner) + inner.random().nextLong())
                            .get(1)));
          }
          return all;
        };

    assertThat(draws.get()).doesNotHaveDuplicates().isEqualTo(draws.get());
  }

  @Test
  void underAWorkLimitMeetingTheBoundEndsOnlyItsOwnTaskUntilTheJoin() {
    Budget run = budget(Limits.NONE, 600);

    List<Long> steps = run.fork(3, 0.5, BudgetTest::firstMeetsTheBound);

    assertThat(steps).containsExactly(0L, 100L, 100L);
    assertThat(run.over()).isTrue();
  }

  @Test
  void underATimeLimitMeetingTheBoundEndsAllTasks() {
    Budget run = budget(HOUR, Limits.NONE);

    assertThat(run.fork(4, 1, BudgetTest::firstMeetsTheBound)).hasSize(4);
    assertThat(run.endedEarly()).isTrue();
  }

  private static long firstMeetsTheBound(int index, Run task) {
    if (index == 0) {
      task.report(GOOD);
    }
    return exhaust(task);
  }

  @Test
  void wavesShareTheTimeEqually() {
    List<Long> left = budget(HOUR, Limits.NONE).fork(5, 1, (i, task) -> task.iterationsLeft());

    long third =
        budget(HOUR, Limits.NONE).fork(1, 1, (i, task) -> task.iterationsLeft()).get(0) / 3;
    assertThat(left)
        .allSatisfy(each -> assertThat(each).isBetween(third * 9 / 10, third * 11 / 10));
  }

  @Test
  void aDistantDeadlineDoesNotDisturbTheProgressOfWork() {
    assertThat(budget(HOUR, 100).progress()).isZero();
    assertThat(budget(0, 100).progress()).isEqualTo(1);
  }

  @Test
  void aFailingTaskCancelsTheOthers() {
    Run.Task<Long> task =
        (i, run) -> {
          if (i == 1) {
            throw new ArithmeticException("broken");
          }
          return exhaust(run);
        };

    assertThatThrownBy(() -> budget(Limits.NONE, Limits.NONE).fork(2, 1, task))
        .isInstanceOf(ArithmeticException.class);
  }
}
