package org.equitour.cli;

import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.equitour.api.model.Plan;
import org.equitour.engine.Solving;
import org.jspecify.annotations.Nullable;

/** Turns Ctrl-C into an early end of the solve, after which the command finishes as usual. */
final class StopSignal {
  /** How long a component that ignores the request can keep the process alive. */
  private static final int GRACE_SECONDS = 30;

  /** How long a plan that is in hand may take to write; a map asks the roads for every leg. */
  private static final int WRITING_SECONDS = 600;

  private final CompletableFuture<OptionalInt> status = new CompletableFuture<>();
  private final int graceSeconds;
  private @Nullable Solving latest;
  private boolean requested;

  StopSignal() {
    this(GRACE_SECONDS);
  }

  StopSignal(int graceSeconds) {
    this.graceSeconds = graceSeconds;
  }

  /** Starts a solve and waits for its plan. */
  Plan await(Supplier<Solving> start) {
    return watch(start).await();
  }

  /** Starts a solve and waits for all its plans. */
  List<Plan> awaitAll(Supplier<Solving> start) {
    return watch(start).awaitAll();
  }

  private synchronized Solving watch(Supplier<Solving> start) {
    Solving solving = start.get();
    latest = solving;
    if (requested) {
      solving.stop();
    }
    return solving;
  }

  /** Ends the running solve and any later one. Returns whether one had begun. */
  synchronized boolean stop() {
    requested = true;
    if (latest != null) {
      latest.stop();
    }
    return latest != null;
  }

  synchronized boolean requested() {
    return requested;
  }

  /** Stops, and returns the command's exit status if there was a plan to wait for. */
  OptionalInt stopAndWait() {
    if (!stop()) {
      return OptionalInt.empty();
    }
    OptionalInt early = statusWithin(graceSeconds);
    return early.isPresent() || searching() ? early : statusWithin(WRITING_SECONDS);
  }

  private synchronized boolean searching() {
    return latest != null && !latest.done();
  }

  private OptionalInt statusWithin(int seconds) {
    return status.copy().completeOnTimeout(OptionalInt.empty(), seconds, TimeUnit.SECONDS).join();
  }

  void finish(int exitStatus) {
    status.complete(OptionalInt.of(exitStatus));
  }
}
