package org.equitour.engine.internal.catalog;

import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.equitour.api.InputException;
import org.equitour.api.Kind;
import org.equitour.api.Plugin;
import org.equitour.api.Registry;
import org.jspecify.annotations.Nullable;

/** Every component and preset of a set of plugins. Unchanged once built. */
public final class Catalog {
  /** The reserved name of the choice among components. */
  public static final String FIRST_SUITABLE = "first-suitable";

  /** The reserved name that leaves an optional component out. */
  public static final String NONE = "none";

  private static final Pattern NAME = Pattern.compile("[a-z0-9]+(-[a-z0-9]+)*");

  private final Map<Class<?>, Map<String, Component>> byKind = new LinkedHashMap<>();
  private final Map<String, Preset> presets = new TreeMap<>();

  private final List<Origin> origins = new ArrayList<>();

  /** A configuration that a plugin offers by name. */
  public record Preset(String name, String description, Origin origin, URL yaml) {}

  /** Asks each plugin for its parts. */
  public Catalog(List<Plugin> plugins) {
    for (Plugin plugin : plugins) {
      register(plugin, null);
    }
  }

  /** Returns a copy with the parts of a dropped-in plugin, whose classes are checked at once. */
  public Catalog with(Plugin plugin, Path jar) {
    Catalog copy = new Catalog(List.of());
    byKind.forEach((kind, named) -> copy.byKind.put(kind, new TreeMap<>(named)));
    copy.presets.putAll(presets);
    copy.origins.addAll(origins);
    Origin origin = copy.register(plugin, jar);
    copy.components().stream().filter(c -> c.origin().equals(origin)).forEach(Component::inspect);
    return copy;
  }

  private Origin register(Plugin plugin, @Nullable Path jar) {
    Origin origin = new Origin(plugin.getClass().getName(), jar);
    try {
      origin = new Origin(Objects.requireNonNull(plugin.name(), "its name is null"), jar);
      for (Origin other : origins) {
        if (jar != null && other.name().equals(origin.name())) {
          throw origin.fault("has the same name as " + other.label() + "; rename or remove one");
        }
      }
      origins.add(origin);
      plugin.register(new Registration(origin));
      return origin;
    } catch (RuntimeException | Error e) {
      if (e instanceof InputException own
          && String.valueOf(own.getMessage()).startsWith(origin.label())) {
        throw own;
      }
      throw Failures.of(origin.label() + " cannot register its parts", e);
    }
  }

  /** Returns what users call a kind. */
  public static String nameOf(Class<?> kind) {
    return kind.getAnnotation(Kind.class).value();
  }

  /** Returns the components of all kinds. */
  public List<Component> components() {
    return byKind.values().stream().flatMap(named -> named.values().stream()).toList();
  }

  /** Returns the components of one kind by name, in alphabetical order. */
  public Map<String, Component> components(Class<?> kind) {
    return Collections.unmodifiableMap(byKind.getOrDefault(kind, Map.of()));
  }

  /** Returns the presets by name, in alphabetical order. */
  public Map<String, Preset> presets() {
    return Collections.unmodifiableMap(presets);
  }

  private final class Registration implements Registry {
    private final Origin plugin;

    Registration(Origin plugin) {
      this.plugin = plugin;
    }

    @Override
    public <T> void add(Class<T> kind, String name, String description, Class<? extends T> type) {
      put(new Component(kind, name, description, plugin, type, null));
    }

    @Override
    public <T> void addInstance(Class<T> kind, String name, String description, T instance) {
      put(new Component(kind, name, description, plugin, instance.getClass(), instance));
    }

    @Override
    public void addPreset(String name, String description, URL yaml) {
      checkName(name);
      if (yaml == null) {
        throw fault("has no file for the preset '%s'; check the resource's path".formatted(name));
      }
      Preset earlier = presets.put(name, new Preset(name, description, plugin, yaml));
      if (earlier != null) {
        throw duplicate("preset", name, earlier.origin());
      }
    }

    private void put(Component component) {
      Class<?> kind = component.kind();
      if (!kind.isAnnotationPresent(Kind.class)) {
        throw fault(
            "offers '%s' as a %s, which is no kind of component; mark that interface @Kind"
                .formatted(component.name(), kind.getName()));
      }
      checkName(component.name());
      if (!byKind.containsKey(kind)) {
        checkNewKind(kind);
      }
      Component earlier =
          byKind.computeIfAbsent(kind, k -> new TreeMap<>()).put(component.name(), component);
      if (earlier != null) {
        throw duplicate(nameOf(kind), component.name(), earlier.origin());
      }
    }

    private void checkNewKind(Class<?> kind) {
      byKind.forEach(
          (other, named) -> {
            if (nameOf(other).equals(nameOf(kind))) {
              throw duplicate("kind", nameOf(kind), named.values().iterator().next().origin());
            }
          });
    }

    private void checkName(String name) {
      if (!NAME.matcher(name).matches() || name.equals(FIRST_SUITABLE) || name.equals(NONE)) {
        throw fault(
            "uses the name '%s'; give lower-case words joined by hyphens, other than %s and %s"
                .formatted(name, FIRST_SUITABLE, NONE));
      }
    }

    private InputException duplicate(String kind, String name, Origin other) {
      return fault(
          "offers the %s '%s', as %s already does; rename or remove one"
              .formatted(kind, name, other.label()));
    }

    private InputException fault(String message) {
      return plugin.fault(message);
    }
  }
}
