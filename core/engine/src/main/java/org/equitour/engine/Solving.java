package org.equitour.engine;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.equitour.api.model.Plan;
import org.equitour.engine.internal.run.Workers;
import org.jspecify.annotations.Nullable;

/** A solve that runs on threads of its own. They are all gone once it has given its plan. */
public final class Solving {
  private final Monitor monitor;
  private final Thread thread;
  private @Nullable List<Plan> plans;
  private @Nullable Throwable failure;

  Solving(Monitor monitor, Supplier<List<Plan>> job) {
    this.monitor = monitor;
    thread = new Thread(() -> run(job), "equitour-solver");
    thread.start();
  }

  private void run(Supplier<List<Plan>> job) {
    try {
      plans = job.get();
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
    List<Plan> all = awaitAll();
    return all.get(all.size() - 1);
  }

  /**
   * As {@link #await}, but returns every plan of a trade-off, of which that gives the fairest. Any
   * other solve has one plan.
   */
  public List<Plan> awaitAll() {
    if (monitor.telling()) {
      throw new IllegalStateException("a listener cannot wait for its own solve; call stop()");
    }
    Workers.join(thread, monitor::cancel);
    Workers.rethrow(failure);
    return Objects.requireNonNull(plans);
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
