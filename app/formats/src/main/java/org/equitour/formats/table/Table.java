package org.equitour.formats.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.equitour.api.InputException;
import org.equitour.api.io.Source;
import org.equitour.api.model.Problem;
import org.equitour.formats.json.JsonFile;
import org.equitour.formats.solomon.SolomonReader;
import org.equitour.formats.tsplib.TsplibReader;
import org.equitour.toolkit.text.Excerpts;
import org.equitour.toolkit.text.Words;
import org.jspecify.annotations.Nullable;

/** The rows of separated text, read one at a time. Blank rows are passed over. */
final class Table {
  /** The comma is last, so that it loses a tie: it may be a decimal mark. */
  private static final List<Character> SEPARATORS = List.of('\t', ';', '|', ',');

  /** The rows that decide the separator, and among which a header must be. */
  private static final int SAMPLE_ROWS = 30;

  /** Keeps the sample quick, however long the lines are. */
  private static final int SAMPLE_CHARS = 1 << 17;

  /** As in a spreadsheet program. */
  static final int MAX_COLUMNS = 16_384;

  private final Source source;
  private final char separator;
  private final CSVParser parser;
  private final Iterator<CSVRecord> records;
  private long position;
  private int margin;

  private Table(Source source, String text, char separator) {
    this.source = source;
    this.separator = separator;
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(true)
            .get();
    try {
      parser = CSVParser.parse(text, format);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    records = parser.iterator();
  }

  /** Returns false for JSON, XML and the benchmarks, whose commas and names make no table. */
  static boolean isPossible(Source source) {
    return source.isSheet()
        || !(JsonFile.isJson(source)
            || Excerpts.head(source).startsWith("<")
            || new TsplibReader().recognises(source)
            || new SolomonReader().recognises(source));
  }

  /** Opens a table with the separator under which its first rows make the most sense. */
  static Table open(Source source, ToLongFunction<List<Row>> sense) {
    char best = ',';
    long most = -1;
    for (char separator : SEPARATORS) {
      if (separator == ','
          || (!source.isSheet() && Excerpts.head(source).indexOf(separator) >= 0)) {
        long score = sense.applyAsLong(sample(source, separator));
        if (score > most) {
          most = score;
          best = separator;
        }
      }
    }
    return new Table(source, source.text(), best);
  }

  /** Opens a table whose cells are separated by runs of spaces, and so are never empty. */
  static Table spaced(Source source) {
    return new Table(source, source.text(), ' ');
  }

  private static List<Row> sample(Source source, char separator) {
    String text = source.text();
    Table table =
        new Table(source, text.substring(0, Math.min(text.length(), SAMPLE_CHARS)), separator);
    List<Row> rows = new ArrayList<>();
    try {
      for (Row row = table.next(); row != null && rows.size() < SAMPLE_ROWS; row = table.next()) {
        rows.add(row);
      }
      return rows;
    } catch (InputException e) {
      // Quotes look broken under a wrong separator; under the right one, reading reports them.
      return rows;
    }
  }

  /** Returns the first rows, wherever the reading stands. */
  List<Row> sample() {
    return sample(source, separator);
  }

  /** Returns the same table, to be read from the top. */
  Table again() {
    return from(margin);
  }

  /** As {@link #again}, without the empty cells before the given column. */
  Table from(int column) {
    Table table = new Table(source, source.text(), separator);
    table.margin = column;
    return table;
  }

  /**
   * Refuses a table that is too long or too wide, before parsing takes time and memory. Each line
   * that holds something counts, from the one after {@code headerLine}.
   */
  void checkSize(int headerLine) {
    String text = source.text();
    int line = 1;
    int rows = 0;
    int separators = 0;
    boolean filled = false;
    for (int at = 0; at <= text.length(); at++) {
      char c = at < text.length() ? text.charAt(at) : '\n';
      if (c == '\n') {
        if (filled && line > headerLine && ++rows > Problem.MAX_PLACES) {
          throw source.error(
              "the table has over %d rows; split the problem".formatted(Problem.MAX_PLACES));
        }
        line++;
        separators = 0;
        filled = false;
      } else if (c != separator) {
        filled |= c > ' ';
      } else if (!text.startsWith("  ", at) && ++separators == MAX_COLUMNS) {
        throw source.error(
            line, "there are over %d columns; begin each row on a new line".formatted(MAX_COLUMNS));
      }
    }
  }

  /** Returns whether the row last given ends the file without a line end, as if it was cut off. */
  boolean atUnendedLine() {
    String text = source.text();
    return !text.endsWith("\n") && position > text.lastIndexOf('\n');
  }

  char separator() {
    return separator;
  }

  /** Returns the next row that holds something, or null at the end. */
  @Nullable Row next() {
    while (true) {
      int line =
          (int) (source.isSheet() ? parser.getRecordNumber() : parser.getCurrentLineNumber()) + 1;
      try {
        if (!records.hasNext()) {
          return null;
        }
      } catch (UncheckedIOException e) {
        throw source.error(
            line,
            "a quoted cell is not closed where it should be; end it with \", and write a quote inside it as \"\"");
      }
      CSVRecord record = records.next();
      position = record.getCharacterPosition();
      String[] cells = record.values();
      Arrays.setAll(cells, i -> trim(cells[i]));
      Row row =
          new Row(
              line,
              separator == ' '
                  ? Stream.of(cells).filter(cell -> !cell.isEmpty()).toList()
                  : Arrays.asList(cells));
      if (row.width() > 0) {
        return margin > 0 && row.indent() >= margin
            ? new Row(line, row.cells().subList(margin, row.cells().size()))
            : row;
      }
    }
  }

  private static String trim(String cell) {
    int from = 0;
    int to = cell.length();
    while (from < to && Words.isBlank(cell.charAt(from))) {
      from++;
    }
    while (from < to && Words.isBlank(cell.charAt(to - 1))) {
      to--;
    }
    return cell.substring(from, to);
  }
}
