package org.equitour.formats.table;

import java.util.regex.Pattern;
import org.equitour.api.InputException;
import org.equitour.api.io.Source;
import org.equitour.toolkit.text.Excerpts;
import org.equitour.toolkit.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Reads the numbers of one table, with either decimal mark. A number such as 1,234 may also hold a
 * thousands mark; it is read as the rows so far suggest, and {@link #finish} objects unless the
 * rest of the table bears that out.
 */
final class Decimals {
  private static final Pattern GROUPED_WITH_POINT =
      Pattern.compile("[-+]?[1-9]\\d{0,2}([,'’\\h]\\d{3}){1,5}(\\.\\d+)?");
  private static final Pattern GROUPED_WITH_COMMA =
      Pattern.compile("[-+]?[1-9]\\d{0,2}([.'’\\h]\\d{3}){1,5}(,\\d+)?");

  /** What the table has shown of one mark. */
  private static final class Mark {
    private boolean decimal;
    private @Nullable String doubtful;
    private int line;

    void doubt(String cell, int at) {
      if (doubtful == null) {
        doubtful = cell;
        line = at;
      }
    }
  }

  private final Source source;
  private final char separator;
  private final Mark point = new Mark();
  private final Mark comma = new Mark();

  /** The commas that were taken for thousands marks. */
  private final Mark thousands = new Mark();

  Decimals(Source source, char separator) {
    this.source = source;
    this.separator = separator;
  }

  static boolean isNumber(String cell) {
    return !Double.isNaN(ungrouped(cell))
        || GROUPED_WITH_POINT.matcher(cell).matches()
        || GROUPED_WITH_COMMA.matcher(cell).matches();
  }

  /** Reads a number with at most one mark, which is a decimal one. Returns NaN for other text. */
  private static double ungrouped(String cell) {
    return Numbers.parse(ascii(cell).replace(',', '.'));
  }

  /** Replaces the typographer's minus, and the wide digits and marks of East Asian keyboards. */
  static String ascii(String cell) {
    char[] narrow = null;
    for (int at = 0; at < cell.length(); at++) {
      char c = cell.charAt(at);
      if (c == '−' || c == '–' || (c >= '！' && c <= '～')) {
        narrow = narrow == null ? cell.toCharArray() : narrow;
        narrow[at] = c < '！' ? '-' : (char) (c - '！' + '!');
      }
    }
    return narrow == null ? cell : new String(narrow);
  }

  /** Returns a cell's number, or NaN. */
  double parse(String typed, int line) {
    String cell = ascii(typed);
    double value = ungrouped(cell);
    if (Double.isNaN(value)) {
      return grouped(cell);
    }
    int at = Math.max(cell.indexOf('.'), cell.indexOf(','));
    if (at >= 0) {
      Mark mark = cell.charAt(at) == '.' ? point : comma;
      double size = Math.abs(value);
      if (cell.length() - at != 4 || size < 1 || size >= 1000) {
        mark.decimal = true;
      } else if (mark == comma && groupsByComma()) {
        thousands.doubt(cell, line);
        return Numbers.parse(cell.replace(",", ""));
      } else {
        mark.doubt(cell, line);
      }
    }
    return value;
  }

  /**
   * Where commas separate the cells and decimals have a point, 1,234 is as the English write it.
   */
  private boolean groupsByComma() {
    return separator == ',' && !source.isSheet() && point.decimal && !comma.decimal;
  }

  private double grouped(String cell) {
    if (GROUPED_WITH_POINT.matcher(cell).matches()) {
      point.decimal |= cell.contains(".") || cell.contains(",");
      return Numbers.parse(cell.replaceAll("[^-\\d.]", ""));
    }
    if (GROUPED_WITH_COMMA.matcher(cell).matches()) {
      comma.decimal = true;
      return ungrouped(cell.replaceAll("[^-\\d,]", ""));
    }
    return Double.NaN;
  }

  /** Reads a number that never reaches a thousand, and so settles what its mark means. */
  double small(String cell) {
    comma.decimal |= cell.indexOf(',') >= 0;
    point.decimal |= cell.indexOf('.') >= 0;
    return ungrouped(cell);
  }

  /** Throws an {@code InputException} if some number could be a thousand times as large. */
  void finish() {
    if (thousands.doubtful != null && comma.decimal) {
      throw ambiguous(thousands.doubtful, thousands.line);
    }
    // Spreadsheets separate by semicolons where the comma is the decimal mark.
    boolean commaExpected = comma.decimal || separator == ';';
    if (comma.doubtful != null && (point.decimal || !commaExpected)) {
      throw ambiguous(comma.doubtful, comma.line);
    }
    if (point.doubtful != null && (comma.decimal || comma.doubtful != null)) {
      throw ambiguous(point.doubtful, point.line);
    }
    if (point.doubtful != null && commaExpected && !point.decimal) {
      source.warn(
          "the point in %s on %s is read as a decimal point; remove it if it marks thousands"
              .formatted(Excerpts.quote(point.doubtful), Excerpts.line(source, point.line)));
    }
  }

  private InputException ambiguous(String cell, int line) {
    return source.error(
        line,
        "the mark in %s may stand for decimals or for thousands; write all numbers with a decimal point and no thousands marks"
            .formatted(Excerpts.quote(cell)));
  }
}
