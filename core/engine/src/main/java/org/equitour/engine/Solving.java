package org.equitour.engine;

import java.util.Objects;
import java.util.function.Supplier;
import org.equitour.api.model.Plan;
import org.equitour.engine.internal.run.Workers;
import org.jspecify.annotations.Nullable;

/** A solve that runs on threads of its own. They are all gone once it has given its plan. */
public final class Solving {
  private final Monitor monitor;
  private final Thread thread;
  private @Nullable Plan plan;
  private @Nullable Throwable failure;

  Solving(Monitor monitor, Supplier<Plan> job) {
    this.monitor = monitor;
    thread = new Thread(() -> run(job), "equitour-solver");
    thread.start();
  }

  private void run(Supplier<Plan> job) {
    try {
      plan = job.get();
    } catch (Throwable e) {
      failure = e;
    }
  }

  /** Returns whether {@link #await} would return at once. */
  public boolean done() {
    return !thread.isAlive();
  }

  /**
   * Waits for the plan. If the calling thread is interrupted, this cancels the solve, returns the
   * best plan so far and leaves the thread interrupted.
   *
   * @throws InputException if a component refuses the problem
   * @throws IllegalStateException if a component is shown to be wrong
   */
  public Plan await() {
    if (monitor.telling()) {
      throw new IllegalStateException("a listener cannot wait for its own solve; call stop()");
    }
    Workers.join(thread, monitor::cancel);
    Workers.rethrow(failure);
    return Objects.requireNonNull(plan);
  }

  /** Asks the solve to end, without waiting. A listener may call this. */
  public void stop() {
    monitor.cancel();
  }

  /** Ends the solve, and returns the best plan so far. */
  public Plan cancel() {
    stop();
    return await();
  }
}
