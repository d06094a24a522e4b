package org.equitour.spreadsheets;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.equitour.toolkit.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Writes a cell as text. A workbook keeps a time as a number of days and 007 as 7, and only the
 * cell's format tells (ECMA-376, part 1, 18.8.30 and 18.8.31). A format never rounds a number here.
 */
final class CellText {
  private static final int DAY = 86_400;
  private static final int EXACT_DIGITS = 15;

  /** The day after the year 9999. */
  private static final int LAST_DAY = 2_958_466;

  /** A cell that shows only its time of day is taken to hold a date from so many days on. */
  private static final int YEAR = 366;

  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  /** Quoted text, escapes, padding, colours and locales; but not the [h] of elapsed time. */
  private static final Pattern DECORATION =
      Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^\\]]*]|general");

  private static final Pattern TIME_UNIT =
      Pattern.compile("\" ?(s|secs?|seconds|mins?|minutes|h|hrs?|hours)\\.?\"$");

  private final LocalDate epoch;
  private final boolean uncalculated;
  private final Map<Integer, UnaryOperator<String>> byFormat = new HashMap<>();

  CellText(boolean from1904, boolean uncalculated) {
    this.uncalculated = uncalculated;
    epoch = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
  }

  String of(Cell cell) {
    Object value = cell.getValue();
    if (cell.getFormula() != null && lacksResult(cell.getRawValue())) {
      return "=" + cell.getFormula();
    } else if (value instanceof BigDecimal) {
      int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
      return byFormat
          .computeIfAbsent(id, key -> format(id, cell.getDataFormatString()))
          .apply(shortest(cell.getRawValue()));
    } else if (value instanceof Boolean truth) {
      return truth ? "TRUE" : "FALSE";
    } else if (value != null) {
      return unescaped(value.toString());
    }
    return cell.getType() == CellType.ERROR ? Objects.toString(cell.getRawValue(), "#N/A") : "";
  }

  /** A formula that no program has worked out must not pass for an empty cell, or for 0. */
  private boolean lacksResult(@Nullable String result) {
    return result == null || (uncalculated && (result.isEmpty() || result.equals("0")));
  }

  /** Excel saves 52.1021 as 52.102099999999997. Most numbers are short already. */
  private static String shortest(String stored) {
    boolean tidy =
        stored.length() <= EXACT_DIGITS
            && stored.indexOf('E') < 0
            && stored.indexOf('e') < 0
            && !(stored.endsWith("0") && stored.contains("."));
    double value = tidy ? Double.NaN : Numbers.parse(stored);
    return Numbers.inRange(value) ? Numbers.plain(value) : stored;
  }

  private static String unescaped(String text) {
    return text.contains("_x")
        ? ESCAPE
            .matcher(text)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16))))
        : text;
  }

  private UnaryOperator<String> format(int id, @Nullable String code) {
    String full = Objects.requireNonNullElse(code, "").toLowerCase(Locale.ROOT);
    String shape = DECORATION.matcher(full).replaceAll("").split(";", -1)[0];
    // These ids are dates and times in East Asia, and the file does not spell them out.
    boolean asian = code == null && ((id >= 27 && id <= 36) || (id >= 50 && id <= 58));
    if (asian || shape.matches(".*[ydmhs].*")) {
      boolean elapsed = shape.contains("[");
      boolean dated = shape.matches(".*[yd].*") && !shape.contains("h");
      return days -> moment(days, elapsed, dated);
    } else if (shape.matches("00+")) {
      return number -> padded(number, shape.length());
    }
    Matcher unit = TIME_UNIT.matcher(full);
    String suffix = unit.find() ? " " + unit.group(1) : "";
    return number -> number + suffix;
  }

  private static String padded(String number, int digits) {
    return number.length() < digits && number.chars().allMatch(Character::isDigit)
        ? "0".repeat(digits - number.length()) + number
        : number;
  }

  private String moment(String number, boolean elapsed, boolean dated) {
    double days = Numbers.parse(number);
    if (!(days >= 0 && days < LAST_DAY)) {
      return number;
    }
    long seconds = Math.round(days * DAY);
    if (elapsed || days < YEAR) {
      return Numbers.clock(days * DAY);
    }
    String date = epoch.plusDays(seconds / DAY).toString();
    return dated && seconds % DAY == 0
        ? date
        : date + " " + Numbers.clock((double) (seconds % DAY));
  }
}
