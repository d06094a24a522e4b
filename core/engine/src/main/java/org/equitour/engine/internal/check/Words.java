package org.equitour.engine.internal.check;

import java.util.List;
import java.util.stream.Collectors;

/** Counts and lists for messages. */
public final class Words {
  private static final int SHOWN = 10;

  private Words() {}

  /** Returns, say, "1 stop". */
  public static String stops(long count) {
    return count + (count == 1 ? " stop" : " stops");
  }

  /** Returns, say, "vehicles 'a', 'b'", shortened if there are many. */
  public static String ids(String noun, List<String> ids) {
    String shown =
        ids.stream().limit(SHOWN).map(id -> "'" + id + "'").collect(Collectors.joining(", "));
    return noun
        + (ids.size() == 1 ? " " : "s ")
        + shown
        + (ids.size() > SHOWN ? " and " + (ids.size() - SHOWN) + " more" : "");
  }
}
