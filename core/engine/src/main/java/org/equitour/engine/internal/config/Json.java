package org.equitour.engine.internal.config;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Writes maps, lists, strings, numbers and booleans as JSON for people to read. */
final class Json {
  private static final int LINE = 100;

  private Json() {}

  /** Returns an object, open to more, from keys and values in turn. */
  static Map<String, Object> object(Object... keysAndValues) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      object.put((String) keysAndValues[i], keysAndValues[i + 1]);
    }
    return object;
  }

  static String write(Object value) {
    List<String> parts = new ArrayList<>();
    if (value instanceof Map<?, ?> object) {
      object.forEach((key, member) -> parts.add(write(key) + ": " + write(member)));
      return "{" + join(parts) + "}";
    } else if (value instanceof List<?> items) {
      items.forEach(item -> parts.add(write(item)));
      return "[" + join(parts) + "]";
    } else if (value instanceof Double number) {
      return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
    return value instanceof String text ? quote(text) : value.toString();
  }

  private static String join(List<String> parts) {
    String line = String.join(", ", parts);
    return line.length() <= LINE && !line.contains("\n")
        ? line
        : "\n" + String.join(",\n", parts).indent(2);
  }

  private static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ') {
        quoted.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
      } else {
        quoted.append(c == '"' || c == '\\' ? "\\" : "").append(c);
      }
    }
    return quoted.append('"').toString();
  }
}
