package org.equitour.engine.internal.config;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.equitour.api.InputException;
import org.equitour.api.search.Bound;
import org.equitour.api.search.Construction;
import org.equitour.api.search.Representation;
import org.equitour.api.search.Search;
import org.equitour.engine.internal.catalog.Catalog;
import org.equitour.engine.internal.catalog.SettingField;
import org.equitour.engine.internal.catalog.Suggestions;

/** Documents laid over the preset {@code default}: each replaces the top-level keys that it has. */
public final class Layers {
  private static final String DEFAULT = "default";
  private static final String FORMAT = "format";
  private static final String POLISH = "polish";

  private final Catalog catalog;
  private final Resolver resolver;
  private final Map<String, Tree.Field> keys = new LinkedHashMap<>();

  /** Starts with the preset {@code default}, if a plugin offers one. */
  public Layers(Catalog catalog) {
    this.catalog = catalog;
    resolver = new Resolver(catalog);
    if (catalog.presets().containsKey(DEFAULT)) {
      addPreset(DEFAULT);
    }
  }

  /** Lays a preset on top. */
  public void addPreset(String name) {
    Catalog.Preset preset = catalog.presets().get(name);
    if (preset == null) {
      throw new InputException(
          "there is no preset '%s'; %s"
              .formatted(name, Suggestions.among(name, catalog.presets().keySet())));
    }
    try (InputStream in = preset.yaml().openStream()) {
      add("preset '" + name + "'", new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new InputException(
          "cannot read the preset '%s' from %s; reinstall the plugin '%s'"
              .formatted(name, preset.yaml(), preset.origin().name()),
          e);
    }
  }

  /** Lays YAML on top, under the name that messages give it. */
  public void add(String name, String yaml) {
    Tree tree = YamlReader.document(name, yaml);
    if (!(tree instanceof Tree.Fields document)) {
      throw new InputException(
          tree.origin() + ": this is no configuration; give keys such as 'search: NAME'");
    }
    keys.putAll(document.fields());
    Tree.Field format = keys.remove(FORMAT);
    if (format != null) {
      checkFormat(format.value());
    }
  }

  private static void checkFormat(Tree format) {
    if (!(format instanceof Tree.Text text && text.value().equals("1"))) {
      throw new InputException(format.origin() + ": this version reads only 'format: 1'");
    }
  }

  /** Applies {@code path=value} changes, and checks the result. */
  public SolverSpec resolve(List<String> overrides) {
    Overrides changes = Overrides.of(overrides);
    changes.at(FORMAT).value().ifPresent(Layers::checkFormat);
    resolver.refuseChangesBelow(changes.at(FORMAT), FORMAT);
    resolver.refuseUnknown(
        "a configuration",
        List.of(FORMAT, "representation", "start", "bounds", "search", POLISH),
        keys,
        changes,
        "");
    Optional<?> representation = value("representation", Representation.class, false, changes);
    Optional<?> start = value("start", Construction.class, false, changes);
    Optional<?> bounds = value("bounds", Bound.class, true, changes);
    Optional<?> search = value("search", Search.class, false, changes);
    Optional<?> polish = polish(changes);
    resolver.finish();
    return new SolverSpec(
        (Spec) representation.orElseThrow(),
        (Spec) start.orElseThrow(),
        Resolver.specs(bounds.orElseThrow()),
        (Spec) search.orElseThrow(),
        polish.map(Spec.class::cast));
  }

  private Optional<?> polish(Overrides changes) {
    Tree tree = changes.at(POLISH).value().orElse(written(POLISH));
    if (tree instanceof Tree.Text text && text.value().equals(Catalog.NONE)) {
      resolver.refuseChangesBelow(changes.at(POLISH), POLISH);
      return Optional.empty();
    }
    return value(POLISH, Search.class, false, changes);
  }

  private Optional<?> value(String key, Class<?> kind, boolean list, Overrides changes) {
    return resolver.value(SettingField.ofKind(key, kind, list), written(key), changes.at(key), key);
  }

  private Tree written(String key) {
    Tree.Field field = keys.get(key);
    return field == null ? new Tree.Text("", "the configuration") : field.value();
  }
}
