package org.equitour.cli;

import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** The end of the time limit, for long work that comes before a solve. */
record Deadline(Instant at) {
  static final Deadline NONE = new Deadline(Instant.MAX);

  /** The time ran out before there was a problem to solve. */
  static final class Missed extends RuntimeException {
    Missed(String message) {
      super(message);
    }
  }

  /** Does the work, or interrupts it when time is up and throws {@link Missed} with a message. */
  void run(Runnable work, String message) {
    Duration left = Duration.between(Instant.now(), at);
    if (left.isNegative()) {
      throw new Missed(message);
    }
    FutureTask<?> task = new FutureTask<>(work, true);
    Thread thread = new Thread(task, "equitour-reader");
    thread.setDaemon(true);
    thread.start();
    try {
      task.get(TimeUnit.NANOSECONDS.convert(left), TimeUnit.NANOSECONDS);
    } catch (TimeoutException e) {
      throw new Missed(message);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Missed(message);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RuntimeException unchecked) {
        throw unchecked;
      } else if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException(e);
    } finally {
      task.cancel(true);
    }
  }
}
