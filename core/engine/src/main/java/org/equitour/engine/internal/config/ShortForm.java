package org.equitour.engine.internal.config;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.equitour.engine.internal.catalog.SettingField;

/** Reads {@code NAME:key=value,key=value}, where a value in brackets or braces is YAML. */
final class ShortForm {
  private ShortForm() {}

  static Optional<Tree.Fields> expand(Tree.Text text, String path, Faults faults) {
    String origin = text.origin();
    String[] parts = text.value().split(":", 2);
    Map<String, Tree.Field> fields = new LinkedHashMap<>();
    fields.put(SettingField.TYPE, new Tree.Field(new Tree.Text(parts[0].strip(), origin), origin));
    for (String pair : parts.length == 1 ? List.<String>of() : pairs(parts[1])) {
      String[] sides = pair.split("=", 2);
      if (sides.length < 2 || fields.containsKey(sides[0].strip())) {
        return faults.add(
            origin,
            path,
            "cannot read %s; write NAME:key=value,key=value with each key once"
                .formatted(Faults.quote(text.value())));
      }
      String value = sides[1].strip();
      boolean yaml = value.startsWith("[") || value.startsWith("{");
      Tree tree = yaml ? YamlReader.value(origin, value, faults) : new Tree.Text(value, origin);
      fields.put(sides[0].strip(), new Tree.Field(tree, origin));
    }
    return Optional.of(new Tree.Fields(fields, origin));
  }

  private static List<String> pairs(String text) {
    List<String> pairs = new ArrayList<>();
    int depth = 0;
    int from = 0;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '[' || c == '{') {
        depth++;
      } else if (c == ']' || c == '}') {
        depth--;
      } else if (c == ',' && depth == 0) {
        pairs.add(text.substring(from, at));
        from = at + 1;
      }
    }
    pairs.add(text.substring(from));
    return pairs;
  }
}
