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

  private Quantities() {}

  static Duration time(String option, String text) {
    return Duration.ofNanos(Math.round(1e9 * seconds(option, text)));
  }

  static double amount(String option, String text) {
    return read(option, text, Map.of("", 1.0), "a number such as 12.5");
  }

  static double seconds(String option, String text) {
    Map<String, Double> seconds =
        Map.of("", 1.0, "ms", 1e-3, "s", 1.0, "m", 60.0, "min", 60.0, "h", 3600.0);
    return read(option, text, seconds, "a time such as 20s, 500ms, 2m or 1h");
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
    Matcher amount = AMOUNT.matcher(text.strip().toLowerCase(Locale.ROOT));
    Double unit = amount.matches() ? units.get(amount.group(2)) : null;
    if (unit == null) {
      throw wrong(option, text, expected);
    }
    return Double.parseDouble(amount.group(1)) * unit;
  }

  private static InputException wrong(String option, String text, String expected) {
    return new InputException("%s is '%s'; give %s".formatted(option, text, expected));
  }
}
