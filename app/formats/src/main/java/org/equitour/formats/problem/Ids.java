package org.equitour.formats.problem;

import java.util.HashMap;
import java.util.Map;
import org.equitour.formats.json.JsonCursor;
import org.equitour.toolkit.text.Excerpts;

/** The ids in one list. Items are told apart by position, as a file may be a single line. */
final class Ids {
  private final String list;
  private final Map<String, Integer> positions = new HashMap<>();

  Ids(String list) {
    this.list = list;
  }

  /** Returns the id at the cursor, which the list's next item has. */
  String define(JsonCursor json) {
    String id = json.id();
    Integer earlier = positions.putIfAbsent(id, positions.size());
    if (earlier != null) {
      throw json.error(
          "%s is also the id of %s[%d]; give each its own"
              .formatted(Excerpts.quote(id), list, earlier));
    }
    return id;
  }

  /** Returns the id at the cursor, which some item must have. */
  String refer(JsonCursor json) {
    String id = json.id();
    if (!positions.containsKey(id)) {
      throw json.error(
          "none of the %s has the id %s; correct it, or add it there"
              .formatted(list, Excerpts.quote(id)));
    }
    return id;
  }
}
