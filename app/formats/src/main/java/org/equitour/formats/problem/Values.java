package org.equitour.formats.problem;

import java.util.HashMap;
import java.util.Map;
import org.equitour.formats.json.JsonCursor;
import org.equitour.toolkit.text.Excerpts;

/** The named numbers of one place or vehicle, from its own keys and from its "values". */
final class Values {
  private final JsonCursor json;
  private final Map<String, Double> byName = new HashMap<>();

  Values(JsonCursor json) {
    this.json = json;
  }

  /** Takes the object at the cursor. */
  void readAll() {
    for (String name : json.keys("numbers by name, such as {\"pickup\": 3}")) {
      put(name, json.number());
    }
  }

  void put(String name, double value) {
    if (byName.put(name, value) != null) {
      throw json.error(Excerpts.quote(name) + " is given as a key and in \"values\"; keep one");
    }
  }

  Map<String, Double> byName() {
    return byName;
  }
}
