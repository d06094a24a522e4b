package org.equitour.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.equitour.api.io.Source;

/** A file held in memory. */
record Sample(String text) implements Source {
  static final String NAME = "sample.txt";

  private static final Pattern TOKEN = Pattern.compile("[\\w.+-]+|\\S");
  private static final List<String> JUNK =
      List.of(
          "", "0", "-1", "0.5", "x", "NaN", "1e999", "2000000000", "99999999999", "\"", ",", "\n");

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public void warn(String message) {}

  /** Returns this file cut short, with a line lost or doubled, or with a word replaced. */
  Sample damaged(SplittableRandom random) {
    int way = random.nextInt(6);
    if (way == 0) {
      return new Sample(text.substring(0, random.nextInt(text.length())));
    } else if (way == 1) {
      List<String> lines = new ArrayList<>(text.lines().toList());
      String line = lines.remove(random.nextInt(lines.size()));
      if (random.nextBoolean()) {
        lines.addAll(random.nextInt(lines.size() + 1), List.of(line, line));
      }
      return new Sample(String.join("\n", lines));
    }
    List<MatchResult> words = TOKEN.matcher(text).results().toList();
    MatchResult word = words.get(random.nextInt(words.size()));
    String junk = JUNK.get(random.nextInt(JUNK.size()));
    return new Sample(text.substring(0, word.start()) + junk + text.substring(word.end()));
  }

  /** Returns the text below a line of a report. */
  @Override
  public String toString() {
    return "\n" + text.indent(4).stripTrailing();
  }
}
