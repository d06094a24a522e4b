package org.equitour.formats.table;

import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * A column that a reader knows.
 *
 * @param name what the manual calls it
 * @param spellings headings that mean it, in lower case and without spaces or punctuation
 */
record Column(String name, List<String> spellings, Sort sort) {
  /** How headings are matched. */
  enum Sort {
    /** A remark in brackets is passed over. Two such headings are an error. */
    PLAIN,

    /** The heading may end in a unit, and in nothing else. */
    TIMES,

    /** Of several such headings, that with the earliest spelling counts. */
    LABELS
  }

  /** Shorter words resemble too many others. */
  private static final int DISTINCTIVE = 6;

  /** Takes the other spellings as words. */
  static Column of(String name, String others) {
    return of(name, others, Sort.PLAIN);
  }

  private static Column of(String name, String others, Sort sort) {
    return new Column(name, List.of((name.replace("_", "") + " " + others).split(" ", -1)), sort);
  }

  static Column ofTimes(String name, String others) {
    return of(name, others, Sort.TIMES);
  }

  static Column ofLabels(String name, String others) {
    return of(name, others, Sort.LABELS);
  }

  boolean isNamedBy(Heading heading) {
    return sort == Sort.TIMES ? scale(heading).isPresent() : spellings.contains(heading.key());
  }

  /** Returns what a heading such as "Service (min)" says of the times, if it means this column. */
  Optional<Times.Scale> scale(Heading heading) {
    return spellings.stream()
        .filter(heading.letters()::startsWith)
        .map(spelling -> Times.scale(heading.letters().substring(spelling.length())))
        .filter(Objects::nonNull)
        .findFirst();
  }

  /** Returns the less, the better a heading that means this column does so. */
  int rank(Heading heading) {
    return sort == Sort.LABELS
        ? 2 * spellings.indexOf(heading.key()) + (heading.key().equals(heading.letters()) ? 0 : 1)
        : 0;
  }

  /** Returns whether a heading that does not mean this column may have been meant to. */
  boolean isSuggestedBy(Heading heading) {
    String own = spellings.get(0);
    return sort != Sort.LABELS
        && ((own.length() >= DISTINCTIVE && heading.key().contains(own))
            || spellings.stream().anyMatch(s -> s.length() >= DISTINCTIVE && heading.resembles(s)));
  }
}
