package org.equitour.engine.internal.config;

import java.io.IOException;
import java.io.InputStream;
import java.net.URLConnection;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.equitour.engine.internal.catalog.Catalog;
import org.equitour.engine.internal.catalog.SettingField;
import org.equitour.toolkit.text.Suggestions;

/**
 * Documents laid over the preset {@code default}. One that builds on another, by {@code extends} or
 * by coming after it, inherits the settings of components whose type it repeats. One that stands
 * alone does not, so that a published method never takes on the tuning of the default.
 */
public final class Layers {
  static final String FORMAT = "format";
  static final String EXTENDS = "extends";
  private static final String DEFAULT = "default";

  private final Catalog catalog;
  private final Faults faults = new Faults();
  private final Resolver resolver;
  private final Map<String, Layered> keys = new LinkedHashMap<>();

  /** The documents that the caller has added. */
  private final List<String> chosen = new ArrayList<>();

  /** The presets that are being read, each extended by the one before. */
  private final List<String> chain = new ArrayList<>();

  /** Starts with the preset {@code default}, if a plugin offers one. */
  public Layers(Catalog catalog) {
    this.catalog = catalog;
    resolver = new Resolver(catalog, faults);
    if (catalog.presets().containsKey(DEFAULT)) {
      layPreset(DEFAULT, "", "");
    }
  }

  /** Lays a preset on top. */
  public void addPreset(String name) {
    layPreset(name, "--preset " + name, "");
    chosen.add(label(name));
  }

  /** Lays YAML on top, under the name that messages give it. */
  public void add(String name, String yaml) {
    lay(name, yaml);
    chosen.add(name);
  }

  private static String label(String preset) {
    return "preset '" + preset + "'";
  }

  private void layPreset(String name, String origin, String path) {
    Catalog.Preset preset = catalog.presets().get(name);
    if (preset == null) {
      String remedy = Suggestions.among(name, catalog.presets().keySet());
      lose(origin, path, "there is no preset %s; %s".formatted(Faults.quote(name), remedy));
    } else if (chain.contains(name)) {
      String cycle = String.join(" extends ", chain.subList(chain.indexOf(name), chain.size()));
      lose(origin, path, "%s extends %s, which is a cycle; break it".formatted(cycle, name));
    } else {
      String source = preset.origin().jar() == null ? "" : " of " + preset.origin().label();
      chain.add(name);
      lay(label(name) + source, text(preset));
      chain.remove(name);
    }
  }

  private String text(Catalog.Preset preset) {
    try {
      URLConnection connection = preset.yaml().openConnection();
      // A cached jar stays open for good, and goes stale when the file is replaced.
      connection.setUseCaches(preset.origin().jar() == null);
      try (InputStream in = connection.getInputStream()) {
        return new String(in.readAllBytes(), StandardCharsets.UTF_8);
      }
    } catch (IOException e) {
      throw faults.last(
          label(preset.name()),
          "cannot be read (%s); reinstall the %s"
              .formatted(e.getMessage(), preset.origin().label()));
    }
  }

  /** Notes a base that is not there. What builds on it is checked as far as it stands alone. */
  private void lose(String origin, String path, String message) {
    faults.add(origin, path, message);
    for (Role role : Role.values()) {
      keys.put(role.key(), Layered.of(new Tree.Unknown(origin)));
    }
  }

  private void lay(String name, String yaml) {
    Tree tree = YamlReader.document(name, yaml, faults);
    if (!(tree instanceof Tree.Fields document)) {
      throw faults.last(
          tree.origin(), "this is no configuration; give keys such as 'search: NAME'");
    }
    Map<String, Tree.Field> fields = new LinkedHashMap<>(document.fields());
    Optional.ofNullable(fields.remove(FORMAT)).map(Tree.Field::value).ifPresent(this::checkFormat);
    Tree.Field base = fields.remove(EXTENDS);
    if (base != null) {
      extend(base.value());
    }
    boolean inherits = base != null || !chosen.isEmpty();
    fields.forEach((key, field) -> keys.merge(key, Layered.of(field, inherits), Layered::under));
  }

  private void extend(Tree base) {
    if (!(base instanceof Tree.Text name) || name.value().isEmpty()) {
      lose(base.origin(), EXTENDS, "give the name of one preset");
    } else if (chosen.isEmpty()) {
      layPreset(name.value(), base.origin(), EXTENDS);
    } else if (!chosen.equals(List.of(label(name.value())))) {
      lose(
          base.origin(),
          EXTENDS,
          "this builds on %s, but is also laid over %s; keep one of the two"
              .formatted(Faults.quote(name.value()), String.join(" and ", chosen)));
    }
  }

  private void checkFormat(Tree format) {
    if (!(format instanceof Tree.Text text && text.value().equals("1"))) {
      faults.add(format.origin(), FORMAT, "this version reads only 'format: 1'");
    }
  }

  /** Applies {@code path=value} changes, and checks the result. */
  public SolverSpec resolve(List<String> overrides) {
    Overrides changes = Overrides.of(overrides, faults);
    changes.at(FORMAT).value().ifPresent(this::checkFormat);
    resolver.refuseChangesBelow(changes.at(FORMAT), FORMAT);
    if (changes.keys().contains(EXTENDS)) {
      faults.add(changes.at(EXTENDS).origin(), "", "only a file can extend; use --preset");
    }
    List<String> known = new ArrayList<>(List.of(FORMAT, EXTENDS));
    List.of(Role.values()).forEach(role -> known.add(role.key()));
    resolver.refuseUnknown("a configuration", known, keys, changes, "");
    Optional<?> representation = value(Role.REPRESENTATION, changes);
    Optional<?> start = value(Role.START, changes);
    Optional<?> bounds = value(Role.BOUNDS, changes);
    Optional<?> search = value(Role.SEARCH, changes);
    Optional<?> polish = value(Role.POLISH, changes);
    Optional<?> exact = value(Role.EXACT, changes);
    faults.finish();
    return new SolverSpec(
        (Spec) representation.orElseThrow(),
        (Spec) start.orElseThrow(),
        Resolver.specs(bounds.orElseThrow()),
        (Spec) search.orElseThrow(),
        polish.map(Spec.class::cast),
        exact.map(Spec.class::cast));
  }

  private Optional<?> value(Role role, Overrides all) {
    Overrides changes = all.at(role.key());
    boolean absent =
        !keys.containsKey(role.key()) && changes.value().isEmpty() && changes.keys().isEmpty();
    if (absent && role == Role.EXACT) {
      return Optional.empty();
    } else if (absent && !catalog.presets().containsKey(DEFAULT)) {
      faults.add(
          "the configuration",
          role.key(),
          "is not given, and no plugin offers the preset 'default'; give it, or depend on equitour-solver and use Equitour.create");
      return Optional.empty();
    }
    Layered written =
        keys.getOrDefault(role.key(), Layered.of(new Tree.Text("", "the configuration")));
    if (role.optional()
        && changes.value().orElse(written.top()) instanceof Tree.Text text
        && text.value().equals(Catalog.NONE)
        && !changes.keys().contains(SettingField.TYPE)) {
      resolver.refuseChangesBelow(changes, role.key());
      return Optional.empty();
    }
    return resolver.value(role.setting(), written, changes, role.key());
  }
}
