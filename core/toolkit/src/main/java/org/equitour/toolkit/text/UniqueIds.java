package org.equitour.toolkit.text;

import java.util.HashMap;
import java.util.Map;
import org.equitour.api.io.Source;

/** Remembers where each id of a file stands, to name both lines of a duplicate. */
public final class UniqueIds {
  private final Source source;
  private final Map<String, Integer> lineById = new HashMap<>();

  /** Starts with no ids. */
  public UniqueIds(Source source) {
    this.source = source;
  }

  /** Takes an id, or throws an {@code InputException} if it was taken before. */
  public void add(String id, int line) {
    Integer earlier = lineById.putIfAbsent(id, line);
    if (earlier != null) {
      throw source.error(
          line,
          "the id %s is a duplicate of %s; give each row its own id"
              .formatted(Excerpts.quote(id), Excerpts.line(source, earlier)));
    }
  }
}
