package org.equitour.engine.internal.catalog;

import java.nio.file.Path;
import org.equitour.api.InputException;
import org.jspecify.annotations.Nullable;

/**
 * The plugin that something came from.
 *
 * @param jar where it was dropped in, unless it came from the class path or from code
 */
public record Origin(String name, @Nullable Path jar) {
  /** Returns the name and the jar, for messages. */
  public String label() {
    return "plugin '" + name + "'" + (jar == null ? "" : " (" + jar + ")");
  }

  InputException fault(String message) {
    return new InputException(label() + " " + message);
  }
}
