package org.equitour.engine.internal.catalog;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.equitour.api.Kind;
import org.equitour.api.Setting;

/**
 * One setting of a component.
 *
 * @param type the type of the value, or of the items if it is a list; numbers and booleans boxed
 * @param fallback the default, as YAML
 */
public record SettingField(
    String key, Class<?> type, boolean list, String fallback, String doc, double min, double max) {

  /** The key that names a component, which no setting may have. */
  public static final String TYPE = "type";

  /** Returns a setting without a default or limits that holds one component, or a list of them. */
  public static SettingField ofKind(String key, Class<?> kind, boolean list) {
    return new SettingField(
        key, kind, list, "", "", Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  static SettingField of(RecordComponent field, Component owner) {
    Setting setting = field.getAnnotation(Setting.class);
    if (setting == null || field.getName().equals(TYPE)) {
      throw owner.fault(
          "has the settings field '%s'; mark every field @Setting, and call none '%s'"
              .formatted(field.getName(), TYPE));
    }
    Class<?> type = boxed(field.getType());
    boolean list = false;
    if (type == List.class
        && field.getGenericType() instanceof ParameterizedType generic
        && generic.getActualTypeArguments()[0] instanceof Class<?> item) {
      type = item;
      list = true;
    }
    if (!Set.of(Integer.class, Long.class, Double.class, Boolean.class, String.class).contains(type)
        && !type.isEnum()
        && !type.isAnnotationPresent(Kind.class)) {
      throw owner.fault(
          "has the setting '%s' of type %s; see @Setting for the types allowed"
              .formatted(field.getName(), field.getGenericType().getTypeName()));
    }
    return new SettingField(
        keyOf(field.getName()),
        type,
        list,
        setting.value(),
        setting.doc(),
        setting.min(),
        setting.max());
  }

  private static Class<?> boxed(Class<?> type) {
    return switch (type.getName()) {
      case "int" -> Integer.class;
      case "long" -> Long.class;
      case "double" -> Double.class;
      case "boolean" -> Boolean.class;
      default -> type;
    };
  }

  private static String keyOf(String camelCase) {
    StringBuilder key = new StringBuilder();
    for (int i = 0; i < camelCase.length(); i++) {
      char c = camelCase.charAt(i);
      key.append(Character.isUpperCase(c) ? "-" : "").append(Character.toLowerCase(c));
    }
    return key.toString();
  }

  /** Returns how users spell an enum's constant. */
  public static String spelling(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns the setting that each item of this list is read as. */
  public SettingField item() {
    return ofKind(key, type, false);
  }

  /** Returns whether values are components. */
  public boolean holdsComponents() {
    return type.isAnnotationPresent(Kind.class);
  }

  /** Returns whether a number, or the length of a list, is within the limits. */
  public boolean admits(double number) {
    return number >= min && number <= max;
  }

  /** Returns an enum's constants by their spelling. */
  public Map<String, Object> choices() {
    Map<String, Object> choices = new LinkedHashMap<>();
    for (Object constant : type.getEnumConstants()) {
      choices.put(spelling((Enum<?>) constant), constant);
    }
    return choices;
  }

  /** Says which values are allowed, such as "a number from 0 to 1". */
  public String expected() {
    if (list) {
      String count = range();
      return "a list%s, each %s".formatted(count.isEmpty() ? "" : " of length" + count, single());
    }
    return single() + range();
  }

  private String single() {
    if (holdsComponents()) {
      return "a component of the kind " + Catalog.nameOf(type);
    } else if (type.isEnum()) {
      return "one of " + String.join(", ", choices().keySet());
    } else if (type == Boolean.class) {
      return "true or false";
    } else if (type == String.class) {
      return "text";
    }
    return type == Double.class ? "a number" : "a whole number";
  }

  private String range() {
    if (Double.isFinite(min)) {
      return " from " + plain(min) + (Double.isFinite(max) ? " to " + plain(max) : " up");
    }
    return Double.isFinite(max) ? " up to " + plain(max) : "";
  }

  private static String plain(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }
}
