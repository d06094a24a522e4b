package org.equitour.engine.internal.plugins;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import org.equitour.engine.internal.catalog.Failures;

/** Traces a failure to the dropped-in plugin whose code was running. */
public final class Blame {
  private Blame() {}

  /** Returns the jar or folder of the innermost plugin on a failure's stack. */
  public static Optional<String> location(Throwable failure) {
    return Arrays.stream(failure.getStackTrace())
        .flatMap(frame -> PluginClassLoader.locationOf(frame).stream())
        .findFirst();
  }

  /** Runs work that calls plugins. Java links lazily, so a missing library may show only now. */
  public static <T> T linking(Supplier<T> work) {
    try {
      return work.get();
    } catch (LinkageError e) {
      Throwable thrown = e.getCause() != null && location(e).isEmpty() ? e.getCause() : e;
      throw Failures.of("the plugin " + location(thrown).orElseThrow(() -> e) + " cannot run", e);
    }
  }
}
