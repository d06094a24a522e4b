package org.equitour.formats.table;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.equitour.api.io.Source;
import org.equitour.toolkit.text.Numbers;

/** Reads a column of times, in seconds, at the present row of its sheet. It may be absent. */
final class TimeColumn {
  private static final int REMEMBERED = 10_000;

  private final Sheet sheet;
  private final Column column;
  private final Times.Scale scale;

  /** A column repeats a few times, so each is worked out only once. */
  private final Map<String, Double> known = new HashMap<>();

  private double largestUnitless;

  TimeColumn(Sheet sheet, Column column) {
    this.sheet = sheet;
    this.column = column;
    scale =
        Optional.ofNullable(sheet.header().heading(column))
            .flatMap(column::scale)
            .orElse(Times.Scale.UNSTATED);
  }

  Column column() {
    return column;
  }

  double duration() {
    String cell = sheet.text(column);
    double seconds = seconds(cell, text -> Times.duration(text, scale.clock(), sheet::parse));
    if (Double.isNaN(seconds)) {
      throw sheet.wrong(
          column,
          cell.matches("\\d+:\\d\\d")
              ? "seconds too, as in 0:05:00, or end the heading in (h:mm) or (mm:ss)"
              : "a time such as 90s, 5m, 1h30m or 0:05:00");
    }
    return seconds;
  }

  /** Reads a time of day from the cell's text, or from a part of it. */
  double moment(String text) {
    double seconds = seconds(text, worded -> Times.moment(worded, sheet::parse));
    if (Double.isNaN(seconds)) {
      throw sheet.wrong(column, "a time such as 14:30, 2:30 pm or 2h");
    }
    return seconds;
  }

  private double seconds(String text, ToDoubleFunction<String> worded) {
    Double seconds = known.get(text);
    if (seconds == null) {
      double plain = sheet.parse(text);
      if (Double.isNaN(plain)) {
        seconds = worded.applyAsDouble(text);
      } else {
        seconds = plain == 0 ? 0 : plain * scale.plain();
        largestUnitless = scale.stated() ? 0 : Math.max(largestUnitless, plain);
      }
      if (known.size() < REMEMBERED) {
        known.put(text, seconds);
      }
    }
    return seconds >= 0 && Numbers.inRange(seconds) ? seconds : Double.NaN;
  }

  /** Returns whether text is a plain number, under a heading that names no unit. */
  boolean isUnitless(String text) {
    return !scale.stated() && Decimals.isNumber(text);
  }

  /** Warns if no plain number was above {@code most}, so that they were hardly meant as seconds. */
  void warnOfSeconds(Source source, double most, String example) {
    if (largestUnitless > 0 && largestUnitless <= most) {
      source.warn(
          "plain numbers under %s, such as %s, are read as seconds; if they are not, write them as in %s"
              .formatted(column.name(), Numbers.plain(largestUnitless), example));
    }
  }
}
