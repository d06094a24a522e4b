package org.equitour.formats.table;

import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Times as people write them, in seconds. Text that is not understood gives NaN. */
final class Times {
  private static final Pattern AMOUNT = Pattern.compile("\\G([\\d.,]++)\\h*+([a-z]++)\\.?\\h*+");
  private static final Pattern CLOCK =
      Pattern.compile("(\\d{1,3}):([0-5]\\d)(?::([0-5]\\d))?\\h*(?:([ap])\\.?m\\.?)?");

  private Times() {}

  /** Returns the seconds in a unit that is named in lower case. */
  static double unit(String name) {
    return switch (name) {
      case "s", "sec", "secs", "second", "seconds" -> 1;
      case "m", "min", "mins", "minute", "minutes" -> 60;
      case "h", "hr", "hrs", "hour", "hours" -> 3600;
      default -> Double.NaN;
    };
  }

  /** Reads 90s, 1h 30m or 0:05:00, but not 5:00, which may be hours or minutes. */
  static double duration(String text, ToDoubleFunction<String> number) {
    String lower = text.toLowerCase(Locale.ROOT);
    Matcher clock = CLOCK.matcher(lower);
    if (clock.matches()) {
      return clock.group(3) != null && clock.group(4) == null ? seconds(clock) : Double.NaN;
    }
    double sum = 0;
    int end = 0;
    for (Matcher amount = AMOUNT.matcher(lower); amount.find(); end = amount.end()) {
      sum += number.applyAsDouble(amount.group(1)) * unit(amount.group(2));
    }
    return end == lower.length() ? sum : Double.NaN;
  }

  /** Reads a duration, or a time of day such as 8:30 or 2:15 pm, counted from midnight. */
  static double moment(String text, ToDoubleFunction<String> number) {
    Matcher clock = CLOCK.matcher(text.toLowerCase(Locale.ROOT));
    return clock.matches() ? seconds(clock) : duration(text, number);
  }

  private static double seconds(Matcher clock) {
    int hours = Integer.parseInt(clock.group(1));
    if (clock.group(4) != null) {
      if (hours > 12) {
        return Double.NaN;
      }
      hours = hours % 12 + (clock.group(4).equals("p") ? 12 : 0);
    }
    int seconds = clock.group(3) == null ? 0 : Integer.parseInt(clock.group(3));
    return hours * 3600 + Integer.parseInt(clock.group(2)) * 60 + seconds;
  }
}
