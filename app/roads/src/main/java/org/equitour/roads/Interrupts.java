package org.equitour.roads;

import java.util.concurrent.CancellationException;

/** Lets a caller end an import or a long search. */
final class Interrupts {
  private Interrupts() {}

  /** Throws if this thread is interrupted, and leaves it so. */
  static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw cancelled();
    }
  }

  static CancellationException cancelled() {
    return new CancellationException("interrupted while reading the roads");
  }
}
