package org.equitour.formats.table;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.equitour.api.model.Place;

/**
 * The ids that the cells of a second table refer to, perhaps after a spreadsheet program had it.
 */
final class KnownIds {
  private static final Pattern WHOLE_NUMBER = Pattern.compile("0*(0|[1-9]\\d*+)(?:\\.0)?");

  private final List<String> ids;
  private final Map<String, Integer> indexById = new HashMap<>();

  /** The index of each id by its {@link #folded} form, -1 if several fit; empty until needed. */
  private final Map<String, Integer> indexByFolded = new HashMap<>();

  KnownIds(List<String> ids) {
    this.ids = ids;
    for (int index = 0; index < ids.size(); index++) {
      indexById.put(ids.get(index), index);
    }
  }

  static KnownIds of(List<Place> places) {
    return new KnownIds(places.stream().map(Place::id).toList());
  }

  int size() {
    return ids.size();
  }

  String get(int index) {
    return ids.get(index);
  }

  /**
   * Returns the index of the id that is meant, or -1. An id that differs in case, or as 007 does
   * from 7, will do if it is the only one.
   */
  int indexOf(String cell) {
    String text = Guard.lifted(cell, indexById::containsKey);
    Integer exact = indexById.get(text);
    if (exact != null) {
      return exact;
    } else if (indexByFolded.isEmpty()) {
      indexById.forEach((id, index) -> indexByFolded.merge(folded(id), index, (one, other) -> -1));
    }
    return indexByFolded.getOrDefault(folded(text), -1);
  }

  private static String folded(String id) {
    Matcher whole = WHOLE_NUMBER.matcher(Decimals.ascii(id));
    return whole.matches() ? whole.group(1) : Decimals.ascii(id).toLowerCase(Locale.ROOT);
  }

  boolean contains(String cell) {
    return indexOf(cell) >= 0;
  }

  /** Returns the id that is meant, or else the cell's text. */
  String resolve(String cell) {
    int index = indexOf(cell);
    return index < 0 ? Guard.lifted(cell, id -> false) : ids.get(index);
  }
}
