package org.equitour.formats.table;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.equitour.api.InputException;
import org.equitour.api.io.Source;
import org.equitour.api.model.Place;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.toolkit.text.Excerpts;
import org.equitour.toolkit.text.Numbers;

/**
 * The columns of a table of stops that the reader does not know. One that holds only numbers is
 * kept in the places' values, which is how a plugin's variant gets its data. Nothing in such a
 * column is ever an error, as it may be meant for no one.
 */
final class ExtraColumns {
  private static final class Extra {
    final int index;
    final String heading;
    final String name;

    /** Its own, so that its marks cast no doubt on the numbers of known columns. */
    final Decimals decimals;

    final DoubleArrayList cells = new DoubleArrayList();
    boolean numeric = true;
    boolean filled;

    Extra(int index, String heading, Decimals decimals) {
      this.index = index;
      this.heading = heading;
      this.decimals = decimals;
      name = Column.key(heading);
    }

    void add(Row row) {
      String cell = row.cell(index);
      if (numeric) {
        double value = cell.isEmpty() ? Double.NaN : decimals.parse(cell, row.line());
        numeric = cell.isEmpty() || Numbers.inRange(value);
        filled |= !cell.isEmpty();
        cells.add(value);
      }
    }

    boolean unambiguous() {
      try {
        decimals.finish();
        return true;
      } catch (InputException doubt) {
        return false;
      }
    }
  }

  private final Source source;
  private final Sheet sheet;
  private final List<Extra> extras = new ArrayList<>();

  /** A column is left out if it would take the name of a known column, or of an earlier one. */
  ExtraColumns(Source source, Sheet sheet, List<Column> known) {
    this.source = source;
    this.sheet = sheet;
    Set<String> taken = new HashSet<>(Set.of(""));
    known.forEach(column -> taken.addAll(column.spellings()));
    sheet
        .unknown()
        .forEach(
            (index, heading) -> {
              Extra extra = new Extra(index, heading, new Decimals(source, sheet.separator()));
              extra.numeric = taken.add(extra.name);
              extras.add(extra);
            });
  }

  /** Takes the cells of the sheet's present row. */
  void add() {
    extras.forEach(extra -> extra.add(sheet.row()));
  }

  /** Gives the numbers to the places, one for each row, and says what became of each column. */
  void finish(ProblemBuilder problem) {
    Map<Boolean, List<Extra>> kept =
        extras.stream()
            .collect(Collectors.partitioningBy(e -> e.numeric && e.filled && e.unambiguous()));
    List<Extra> numbers = kept.getOrDefault(true, List.of());
    warn("these columns count only if a plugin reads them: ", numbers);
    warn("these columns are not read: ", kept.getOrDefault(false, List.of()));
    if (!numbers.isEmpty()) {
      AtomicInteger row = new AtomicInteger();
      problem.changePlaces(place -> with(place, numbers, row.getAndIncrement()));
    }
  }

  private static Place with(Place place, List<Extra> columns, int row) {
    Place valued = place;
    for (Extra column : columns) {
      if (!Double.isNaN(column.cells.getDouble(row))) {
        valued = valued.with(column.name, column.cells.getDouble(row));
      }
    }
    return valued;
  }

  private void warn(String fate, List<Extra> columns) {
    if (!columns.isEmpty()) {
      source.warn(
          columns.stream()
              .map(column -> Excerpts.quote(column.heading))
              .collect(Collectors.joining(", ", fate, "")));
    }
  }
}
