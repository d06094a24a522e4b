package org.equitour.engine.internal.config;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.equitour.api.InputException;

/** Collects what is wrong with a configuration, so that one run reports it all. */
final class Faults {
  private static final int MAX_SHOWN = 50;
  private static final int MAX_QUOTED = 60;

  private final Set<String> lines = new LinkedHashSet<>();

  /** Notes a fault, and returns the value that there is not. The path may be empty. */
  <T> Optional<T> add(String origin, String path, String message) {
    lines.add(origin + (path.isEmpty() ? "" : ", at " + path) + ": " + message);
    return Optional.empty();
  }

  /** Returns the error for a fault that nothing can be read past, with those before it. */
  InputException last(String origin, String message) {
    add(origin, "", message);
    return all();
  }

  /** Returns the error for a limit that is passed. */
  InputException excess(String origin, String excess) {
    return last(origin, excess + "; simplify the configuration");
  }

  /** Throws if anything was wrong. */
  void finish() {
    if (!lines.isEmpty()) {
      throw all();
    }
  }

  private InputException all() {
    List<String> shown = new ArrayList<>(lines.stream().limit(MAX_SHOWN).toList());
    if (lines.size() > MAX_SHOWN) {
      shown.add("and " + (lines.size() - MAX_SHOWN) + " more faults");
    }
    return new InputException(String.join("\n", shown));
  }

  /** Returns the user's text as a message shows it. */
  static String quote(String text) {
    return "'" + (text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text) + "'";
  }
}
