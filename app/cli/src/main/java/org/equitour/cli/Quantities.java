package org.equitour.cli;

import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.equitour.api.InputException;

/** Reads options that are numbers with units. */
final class Quantities {
  private static final Pattern AMOUNT =
      Pattern.compile("(\\d*\\.?\\d+(?:e-?\\d{1,2})?) ?([a-z/%]*)");
  private static final Pattern CLOCK = Pattern.compile("^(\\d+):([0-5]\\d):([0-5]\\d)$");
  private static final Pattern NEXT_PART = Pattern.compile("(?<=[hmns]) ?(?=\\d)");

  private Quantities() {}

  static Duration time(String option, String text) {
    return Duration.ofNanos(Math.round(1e9 * seconds(option, text)));
  }

  static double amount(String option, String text) {
    return read(option, text, Map.of("", 1.0), "a number such as 12.5");
  }

  /**
   * Reads 90, 20s, 7h30m or 7:30:00, as the table of routes prints it; 7:30 may mean two things.
   */
  static double seconds(String option, String text) {
    Map<String, Double> units =
        Map.of("", 1.0, "ms", 1e-3, "s", 1.0, "m", 60.0, "min", 60.0, "h", 3600.0);
    String plain = text.strip().toLowerCase(Locale.ROOT);
    String[] parts = NEXT_PART.split(CLOCK.matcher(plain).replaceAll("$1h$2m$3s"), -1);
    double seconds = 0;
    for (String part : parts) {
      seconds += parts.length == 1 || hasUnit(part) ? value(part, units) : Double.NaN;
    }
    return known(seconds, option, text, "a time such as 20s, 500ms, 2m, 1h or 7h30m");
  }

  static double share(String option, String text) {
    String expected = "a share below 100%, such as 2% or 0.02";
    double share = read(option, text, Map.of("", 1.0, "%", 0.01), expected);
    if (share >= 1) {
      throw wrong(option, text, expected);
    }
    return share;
  }

  /** Returns metres a second, or the bare number if there is no unit. */
  static double speed(String option, String text) {
    Map<String, Double> units = Map.of("", 1.0, "m/s", 1.0, "km/h", 1 / 3.6, "mph", 0.44704);
    return read(option, text, units, "a speed such as 40km/h, 25mph or 11m/s");
  }

  static boolean hasUnit(String text) {
    return !Character.isDigit(text.strip().charAt(text.strip().length() - 1));
  }

  private static double read(
      String option, String text, Map<String, Double> units, String expected) {
    return known(value(text, units), option, text, expected);
  }

  /** Returns NaN for what is not a number with one of the units. */
  private static double value(String text, Map<String, Double> units) {
    Matcher amount = AMOUNT.matcher(text.strip().toLowerCase(Locale.ROOT));
    return amount.matches()
        ? Double.parseDouble(amount.group(1)) * units.getOrDefault(amount.group(2), Double.NaN)
        : Double.NaN;
  }

  private static double known(double value, String option, String text, String expected) {
    if (Double.isNaN(value)) {
      throw wrong(option, text, expected);
    }
    return value;
  }

  private static InputException wrong(String option, String text, String expected) {
    return new InputException("%s is '%s'; give %s".formatted(option, text, expected));
  }
}
