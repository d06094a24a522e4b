package org.equitour.engine.internal.config;

import static org.equitour.engine.internal.catalog.SettingField.TYPE;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.equitour.api.InputException;
import org.equitour.engine.internal.catalog.Catalog;
import org.equitour.engine.internal.catalog.Component;
import org.equitour.engine.internal.catalog.SettingField;
import org.equitour.engine.internal.catalog.Suggestions;

/**
 * Checks trees against the catalog and fills in defaults. It goes on after a fault, so that {@link
 * #finish} reports them all; until then its results may be incomplete.
 */
public final class Resolver {
  private static final int MAX_FAULTS = 50;

  private final Catalog catalog;
  private final Set<String> faults = new LinkedHashSet<>();
  private int depth;

  /** Starts with no faults. */
  public Resolver(Catalog catalog) {
    this.catalog = catalog;
  }

  /** Resolves a component in the short form, such as the objective that a problem names. */
  public static Spec shortForm(Catalog catalog, Class<?> kind, String text) {
    Resolver resolver = new Resolver(catalog);
    String name = Catalog.nameOf(kind);
    Tree tree = new Tree.Text(text, "the " + name + " '" + text + "'");
    Optional<Spec> spec = resolver.component(kind, tree, Overrides.none(), "");
    resolver.finish();
    return spec.orElseThrow();
  }

  /** Throws if anything was wrong. */
  void finish() {
    if (!faults.isEmpty()) {
      List<String> lines = new ArrayList<>(faults.stream().limit(MAX_FAULTS).toList());
      if (faults.size() > MAX_FAULTS) {
        lines.add("and " + (faults.size() - MAX_FAULTS) + " more faults");
      }
      throw new InputException(String.join("\n", lines));
    }
  }

  <T> Optional<T> fault(String origin, String path, String message) {
    faults.add(origin + (path.isEmpty() ? "" : ", at " + path) + ": " + message);
    return Optional.empty();
  }

  /** Returns a setting's value: a spec, a list or a scalar. */
  Optional<?> value(SettingField setting, Tree written, Overrides changes, String path) {
    Tree tree = changes.value().orElse(written);
    if (setting.list()) {
      return list(setting, tree, changes, path);
    } else if (setting.holdsComponents()) {
      return component(setting.type(), tree, changes, path);
    }
    refuseChangesBelow(changes, path);
    Optional<Object> value =
        tree instanceof Tree.Text text ? Scalars.read(text.value(), setting) : Optional.empty();
    return value.isPresent() ? value : mismatch(setting, tree, path);
  }

  void refuseChangesBelow(Overrides changes, String path) {
    for (String key : changes.keys()) {
      fault(changes.at(key).origin(), path, "this has no settings; end the path here");
    }
  }

  private <T> Optional<T> mismatch(SettingField setting, Tree tree, String path) {
    String found = "a mapping";
    if (tree instanceof Tree.Text text) {
      found = text.value().isEmpty() ? "nothing" : "'" + text.value() + "'";
    } else if (tree instanceof Tree.Items list) {
      found = "a list of " + list.items().size();
    }
    return fault(tree.origin(), path, "found " + found + "; give " + setting.expected());
  }

  private Optional<List<Object>> list(
      SettingField setting, Tree tree, Overrides changes, String path) {
    if (!(tree instanceof Tree.Items list) || !setting.admits(list.items().size())) {
      return mismatch(setting, tree, path);
    }
    List<Object> values = new ArrayList<>();
    List<String> indices = new ArrayList<>();
    for (Tree item : list.items()) {
      String index = String.valueOf(indices.size());
      indices.add(index);
      value(setting.item(), item, changes.at(index), join(path, index)).ifPresent(values::add);
    }
    for (String key : changes.keys()) {
      if (!indices.contains(key)) {
        fault(
            changes.at(key).origin(),
            path,
            "this list has no item '%s'; its %d items are numbered from 0"
                .formatted(key, indices.size()));
      }
    }
    return Optional.of(values);
  }

  private Optional<Spec> component(Class<?> kind, Tree tree, Overrides changes, String path) {
    if (depth == YamlReader.MAX_DEPTH) {
      // Going on could take exponential time, if defaults contain each other.
      throw new InputException(
          "%s: components are nested over %d deep; simplify the configuration"
              .formatted(tree.origin(), depth));
    }
    Tree expanded = tree;
    if (tree instanceof Tree.Text text && !text.value().isEmpty()) {
      try {
        expanded = ShortForm.expand(text);
      } catch (InputException e) {
        faults.add(Objects.requireNonNull(e.getMessage()));
        return Optional.empty();
      }
    }
    if (!(expanded instanceof Tree.Fields mapping)) {
      return mismatch(SettingField.ofKind(path, kind, false), tree, path);
    }
    Map<String, Tree.Field> given = new LinkedHashMap<>(mapping.fields());
    Tree written = Optional.ofNullable(given.remove(TYPE)).map(Tree.Field::value).orElse(mapping);
    refuseChangesBelow(changes.at(TYPE), join(path, TYPE));
    if (!(changes.at(TYPE).value().orElse(written) instanceof Tree.Text name)) {
      return fault(tree.origin(), path, "name the " + Catalog.nameOf(kind) + " with 'type: NAME'");
    }
    if (written instanceof Tree.Text old && !old.value().equals(name.value())) {
      // The settings were meant for the component that an override has replaced.
      given.clear();
    }
    depth++;
    Optional<Spec> spec =
        name.value().equals(Catalog.FIRST_SUITABLE)
            ? choice(kind, name, given, changes, path)
            : named(kind, name, given, changes, path);
    depth--;
    return spec;
  }

  private Optional<Spec> choice(
      Class<?> kind,
      Tree.Text name,
      Map<String, Tree.Field> given,
      Overrides changes,
      String path) {
    String of = Spec.FirstSuitable.OF;
    refuseUnknown(name.value(), List.of(of), given, changes, path);
    Tree.Field field = given.get(of);
    Tree options = field == null ? new Tree.Text("", name.origin()) : field.value();
    SettingField setting = new SettingField(of, kind, true, "", "", 1, Double.POSITIVE_INFINITY);
    return value(setting, options, changes.at(of), join(path, of))
        .map(list -> new Spec.FirstSuitable(specs(list)));
  }

  static List<Spec> specs(Object list) {
    return ((List<?>) list).stream().map(Spec.class::cast).toList();
  }

  private Optional<Spec> named(
      Class<?> kind,
      Tree.Text name,
      Map<String, Tree.Field> given,
      Overrides changes,
      String path) {
    Map<String, Component> known = catalog.components(kind);
    Component component = known.get(name.value());
    if (component == null) {
      return fault(
          name.origin(),
          path,
          "there is no %s '%s'; %s"
              .formatted(
                  Catalog.nameOf(kind),
                  name.value(),
                  Suggestions.among(name.value(), known.keySet())));
    }
    List<String> keys = new ArrayList<>();
    Map<String, Object> values = new LinkedHashMap<>();
    for (SettingField setting : component.settings()) {
      String key = setting.key();
      keys.add(key);
      Tree.Field field = given.get(key);
      Tree tree =
          field != null
              ? field.value()
              : YamlReader.value("the defaults of the " + component.label(), setting.fallback());
      value(setting, tree, changes.at(key), join(path, key)).ifPresent(v -> values.put(key, v));
    }
    refuseUnknown("the " + component.label(), keys, given, changes, path);
    return Optional.of(new Spec.Named(component, values));
  }

  /** Reports each key, written or set, that its owner does not read. */
  void refuseUnknown(
      String owner,
      List<String> known,
      Map<String, Tree.Field> given,
      Overrides changes,
      String path) {
    Map<String, String> origins = new LinkedHashMap<>();
    given.forEach((key, field) -> origins.put(key, field.origin()));
    for (String key : changes.keys()) {
      if (path.isEmpty() || !key.equals(TYPE)) {
        origins.put(key, changes.at(key).origin());
      }
    }
    origins.keySet().removeAll(known);
    origins.forEach(
        (key, origin) ->
            fault(
                origin,
                path,
                "%s has no setting '%s'; %s".formatted(owner, key, Suggestions.among(key, known))));
  }

  /** Extends a path by a key or an index, in the form that an override takes. */
  public static String join(String path, String step) {
    return path.isEmpty() ? step : path + "." + step;
  }
}
