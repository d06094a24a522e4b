package org.equitour.formats.table;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.equitour.api.InputException;
import org.equitour.api.io.Source;
import org.equitour.toolkit.text.Excerpts;
import org.equitour.toolkit.text.Numbers;
import org.equitour.toolkit.text.UniqueIds;

/**
 * A cursor over a table whose header names its columns, and whose rows each have an id. The header
 * is the early row that names the most known columns; what stands above it is a title.
 */
final class Sheet {
  private record Position(int index, double unit) {}

  private final Source source;
  private final Table table;
  private final Decimals decimals;
  private final UniqueIds ids;
  private final Row header;
  private final Map<String, Position> positions = new HashMap<>();
  private final Map<Integer, String> unknown = new LinkedHashMap<>();
  private int needed;
  private Row row;
  private int count;
  private String id = "";

  /** Returns whether an early row names one of the columns. */
  static boolean hasHeader(Source source, List<Column> columns) {
    return header(open(source, columns).sample(), columns).isPresent();
  }

  /** Reads up to the header. {@code example} is a header to suggest if there is none. */
  Sheet(Source source, List<Column> columns, String example) {
    this.source = source;
    table = open(source, columns);
    decimals = new Decimals(source, table.separator());
    ids = new UniqueIds(source);
    Optional<Row> found = header(table.sample(), columns);
    Row first = table.next();
    if (found.isEmpty()) {
      throw source.error(
          first == null ? 1 : first.line(),
          "no row names the columns; begin with a header such as " + example);
    }
    header = found.get();
    while (first != null && first.line() < header.line()) {
      first = table.next();
    }
    row = header;
    for (int index = 0; index < header.width(); index++) {
      locate(index, columns);
    }
  }

  private static Table open(Source source, List<Column> columns) {
    return Table.open(source, rows -> header(rows, columns).map(r -> known(r, columns)).orElse(0L));
  }

  private static Optional<Row> header(List<Row> rows, List<Column> columns) {
    Row best = null;
    long most = 0;
    for (Row row : rows) {
      long known = known(row, columns);
      if (known > most) {
        most = known;
        best = row;
      }
    }
    return Optional.ofNullable(best);
  }

  private static long known(Row row, List<Column> columns) {
    List<String> words = row.cells().stream().filter(cell -> !Decimals.isNumber(cell)).toList();
    return columns.stream()
        .filter(column -> words.stream().anyMatch(word -> column.unitIn(word).isPresent()))
        .count();
  }

  private void locate(int index, List<Column> columns) {
    String heading = header.cell(index);
    for (Column column : columns) {
      OptionalDouble unit = column.unitIn(heading);
      if (unit.isPresent()) {
        Position earlier = positions.put(column.name(), new Position(index, unit.getAsDouble()));
        if (earlier != null) {
          throw error(
              "the columns %s and %s both mean %s; rename or remove one"
                  .formatted(
                      Excerpts.quote(header.cell(earlier.index)),
                      Excerpts.quote(heading),
                      column.name()));
        }
        needed = index + 1;
        return;
      }
    }
    if (!heading.isEmpty()) {
      unknown.put(index, heading);
    }
  }

  boolean has(Column column) {
    return positions.containsKey(column.name());
  }

  /** Returns the headings that mean no known column, by their index from left to right. */
  Map<Integer, String> unknown() {
    return unknown;
  }

  char separator() {
    return table.separator();
  }

  Row row() {
    return row;
  }

  /** Returns the first cell of this row that holds something but has no heading. */
  Optional<String> unheaded() {
    return IntStream.range(0, row.width())
        .filter(index -> header.cell(index).isEmpty() && !row.cell(index).isEmpty())
        .mapToObj(row::cell)
        .findFirst();
  }

  /** Moves to the next row, whose id is in the given column or, without that, is its number. */
  boolean next(Column idColumn) {
    Row next = table.next();
    if (next == null) {
      decimals.finish();
      if (count == 0) {
        throw error("there are no rows below the header; add some");
      }
      return false;
    }
    row = next;
    count++;
    id = has(idColumn) ? text(idColumn) : String.valueOf(count);
    if (row.cells().size() < needed || row.width() > header.cells().size()) {
      throw error(
          "the row has %d cells, but the header has %d; give one for each column, even if empty, and put quotes around a cell that holds the separator"
              .formatted(row.cells().size(), header.cells().size()));
    }
    if (id.isEmpty()) {
      throw error("the row has no " + idColumn.name() + "; give one, or remove the row");
    }
    ids.add(id, row.line());
    return true;
  }

  String id() {
    return id;
  }

  /** Returns a cell of this row; empty if there is no such column. */
  String text(Column column) {
    Position position = positions.get(column.name());
    return position == null ? "" : row.cell(position.index);
  }

  boolean filled(Column column) {
    return !text(column).isEmpty();
  }

  double number(Column column) {
    double value = parse(text(column));
    return checked(
        column, value, Numbers.inRange(value), "a number such as 12.5, within 1e15 of 0");
  }

  double amount(Column column) {
    double value = number(column);
    return checked(column, value, value >= 0, "0 or more");
  }

  int count(Column column) {
    double value = parse(text(column));
    boolean valid = Numbers.isWhole(value, 0, Integer.MAX_VALUE);
    return (int) checked(column, value, valid, "a whole number, 0 or more");
  }

  double degrees(Column column, int limit) {
    double value = decimals.degrees(text(column));
    return checked(
        column,
        value,
        Math.abs(value) <= limit,
        "decimal degrees from -"
            + limit
            + " to "
            + limit
            + ", or name the columns x and y if they are not degrees");
  }

  double duration(Column column) {
    return time(column, Times::duration, "seconds, or a time such as 90s, 5m, 1h30m or 0:05:00");
  }

  double moment(Column column) {
    return time(column, Times::moment, "seconds, or a time such as 2h or 14:30");
  }

  private double time(
      Column column, ToDoubleBiFunction<String, ToDoubleFunction<String>> worded, String remedy) {
    double plain = parse(text(column));
    double value =
        Double.isNaN(plain)
            ? worded.applyAsDouble(text(column), this::parse)
            : plain * Objects.requireNonNull(positions.get(column.name())).unit;
    return checked(column, value, value >= 0 && Numbers.inRange(value), remedy);
  }

  private double parse(String cell) {
    return decimals.parse(cell, row.line());
  }

  private double checked(Column column, double value, boolean valid, String remedy) {
    if (!valid) {
      throw wrong(column, remedy);
    }
    return value;
  }

  /** Returns the error for a cell of this row. {@code remedy} completes "give ...". */
  InputException wrong(Column column, String remedy) {
    String shown = filled(column) ? Excerpts.quote(text(column)) : "empty";
    return error(column.name() + " is " + shown + "; give " + remedy);
  }

  /** Returns an error at this row, or at the header before the first. */
  InputException error(String message) {
    return source.error(
        row.line(), id.isEmpty() ? message : "for " + Excerpts.quote(id) + ", " + message);
  }
}
