package org.equitour.engine.internal.config;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The {@code path=value} changes at and below one place of a configuration. They are applied while
 * it is resolved, so a path may lead through defaults that no file spells out.
 */
final class Overrides {
  private final Map<String, Overrides> below = new LinkedHashMap<>();
  private final String origin;
  private @Nullable Tree value;

  private Overrides(String origin) {
    this.origin = origin;
  }

  static Overrides none() {
    return new Overrides("");
  }

  static Overrides of(List<String> changes, Faults faults) {
    Overrides root = none();
    for (String change : changes) {
      String origin = "--set " + change;
      String[] sides = change.split("=", 2);
      if (sides.length < 2 || sides[0].isBlank()) {
        faults.add(origin, "", "write path=value, such as polish=none");
        continue;
      }
      Overrides at = root;
      for (String step : sides[0].strip().replace('[', '.').replace("]", "").split("\\.", -1)) {
        at = at.below.computeIfAbsent(step, key -> new Overrides(origin));
      }
      if (at.value != null) {
        faults.add(origin, "", "this path is set twice; keep one");
      }
      at.value = YamlReader.value(origin, sides[1], faults);
    }
    return root;
  }

  /** Returns the value set for this very place, if any. */
  Optional<Tree> value() {
    return Optional.ofNullable(value);
  }

  /** Returns the keys or indices that changes lead through. */
  Set<String> keys() {
    return below.keySet();
  }

  Overrides at(String key) {
    return below.getOrDefault(key, none());
  }

  /** Returns the first change that leads here. */
  String origin() {
    return origin;
  }
}
