package org.equitour.formats.table;

import static org.equitour.formats.table.CostUnit.isCost;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.equitour.api.io.Source;
import org.equitour.toolkit.text.Excerpts;

/**
 * Where a square table of costs has its labels. Ids may be numbers, so the shape decides as well as
 * the content.
 *
 * @param line where the costs begin, below any titles and header
 * @param corner the cell above the rows' labels, or an empty text
 * @param labelColumn the column of the rows' labels; -1 if they have none
 * @param columns the index of each column's place; -1 for the labels and for other places
 */
record MatrixLayout(
    int line, boolean headed, String corner, int labelColumn, List<Integer> columns) {
  static MatrixLayout of(Source source, Table table, KnownIds places) {
    Table rows = table.again();
    Row first = rows.next();
    Row second = rows.next();
    while (first != null && isTitle(first, places)) {
      first = second;
      second = rows.next();
    }
    if (first == null) {
      throw source.error(
          "there are no costs; give a row for each place, with commas, semicolons or tabs between the cells");
    } else if (!isHeader(first, places, table)) {
      boolean labelled =
          !isCost(first.cell(0))
              || (first.width() > places.size() && places.contains(first.cell(0)));
      return new MatrixLayout(
          first.line(),
          false,
          "",
          labelled ? 0 : -1,
          IntStream.range(labelled ? -1 : 0, places.size()).boxed().toList());
    }
    return headed(source, first, second == null ? first : second, places);
  }

  private static MatrixLayout headed(Source source, Row first, Row body, KnownIds places) {
    // The header may leave out the corner, and so be one cell shorter than the rows.
    boolean shifted =
        places.contains(first.cell(0))
            && body.width() > first.width()
            && body.cells().size() > first.cells().size()
            && (places.contains(body.cell(0)) || !isCost(body.cell(0)));
    int width =
        shifted
            ? first.width() + 1
            : Math.max(first.width(), Math.min(first.cells().size(), body.width()));
    List<Integer> columns =
        IntStream.range(0, width)
            .mapToObj(c -> places.indexOf(first.cell(shifted ? c - 1 : c)))
            .toList();
    checkColumns(source, first.line(), columns, places);
    int labels = shifted || first.cell(0).isEmpty() ? 0 : labelColumn(first, body, columns, places);
    return new MatrixLayout(
        first.line() + 1, true, shifted ? "" : first.cell(labels), labels, columns);
  }

  /** A title names no place and holds no costs, or else is much shorter than the table. */
  private static boolean isTitle(Row row, KnownIds places) {
    List<String> cells = row.cells().stream().filter(cell -> !cell.isEmpty()).toList();
    if (cells.stream().anyMatch(cell -> !isCost(cell) && places.contains(cell))) {
      return false;
    }
    long costs = cells.stream().filter(CostUnit::isCost).count();
    return costs == 0
        ? cells.size() <= 2 || cells.size() < places.size()
        : costs < cells.size() && !isCost(row.cell(0)) && row.width() < places.size();
  }

  private static boolean isHeader(Row row, KnownIds places, Table table) {
    List<String> rest = row.cells().subList(1, row.width());
    String corner = row.cell(0);
    if (!rest.stream().allMatch(CostUnit::isCost)) {
      // A row that begins with a number is one of costs with a bad cell, unless the text is an id.
      return !Decimals.isNumber(corner)
          || rest.stream().anyMatch(cell -> !isCost(cell) && places.contains(cell))
          || namesAll(row.cells(), places);
    } else if (places.contains(corner)) {
      return row.width() == places.size()
          && namesAll(row.cells(), places)
          && rowsFrom(row, table) > places.size();
    }
    boolean allIds =
        rest.stream().allMatch(places::contains) && rest.stream().distinct().count() == rest.size();
    return !isCost(corner) || (corner.isEmpty() && (row.width() > places.size() || allIds));
  }

  private static boolean namesAll(List<String> cells, KnownIds places) {
    return cells.stream().mapToInt(places::indexOf).filter(place -> place >= 0).distinct().count()
        == places.size();
  }

  private static int rowsFrom(Row first, Table table) {
    Table rows = table.again();
    int count = 0;
    for (Row row = rows.next(); row != null; row = rows.next()) {
      count += row.line() >= first.line() ? 1 : 0;
    }
    return count;
  }

  /**
   * Of the columns that belong to no place, the labels are in one that holds a worded id. Failing
   * that they are in an outer one, unless it holds costs under what may be a further place's id.
   */
  private static int labelColumn(Row header, Row body, List<Integer> columns, KnownIds places) {
    boolean numbered = Decimals.isNumber(places.get(0));
    IntPredicate worded = c -> !isCost(body.cell(c)) && places.contains(body.cell(c));
    IntPredicate outer =
        c ->
            (c == 0 || c == columns.size() - 1)
                && (!isCost(body.cell(c)) || (numbered && !Decimals.isNumber(header.cell(c))));
    return IntStream.concat(
            IntStream.range(0, columns.size()).filter(worded),
            IntStream.range(0, columns.size()).filter(outer))
        .filter(c -> columns.get(c) < 0)
        .findFirst()
        .orElse(-1);
  }

  private static void checkColumns(
      Source source, int line, List<Integer> columns, KnownIds places) {
    BitSet seen = new BitSet();
    for (int place : columns) {
      if (place >= 0 && seen.get(place)) {
        throw source.error(
            line, "two columns are headed " + Excerpts.quote(places.get(place)) + "; keep one");
      } else if (place >= 0) {
        seen.set(place);
      }
    }
    if (seen.cardinality() < places.size()) {
      throw source.error(
          line,
          "the header has no column for %s; add it or, if this line holds costs, begin it with 0"
              .formatted(Excerpts.quote(places.get(seen.nextClearBit(0)))));
    }
  }
}
