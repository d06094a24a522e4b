package org.equitour.engine.internal.config;

import static org.equitour.engine.internal.catalog.SettingField.TYPE;
import static org.equitour.engine.internal.config.Json.object;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.equitour.engine.internal.catalog.Catalog;
import org.equitour.engine.internal.catalog.Component;
import org.equitour.engine.internal.catalog.SettingField;

/** The JSON Schema of a configuration, in draft 7, which YAML editors read. */
public final class Schema {
  private final Catalog catalog;
  private final Map<String, Object> definitions = new TreeMap<>();

  private Schema(Catalog catalog) {
    this.catalog = catalog;
  }

  /** Returns the schema of the catalog's components and presets, as JSON. */
  public static String of(Catalog catalog) {
    return Json.write(new Schema(catalog).document()) + "\n";
  }

  private Map<String, Object> document() {
    Map<String, Object> base = object("description", "The preset that this file changes");
    base.put("enum", List.copyOf(catalog.presets().keySet()));
    Map<String, Object> keys = object(Layers.FORMAT, object("const", 1), Layers.EXTENDS, base);
    for (Role role : Role.values()) {
      Map<String, Object> key = setting(role.setting());
      if (role.optional()) {
        key.put("anyOf", List.of(object("const", Catalog.NONE), kind(role.setting().type())));
      }
      keys.put(role.key(), key);
    }
    Map<String, Object> document = object("$schema", "http://json-schema.org/draft-07/schema#");
    document.putAll(closed("An Equitour solver", keys));
    document.put("definitions", definitions);
    return document;
  }

  private static Map<String, Object> closed(String description, Map<String, Object> keys) {
    Map<String, Object> closed = object("description", description, "type", "object");
    closed.putAll(object("additionalProperties", false, "properties", keys));
    return closed;
  }

  /** Returns a reference to a kind, and defines it on first use. */
  private Map<String, Object> kind(Class<?> kind) {
    // A kind's name is free text, but a reference is part of a URI.
    String id = Catalog.nameOf(kind).replaceAll("[^\\w-]", "_");
    List<Object> forms = new ArrayList<>();
    if (definitions.putIfAbsent(id, object("anyOf", forms)) == null) {
      List<String> tunable = new ArrayList<>(List.of(Catalog.FIRST_SUITABLE));
      for (Component component : catalog.components(kind).values()) {
        List<SettingField> settings = component.settings();
        forms.add(object("const", component.name(), "description", component.description()));
        forms.add(mapping(id, component.name(), component.description(), settings));
        if (!settings.isEmpty()) {
          tunable.add(component.name());
        }
      }
      SettingField options = Spec.FirstSuitable.options(kind);
      forms.add(mapping(id, Catalog.FIRST_SUITABLE, options.doc(), List.of(options)));
      forms.add(object("type", "string", "pattern", "^(" + String.join("|", tunable) + "):.+="));
    }
    return reference(id);
  }

  /** The type may be left out, to change the component that a lower layer names. */
  private Object mapping(String kind, String name, String doc, List<SettingField> settings) {
    Map<String, Object> keys = object(TYPE, object("const", name));
    settings.forEach(setting -> keys.put(setting.key(), setting(setting)));
    definitions.put(kind + "." + name, closed(doc, keys));
    return reference(kind + "." + name);
  }

  private static Map<String, Object> reference(String id) {
    return object("$ref", "#/definitions/" + id);
  }

  private Map<String, Object> setting(SettingField setting) {
    String fallback = setting.fallback().isEmpty() ? "" : ". Default: " + setting.fallback();
    Map<String, Object> schema = object("description", setting.doc() + fallback);
    if (!setting.list()) {
      schema.putAll(single(setting));
      return schema;
    }
    Map<String, Object> item = single(setting.item());
    if (setting.holdsComponents()) {
      // A list is replaced whole, so its items have nothing beneath them.
      item.put("required", List.of(TYPE));
    }
    schema.putAll(object("type", "array", "items", item));
    limit(schema, "minItems", Math.ceil(setting.min()));
    limit(schema, "maxItems", Math.floor(setting.max()));
    return schema;
  }

  private Map<String, Object> single(SettingField setting) {
    Class<?> type = setting.type();
    if (setting.holdsComponents()) {
      // Draft 7 ignores whatever stands beside a reference.
      return object("anyOf", List.of(kind(type)));
    } else if (type.isEnum()) {
      return object("enum", List.copyOf(setting.choices().keySet()));
    } else if (type == Boolean.class) {
      return object("type", "boolean");
    } else if (type == String.class) {
      return object("type", List.of("string", "number", "boolean"));
    }
    Map<String, Object> number = object("type", type == Double.class ? "number" : "integer");
    limit(number, "minimum", setting.min());
    limit(number, "maximum", setting.max());
    List<String> infinities =
        List.of("inf", "-inf").stream()
            .filter(text -> Scalars.read(text, setting).isPresent())
            .toList();
    return infinities.isEmpty()
        ? number
        : object("anyOf", List.of(number, object("enum", infinities)));
  }

  private static void limit(Map<String, Object> schema, String key, double value) {
    if (Double.isFinite(value)) {
      schema.put(key, value);
    }
  }
}
