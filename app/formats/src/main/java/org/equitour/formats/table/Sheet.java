package org.equitour.formats.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.equitour.api.InputException;
import org.equitour.api.io.Source;
import org.equitour.toolkit.text.Excerpts;
import org.equitour.toolkit.text.Numbers;
import org.equitour.toolkit.text.UniqueIds;

/** A cursor over a table whose header names its columns. Its errors name the line and the id. */
final class Sheet {
  private static final Pattern TOTAL =
      Pattern.compile(
          "(?iu)(grand |sub-?)?(totals?|sum|summe|gesamt|totaal|totale|suma|итого|всего|合計|合计|总计|합계) ?:?");
  private static final Pattern FAILED_FORMULA =
      Pattern.compile("#(N/A|(REF|VALUE|NUM|NULL|DIV/0)!|NAME\\?)");

  private final Source source;
  private final Table table;
  private final Header header;
  private final Decimals decimals;
  private final UniqueIds ids;
  private final int needed;
  private Row row;
  private int count;
  private boolean shortened;
  private String id = "";

  /** Reads up to the header. {@code example} is a header to suggest if there is none. */
  Sheet(Source source, List<Column> columns, String example) {
    this.source = source;
    table = Header.open(source, columns);
    decimals = new Decimals(source, table.separator());
    ids = new UniqueIds(source);
    List<Row> sample = table.sample();
    Optional<Header> found = Header.among(sample, columns);
    table.checkSize(found.map(early -> early.row().line()).orElse(0));
    Row first = table.next();
    if (found.isEmpty()) {
      throw source.error(
          first == null ? 1 : first.line(),
          "no row names the columns; begin with a header such as " + example);
    }
    header = found.get();
    row = header.row();
    while (first != null && first.line() < row.line()) {
      first = table.next();
    }
    if (header.clash().isPresent()) {
      throw source.error(row.line(), header.clash().get());
    }
    int reach = 0;
    for (Column column : columns) {
      Heading heading = header.heading(column);
      if (heading != null) {
        reach = Math.max(reach, heading.index() + 1);
      }
    }
    needed = reach;
  }

  Header header() {
    return header;
  }

  boolean has(Column column) {
    return header.has(column);
  }

  Decimals decimals() {
    return decimals;
  }

  char separator() {
    return table.separator();
  }

  Row row() {
    return row;
  }

  /** Moves to the next row, whose id is in the given column or, without that, is its number. */
  boolean next(Column idColumn) {
    Row next = table.next();
    while (next != null && needed > 1 && header.isRepeatedBy(next)) {
      next = table.next();
    }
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
    if (!source.isSheet()) {
      checkWidth();
    }
    return true;
  }

  /** As {@link #next}, in a table whose rows each have an id of their own. */
  boolean nextUnique(Column idColumn) {
    if (!next(idColumn)) {
      return false;
    } else if (id.isEmpty()) {
      throw error(
          count == 1 && row.cells().stream().noneMatch(Decimals::isNumber)
              ? "the row has no id; give one or, if it holds units, move them into the headings, as in service (min)"
              : "the row has no id; give one, or remove the row");
    } else if (id.charAt(0) == '#' && FAILED_FORMULA.matcher(id).matches()) {
      throw error("the id is a spreadsheet's error; mend its formula");
    }
    ids.add(id, row.line());
    return true;
  }

  /** People leave out the empty cells at the end of a row, but a cell may also have been lost. */
  private void checkWidth() {
    int cells = row.cells().size();
    int headings = header.row().cells().size();
    boolean cut = cells < needed && table.atUnendedLine();
    // Between spaces an empty cell cannot be seen, so it may be any.
    if (cut || row.width() > headings || (cells < headings && separator() == ' ')) {
      throw error(
          "the row has %d cells, but the header has %d; give one for each column, even if empty, and %s"
              .formatted(
                  cells,
                  headings,
                  cut
                      ? "copy the file again if it was cut short"
                      : "put quotes around a cell that holds the separator"));
    } else if (cells < needed && !shortened) {
      shortened = true;
      source.warn(
          "line %d has %d cells, but the header has %d; in such rows the last columns are taken as empty"
              .formatted(row.line(), cells, headings));
    }
  }

  String id() {
    return id;
  }

  /** Returns whether this row is labelled as the sum of the others. */
  boolean isTotal() {
    String first = row.cells().stream().filter(cell -> !cell.isEmpty()).findFirst().orElse("");
    return count > 1 && (TOTAL.matcher(id).matches() || TOTAL.matcher(first).matches());
  }

  /** Returns a cell of this row; empty if there is no such column. */
  String text(Column column) {
    Heading heading = header.heading(column);
    return heading == null ? "" : row.cell(heading.index());
  }

  /** Returns whether a cell holds something other than the dash that stands for nothing. */
  boolean filled(Column column) {
    String cell = text(column);
    return cell.length() > 1 || !"-–—".contains(cell);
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

  /** Returns the number in a cell of this row or in a part of one, or NaN. */
  double parse(String cell) {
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
    String cell = text(column);
    String message =
        column.name()
            + " is "
            + (cell.isEmpty() ? "empty" : Excerpts.quote(cell))
            + "; give "
            + remedy;
    Heading heading = header.heading(column);
    if (cell.startsWith("=")) {
      message +=
          ", or open the file in a spreadsheet program and save it, to work out its formulas";
    } else if (heading != null && !heading.key().startsWith(column.spellings().get(0))) {
      message +=
          ", or rename the column "
              + Excerpts.quote(heading.text())
              + " if it means something else";
    }
    return error(message);
  }

  /** Returns an error at this row, or at the header before the first. */
  InputException error(String message) {
    return source.error(
        row.line(),
        (id.isEmpty() ? "" : "for " + Excerpts.quote(id) + ", ")
            + message
            + (isTotal() ? ". If the row is a sum, remove it" : ""));
  }
}
