package org.equitour.cli;

import java.time.Instant;
import org.equitour.engine.Equitour;
import org.equitour.engine.SolveOptions;

/**
 * What a command gets from its process.
 *
 * @param started when the time limit begins to count
 */
record Context(Console console, StopSignal signal, Instant started) {
  /** Returns the engine with all installed plugins. */
  Equitour engine() {
    return Equitour.create().withWarnings(console::warn);
  }

  /** Returns options that show progress, and count time from an instant. */
  SolveOptions watched(SolveOptions options, Instant from) {
    return options.countFrom(from).listener(new ProgressDisplay(console));
  }
}
