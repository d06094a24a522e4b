package org.equitour.engine;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.equitour.engine.internal.catalog.Catalog;
import org.equitour.engine.internal.catalog.Component;

/**
 * A component or a preset that a plugin offers.
 *
 * @param kind the name of its kind, or {@link #PRESET}
 */
public record Listing(
    String kind, String name, String description, String plugin, List<Option> settings) {

  /** The kind that presets are listed under. */
  public static final String PRESET = "preset";

  /**
   * One setting of a component.
   *
   * @param expected the values allowed, in words
   * @param fallback the default, as YAML
   */
  public record Option(String key, String expected, String fallback, String description) {}

  static List<Listing> all(Catalog catalog) {
    Stream<Listing> presets =
        catalog.presets().values().stream()
            .map(p -> new Listing(PRESET, p.name(), p.description(), p.origin().name(), List.of()));
    return Stream.concat(catalog.components().stream().map(Listing::of), presets)
        .sorted(Comparator.comparing(Listing::kind).thenComparing(Listing::name))
        .toList();
  }

  private static Listing of(Component component) {
    return new Listing(
        Catalog.nameOf(component.kind()),
        component.name(),
        component.description(),
        component.plugin(),
        component.settings().stream()
            .map(s -> new Option(s.key(), s.expected(), s.fallback(), s.doc()))
            .toList());
  }
}
