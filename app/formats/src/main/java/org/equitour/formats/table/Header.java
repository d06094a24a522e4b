package org.equitour.formats.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.equitour.api.io.Source;
import org.equitour.toolkit.text.Excerpts;
import org.jspecify.annotations.Nullable;

/**
 * The row that names a table's columns: the early row that names the most known ones. What stands
 * above it is a title.
 */
final class Header {
  private final Row row;
  private final List<Column> columns;
  private final List<Heading> headings;
  private final Map<String, Heading> byColumn = new HashMap<>();
  private @Nullable String clash;

  private Header(Row row, List<Column> columns) {
    this.row = row;
    this.columns = columns;
    headings = IntStream.range(0, row.width()).mapToObj(i -> Heading.of(i, row.cell(i))).toList();
    for (Heading heading : headings) {
      if (heading.letters().chars().anyMatch(Character::isLetter)) {
        columns.stream()
            .filter(column -> column.isNamedBy(heading))
            .findFirst()
            .ifPresent(column -> place(column, heading));
      }
    }
  }

  private void place(Column column, Heading heading) {
    Heading earlier = byColumn.get(column.name());
    if (earlier == null || column.rank(heading) < column.rank(earlier)) {
      byColumn.put(column.name(), heading);
    } else if (column.sort() != Column.Sort.LABELS || heading.text().equals(earlier.text())) {
      clash =
          "the columns %s and %s both mean %s; rename or remove one"
              .formatted(
                  Excerpts.quote(earlier.text()), Excerpts.quote(heading.text()), column.name());
    }
  }

  /** Opens a table with the separator that gives it the best header. */
  static Table open(Source source, List<Column> columns) {
    ToLongFunction<List<Row>> sense = rows -> among(rows, columns).map(Header::known).orElse(0);
    Table separated = Table.open(source, sense);
    // The words of a title may happen to be headings, so spaces are the last resort.
    boolean spaced =
        !source.isSheet()
            && separated.sample().stream().allMatch(row -> row.cells().size() == 1)
            && sense.applyAsLong(separated.sample()) == 0
            && sense.applyAsLong(Table.spaced(source).sample()) > 1;
    return spaced ? Table.spaced(source) : separated;
  }

  /** Returns the header of a file, if it may be a table and has one. */
  static Optional<Header> of(Source source, List<Column> columns) {
    return Table.isPossible(source)
        ? among(open(source, columns).sample(), columns)
        : Optional.empty();
  }

  static Optional<Header> among(List<Row> rows, List<Column> columns) {
    return rows.stream()
        .filter(row -> row.cells().size() <= Table.MAX_COLUMNS)
        .map(row -> new Header(row, columns))
        .filter(header -> header.known() > 0)
        .min(Comparator.comparingInt(header -> -header.known()));
  }

  private int known() {
    return byColumn.size();
  }

  Row row() {
    return row;
  }

  /** Returns the complaint about two headings that mean the same, if there are such. */
  Optional<String> clash() {
    return Optional.ofNullable(clash);
  }

  boolean has(Column column) {
    return byColumn.containsKey(column.name());
  }

  @Nullable Heading heading(Column column) {
    return byColumn.get(column.name());
  }

  /** Returns whether a later row says the same, as in tables that were joined. */
  boolean isRepeatedBy(Row other) {
    return byColumn.values().stream().allMatch(h -> h.text().equals(other.cell(h.index())));
  }

  /**
   * Returns the headings besides those of the given columns, empty ones too, from left to right.
   */
  List<Heading> besides(List<Column> used) {
    List<Heading> rest = new ArrayList<>(headings);
    used.forEach(column -> rest.remove(heading(column)));
    return rest;
  }

  /**
   * Returns a column that the header lacks, and that an unknown heading may have been meant for.
   */
  Optional<Column> suggestedBy(Heading unknown) {
    return columns.stream()
        .filter(column -> !has(column) && column.isSuggestedBy(unknown))
        .findFirst();
  }
}
