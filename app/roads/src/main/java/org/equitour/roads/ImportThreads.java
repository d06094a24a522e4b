package org.equitour.roads;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.function.Supplier;

/**
 * Runs an import in a thread group of its own. GraphHopper's reader starts further threads, and
 * waits for ever if one of them runs out of memory; nor does each of its steps heed an interrupt.
 */
final class ImportThreads {
  private ImportThreads() {}

  /** Returns the work's result, or throws at the first failure of any thread that it started. */
  static <T> T run(Supplier<T> work) {
    CompletableFuture<T> result = new CompletableFuture<>();
    ThreadGroup group =
        new ThreadGroup("equitour-roads") {
          @Override
          public void uncaughtException(Thread thread, Throwable failure) {
            result.completeExceptionally(failure);
          }
        };
    Thread thread = new Thread(group, () -> result.complete(work.get()), "equitour-import");
    thread.setDaemon(true);
    Interrupts.check();
    thread.start();
    try {
      return result.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw Interrupts.cancelled();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException unchecked
          ? unchecked
          : new IllegalStateException(e);
    } finally {
      group.interrupt();
    }
  }
}
