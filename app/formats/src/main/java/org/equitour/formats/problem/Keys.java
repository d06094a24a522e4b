package org.equitour.formats.problem;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.equitour.api.InputException;
import org.equitour.formats.json.JsonCursor;
import org.equitour.toolkit.text.Excerpts;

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
    String all = String.join(", ", names);
    return names.stream()
        .max(Comparator.comparingDouble(name -> likeness(meant, name)))
        .filter(name -> likeness(meant, name) >= 0.5)
        .map(name -> "did you mean '" + name + "'? Choose from " + all)
        .orElse("choose from " + all);
  }

  /** Dice's coefficient over pairs of adjacent letters, the word's two ends included. */
  private static double likeness(String one, String other) {
    Set<String> shared = pairs(one);
    Set<String> others = pairs(other);
    int total = shared.size() + others.size();
    shared.retainAll(others);
    return 2.0 * shared.size() / total;
  }

  private static Set<String> pairs(String word) {
    String padded = " " + word.replaceAll("[ _-]", "") + " ";
    Set<String> pairs = new HashSet<>();
    for (int at = 2; at <= padded.length(); at++) {
      pairs.add(padded.substring(at - 2, at));
    }
    return pairs;
  }
}
