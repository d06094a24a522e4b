package org.equitour.testkit;

import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.equitour.api.search.Run;
import org.equitour.api.search.Score;
import org.equitour.engine.internal.audit.Finding;
import org.equitour.engine.internal.run.Budget;
import org.equitour.engine.internal.run.Limits;
import org.equitour.engine.internal.run.Supervisor;
import org.equitour.engine.internal.run.Workers;

/** Gives a component the engine's own run, and ends one that would go on for ever. */
final class Watchdog implements Supervisor {
  private static final int THREADS = 2;

  /** Work beyond the budget that still counts as ending soon. */
  private static final long GRACE = 20_000;

  /** Questions whether the run is over, with no work counted between them. */
  private static final long MOST_IDLE_QUESTIONS = 1_000_000;

  private final long budget;
  private final DoubleConsumer bounds;
  private final AtomicLong spent = new AtomicLong();
  private final AtomicLong idleQuestions = new AtomicLong();
  private volatile boolean cancelled;

  private Watchdog(long budget, DoubleConsumer bounds) {
    this.bounds = bounds;
    this.budget = budget;
  }

  /** Does work on two threads within so many iterations, which may be {@link Limits#NONE}. */
  static <T> T within(long iterations, SplittableRandom random, Function<Run, T> work) {
    return within(iterations, random, bound -> {}, work);
  }

  /** As above, and passes on the bounds that are proven. */
  static <T> T within(
      long iterations, SplittableRandom random, DoubleConsumer bounds, Function<Run, T> work) {
    Watchdog watchdog = new Watchdog(iterations, bounds);
    try (Workers workers = new Workers(() -> watchdog.cancelled = true)) {
      Limits limits = new Limits(Limits.NONE, iterations);
      return work.apply(new Budget(watchdog, workers, THREADS, limits, random));
    }
  }

  @Override
  public boolean cancelled() {
    return cancelled;
  }

  @Override
  public void spent(long iterations) {
    if (iterations > 0) {
      idleQuestions.set(0);
    }
    // One step may be of any size, as long as it began in time.
    if (spent.getAndAdd(iterations) - GRACE > budget) {
      throw new Finding("works on long after its run is over; ask run.over() in every loop")
          .with("budget", budget)
          .with("spent", spent.get());
    }
  }

  @Override
  public void tick(long now) {
    if (idleQuestions.incrementAndGet() > MOST_IDLE_QUESTIONS) {
      throw new Finding("waits for its run to end without counting work; call run.spend");
    }
  }

  @Override
  public void proved(double bound) {
    bounds.accept(bound);
  }

  @Override
  public boolean reported(Score score) {
    return false;
  }
}
