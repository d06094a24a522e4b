package org.equitour.formats.table;

import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * A column that a reader knows.
 *
 * @param name what the manual calls it
 * @param spellings headings that mean it, in lower case and without spaces or punctuation
 * @param timed whether it holds times, so that its heading may end in their unit
 */
record Column(String name, Set<String> spellings, boolean timed) {
  private static final Pattern REMARK = Pattern.compile("[(\\[]");

  /** Takes the other spellings as words. */
  static Column of(String name, String others) {
    return new Column(name, Set.of((squeeze(name) + " " + others).split(" ", -1)), false);
  }

  static Column ofTimes(String name, String others) {
    return new Column(name, of(name, others).spellings, true);
  }

  /**
   * Returns empty unless the heading means this column, and else what a plain number in it is
   * multiplied by: 60 for "Service (min)". A remark in brackets is passed over, except on times.
   */
  OptionalDouble unitIn(String heading) {
    if (!timed) {
      boolean meant = spellings.contains(key(heading));
      return meant ? OptionalDouble.of(1) : OptionalDouble.empty();
    }
    String squeezed = squeeze(heading);
    return spellings.stream()
        .filter(squeezed::startsWith)
        .map(spelling -> squeezed.substring(spelling.length()))
        .mapToDouble(unit -> unit.isEmpty() || unit.startsWith("hhmm") ? 1 : Times.unit(unit))
        .filter(seconds -> seconds > 0)
        .findAny();
  }

  /** Returns a heading in lower case, without spaces, punctuation or a remark in brackets. */
  static String key(String heading) {
    return squeeze(REMARK.split(heading, 2)[0]);
  }

  private static String squeeze(String heading) {
    StringBuilder kept = new StringBuilder();
    heading
        .toLowerCase(Locale.ROOT)
        .codePoints()
        .filter(Character::isLetterOrDigit)
        .forEach(kept::appendCodePoint);
    return kept.toString();
  }
}
