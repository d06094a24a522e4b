package org.equitour.api.model;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/** An immutable map that keeps its order, in a tenth of the memory of a linked one. */
final class Notes extends AbstractMap<String, String> {
  /** Headings and texts in turn. */
  private final String[] pairs;

  private Notes(String[] pairs) {
    this.pairs = pairs;
  }

  static Map<String, String> copyOf(Map<String, String> notes) {
    if (notes instanceof Notes same) {
      return same;
    } else if (notes.isEmpty()) {
      return Map.of();
    }
    String[] pairs = new String[2 * notes.size()];
    int at = 0;
    for (Map.Entry<String, String> note : notes.entrySet()) {
      pairs[at++] = Objects.requireNonNull(note.getKey());
      pairs[at++] = Objects.requireNonNull(note.getValue());
    }
    return new Notes(pairs);
  }

  @Override
  public Set<Map.Entry<String, String>> entrySet() {
    return new AbstractSet<>() {
      @Override
      public int size() {
        return pairs.length / 2;
      }

      @Override
      public Iterator<Map.Entry<String, String>> iterator() {
        return IntStream.range(0, size())
            .mapToObj(note -> Map.entry(pairs[2 * note], pairs[2 * note + 1]))
            .iterator();
      }
    };
  }
}
