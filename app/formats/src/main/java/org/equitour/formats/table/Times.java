package org.equitour.formats.table;

import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.equitour.toolkit.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Times as people write them, in seconds. Text that is not understood gives NaN. */
final class Times {
  static final int MINUTE = 60;
  static final int HOUR = 3600;

  /**
   * What a heading says of the times below it. NaN means that such a cell cannot be read.
   *
   * @param plain the seconds that a plain 1 stands for
   * @param clock the seconds that a duration of 1:00 stands for
   * @param stated whether the heading names a unit
   */
  record Scale(double plain, double clock, boolean stated) {
    /** That of a heading without a unit. */
    static final Scale UNSTATED = new Scale(1, Double.NaN, false);
  }

  private static final Pattern AMOUNT =
      Pattern.compile("\\G(\\d[\\d.,]*+|[.,]\\d++)\\h*+([a-z]*+)\\.?(?:\\h|,|and)*+");
  private static final Pattern CLOCK =
      Pattern.compile("(\\d{1,5}):([0-5]\\d)(?::([0-5]\\d(?:[.,]\\d+)?))?\\h*(h|hrs?|uhr|uur)?");
  private static final Pattern HALF_DAY =
      Pattern.compile("(\\d\\d?)(?:[:.]([0-5]\\d)(?::([0-5]\\d))?)?\\h*([ap])\\.?\\h?m\\.?");
  private static final Pattern O_CLOCK =
      Pattern.compile("(\\d\\d?)(?:\\.([0-5]\\d))?()\\h*(?:uhr|uur|o['’]clock)");

  private Times() {}

  /** Returns the seconds in a unit that is named in lower case. */
  static double unit(String name) {
    return switch (name) {
      case "s", "sec", "secs", "second", "seconds" -> 1;
      case "m", "min", "mins", "minute", "minutes" -> MINUTE;
      case "h", "hr", "hrs", "hour", "hours", "std" -> HOUR;
      default -> Double.NaN;
    };
  }

  /** Returns what the last letters of a heading say, or null if they are no unit. */
  static @Nullable Scale scale(String letters) {
    double unit = unit(letters.startsWith("in") ? letters.substring(2) : letters);
    return switch (letters) {
      case "" -> Scale.UNSTATED;
      case "hmm", "hhmm", "hmmss", "hhmmss", "24h" -> new Scale(Double.NaN, HOUR, true);
      case "mss", "mmss" -> new Scale(Double.NaN, MINUTE, true);
      default -> unit > 0 ? new Scale(unit, unit == HOUR ? HOUR : Double.NaN, true) : null;
    };
  }

  /**
   * Reads 90s, 1h 30m, 1h30, PT5M or 0:05:00. As 5:00 may be hours or minutes, it is so many times
   * {@code clockUnit}.
   */
  static double duration(String text, double clockUnit, ToDoubleFunction<String> number) {
    String lower = Decimals.ascii(text).toLowerCase(Locale.ROOT);
    Matcher clock = CLOCK.matcher(lower);
    if (clock.matches()) {
      boolean hours = clock.group(3) != null || clock.group(4) != null;
      return seconds(clock) * (hours ? HOUR : clockUnit) / HOUR;
    }
    String amounts = lower.startsWith("pt") ? lower.substring(2) : lower;
    double sum = 0;
    double previous = Double.NaN;
    int end = 0;
    for (Matcher amount = AMOUNT.matcher(amounts); amount.find(); end = amount.end()) {
      boolean minutes = previous == HOUR && amount.group().matches("[0-5]\\d");
      previous = minutes ? MINUTE : unit(amount.group(2));
      sum += number.applyAsDouble(amount.group(1)) * previous;
    }
    return end > 0 && end == amounts.length() ? sum : Double.NaN;
  }

  /** Reads a duration, or a time of day such as 8:30 or 2 pm, counted from midnight. */
  static double moment(String text, ToDoubleFunction<String> number) {
    double duration = duration(text, HOUR, number);
    if (!Double.isNaN(duration)) {
      return duration;
    }
    String lower = Decimals.ascii(text).toLowerCase(Locale.ROOT);
    Matcher half = HALF_DAY.matcher(lower);
    if (half.matches() && Integer.parseInt(half.group(1)) <= 12) {
      return seconds(half) % (12 * HOUR) + (half.group(4).equals("p") ? 12 * HOUR : 0);
    }
    Matcher worded = O_CLOCK.matcher(lower);
    return worded.matches() ? seconds(worded) : lower.equals("noon") ? 12 * HOUR : Double.NaN;
  }

  /** Adds up the first three groups, which are hours, minutes and seconds. */
  private static double seconds(Matcher clock) {
    double sum = 0;
    for (int group = 1; group <= 3; group++) {
      String part = clock.group(group);
      sum = 60 * sum + (part == null || part.isEmpty() ? 0 : Numbers.parse(part.replace(',', '.')));
    }
    return sum;
  }
}
