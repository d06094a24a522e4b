package org.equitour.engine.internal.config;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.equitour.engine.internal.catalog.Catalog;
import org.equitour.engine.internal.catalog.Component;
import org.equitour.engine.internal.catalog.SettingField;

/** A checked component with every default filled in. Equal specs describe the same object. */
public sealed interface Spec {
  /** Returns it as maps, lists, strings, numbers and booleans, in a form that reads back. */
  Object plain();

  /**
   * One component.
   *
   * @param settings in the record's order; a value is a spec, a list, or what the field holds
   */
  record Named(Component component, Map<String, Object> settings) implements Spec {
    @Override
    public Object plain() {
      return settings.isEmpty() ? component.name() : typed(component.name(), settings);
    }
  }

  /** The first of several components that suits the problem. */
  record FirstSuitable(List<Spec> options) implements Spec {
    /** The key of the options. */
    public static final String OF = "of";

    /** Returns the setting that holds the options. */
    static SettingField options(Class<?> kind) {
      String doc = "The first of these that suits the problem is used";
      return new SettingField(OF, kind, true, "", doc, 1, Double.POSITIVE_INFINITY);
    }

    @Override
    public Object plain() {
      return typed(Catalog.FIRST_SUITABLE, Map.of(OF, options));
    }
  }

  private static Map<String, Object> typed(String name, Map<String, Object> settings) {
    Map<String, Object> plain = new LinkedHashMap<>();
    plain.put(SettingField.TYPE, name);
    settings.forEach((key, value) -> plain.put(key, plainValue(value)));
    return Collections.unmodifiableMap(plain);
  }

  private static Object plainValue(Object value) {
    if (value instanceof Spec spec) {
      return spec.plain();
    } else if (value instanceof List<?> items) {
      return items.stream().map(Spec::plainValue).toList();
    } else if (value instanceof Enum<?> constant) {
      return SettingField.spelling(constant);
    } else if (value instanceof Double number && number.isInfinite()) {
      // JSON has no infinite numbers.
      return number > 0 ? "inf" : "-inf";
    }
    return value;
  }
}
