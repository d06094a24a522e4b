package org.equitour.engine.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** The threads of one solve, started on demand by the thread that owns it. */
public final class Workers implements AutoCloseable {
  private final List<Thread> threads = new ArrayList<>();
  private final BlockingQueue<Runnable> jobs = new LinkedBlockingQueue<>();
  private final Runnable cancel;

  /** Takes the way to end all tasks early, for when one of them fails. */
  public Workers(Runnable cancel) {
    this.cancel = cancel;
  }

  /** Runs tasks in order of their numbers on so many threads, this one included, and waits. */
  void run(int tasks, int lanes, IntConsumer task) {
    AtomicInteger next = new AtomicInteger();
    AtomicReference<Throwable> failure = new AtomicReference<>();
    Semaphore finished = new Semaphore(0);
    Runnable lane =
        () -> {
          try {
            for (int i = next.getAndIncrement(); i < tasks; i = next.getAndIncrement()) {
              task.accept(i);
            }
          } catch (Throwable e) {
            failure.compareAndSet(null, e);
            next.set(tasks);
            cancel.run();
          } finally {
            finished.release();
          }
        };
    for (int helper = 1; helper < lanes; helper++) {
      if (threads.size() < helper) {
        Thread thread = new Thread(this::serve, "equitour-worker-" + helper);
        thread.start();
        threads.add(thread);
      }
      jobs.add(lane);
    }
    lane.run();
    finished.acquireUninterruptibly(lanes);
    rethrow(failure.get());
  }

  private void serve() {
    try {
      while (true) {
        jobs.take().run();
      }
    } catch (InterruptedException closed) {
      Thread.currentThread().interrupt();
    }
  }

  /** Ends the threads, and waits until they are gone. */
  @Override
  public void close() {
    threads.forEach(Thread::interrupt);
    threads.forEach(thread -> join(thread, cancel));
  }

  /** Waits for a thread. An interruption does not end the wait: it runs the action, and is kept. */
  public static void join(Thread thread, Runnable onInterrupt) {
    boolean interrupted = false;
    while (thread.isAlive()) {
      try {
        thread.join();
      } catch (InterruptedException e) {
        interrupted = true;
        onInterrupt.run();
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  /** Throws another thread's failure, if there was one, as what it is. */
  public static void rethrow(@Nullable Throwable failure) {
    if (failure instanceof RuntimeException exception) {
      throw exception;
    } else if (failure instanceof Error error) {
      throw error;
    } else if (failure != null) {
      throw new IllegalStateException(failure);
    }
  }
}
