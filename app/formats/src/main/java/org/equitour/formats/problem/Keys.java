package org.equitour.formats.problem;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.equitour.api.InputException;
import org.equitour.formats.json.JsonCursor;
import org.equitour.toolkit.text.Excerpts;
import org.equitour.toolkit.text.Suggestions;

/**
 * The keys that one kind of object may have.
 *
 * @param owner what a message calls the object
 * @param otherwise where data of the user's own belongs, if anywhere
 */
record Keys(String owner, List<String> known, String otherwise) {
  /** What other programs call our keys. */
  private static final Map<String, String> SYNONYMS =
      Map.ofEntries(
          Map.entry("stops", "places"),
          Map.entry("jobs", "places"),
          Map.entry("locations", "places"),
          Map.entry("fleet", "vehicles"),
          Map.entry("matrix", "distances"),
          Map.entry("version", "format"),
          Map.entry("latitude", "lat"),
          Map.entry("longitude", "lon"),
          Map.entry("lng", "lon"),
          Map.entry("load", "demand"));

  /** Returns the error for a key that is not known, at its value. */
  InputException unknown(JsonCursor json, String key) {
    return json.error(
        "%s has no key %s; %s%s"
            .formatted(owner, Excerpts.quote(key), suggest(key, known), otherwise));
  }

  /** Names the most alike of some names, if one is alike, and lists them all. */
  static String suggest(String given, List<String> names) {
    String lower = given.toLowerCase(Locale.ROOT);
    String meant = SYNONYMS.getOrDefault(lower, lower);
    return Suggestions.among(names.contains(meant) ? meant : given, names);
  }
}
