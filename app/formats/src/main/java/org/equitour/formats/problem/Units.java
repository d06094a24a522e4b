package org.equitour.formats.problem;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.equitour.api.model.Problem;
import org.equitour.formats.json.JsonCursor;

/**
 * Times and speeds, as plain numbers or with units. Unlike a table's cells, which are read as well
 * as can be, these have one grammar, which the schema repeats and which is fixed with the format.
 */
final class Units {
  private static final String AMOUNT = "(\\d{1,9}(?:\\.\\d{1,9})?)";
  private static final Pattern DURATION =
      Pattern.compile("(?=.)(?:" + AMOUNT + "h)?(?:" + AMOUNT + "m)?(?:" + AMOUNT + "s)?");
  private static final Pattern CLOCK = Pattern.compile("(\\d{1,3}):([0-5]\\d)(?::([0-5]\\d))?");
  private static final Pattern SPEED = Pattern.compile(AMOUNT + " ?(km/h|mph|m/s)");

  private Units() {}

  /** Returns the seconds in 300 or "1h30m". */
  static double duration(JsonCursor json) {
    return seconds(json, "seconds as a number, 0 or more, or a text such as \"5m\" or \"1h30m\"");
  }

  /** Returns the seconds from midnight to a time of day, or those in a duration. */
  static double moment(JsonCursor json) {
    Matcher clock = CLOCK.matcher(json.spelling());
    return clock.matches()
        ? sum(clock)
        : seconds(json, "seconds as a number, 0 or more, or a text such as \"14:30\" or \"2h\"");
  }

  /** Returns units of distance a second; a speed with a unit takes distances as metres. */
  static double speed(JsonCursor json) {
    String remedy = "a number above 0, or a text such as \"40km/h\", \"25mph\" or \"11m/s\"";
    Matcher worded = SPEED.matcher(json.spelling());
    if (!worded.matches() || Double.parseDouble(worded.group(1)) == 0) {
      return json.number(1 / Problem.MAX_MAGNITUDE, Problem.MAX_MAGNITUDE, remedy);
    }
    return Double.parseDouble(worded.group(1))
        * switch (worded.group(2)) {
          case "km/h" -> 1 / 3.6;
          case "mph" -> 0.44704;
          default -> 1;
        };
  }

  private static double seconds(JsonCursor json, String remedy) {
    Matcher worded = DURATION.matcher(json.spelling());
    return worded.matches() ? sum(worded) : json.number(0, Problem.MAX_MAGNITUDE, remedy);
  }

  /** Adds up three groups: hours, minutes and seconds. */
  private static double sum(Matcher parts) {
    double sum = 0;
    for (int group = 1; group <= 3; group++) {
      sum = 60 * sum + (parts.group(group) == null ? 0 : Double.parseDouble(parts.group(group)));
    }
    return sum;
  }
}
