package org.equitour.toolkit.text;

import java.util.Collection;
import java.util.Locale;
import java.util.stream.IntStream;

/** The remedy for a name that does not exist. */
public final class Suggestions {
  private Suggestions() {}

  /** Names the nearest of the known names, if one is near, and lists them all. */
  public static String among(String given, Collection<String> known) {
    if (known.isEmpty()) {
      return "there are none to choose from";
    }
    String nearest = null;
    int least = Math.min(given.length(), 2 + Math.min(given.length(), 12) / 3);
    for (String name : known) {
      int edits = edits(given.toLowerCase(Locale.ROOT), name);
      if (edits < least) {
        least = edits;
        nearest = name;
      }
    }
    String all = String.join(", ", known);
    return nearest == null
        ? "choose from " + all
        : "did you mean '" + nearest + "'? Choose from " + all;
  }

  /** Levenshtein's distance, one row at a time. */
  private static int edits(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, 1 + Math.min(row[j], row[j - 1]));
      }
    }
    return row[b.length()];
  }
}
