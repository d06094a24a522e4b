package org.equitour.cli;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.equitour.engine.Equitour;
import org.equitour.engine.SolveOptions;

/**
 * What a command gets from its process.
 *
 * @param started when the time limit begins to count
 * @param plugins the plugin folders and jars that the user named
 */
record Context(Console console, StopSignal signal, Instant started, List<Path> plugins) {
  Context(Console console, StopSignal signal, Instant started) {
    this(console, signal, started, List.of());
  }

  Context withPlugins(List<Path> places) {
    return new Context(console, signal, started, places);
  }

  Context restarted() {
    return new Context(console, signal, Instant.now(), plugins);
  }

  /** Returns the engine with the built-in plugins, the installed ones and those named. */
  Equitour engine() {
    // An installation without plugins is no cause for a warning.
    Equitour builtIn = Equitour.create().withWarnings(empty -> {});
    return Installation.plugins()
        .map(builtIn::withPlugins)
        .orElse(builtIn)
        .withWarnings(console::warn)
        .withPlugins(plugins.toArray(new Path[0]));
  }

  /** Returns options that show progress, and count time from an instant. */
  SolveOptions watched(SolveOptions options, Instant from) {
    return options.countFrom(from).listener(new ProgressDisplay(console));
  }
}
