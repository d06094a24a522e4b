package org.equitour.formats.table;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import org.equitour.api.InputException;
import org.equitour.api.io.Source;
import org.equitour.api.model.Place;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.toolkit.text.Excerpts;
import org.equitour.toolkit.text.Numbers;

/**
 * The further columns of a table of stops. Each becomes a note of the places, as typed. One that
 * holds only numbers is also kept in their values, which is how a plugin's variant gets its data.
 * Nothing in such a column is ever an error, as it may be meant for no one.
 */
final class ExtraColumns {
  private static final Pattern TIME_OF_DAY = Pattern.compile("\\d\\d?:\\d\\d.{0,16}");

  private static final class Extra {
    final Heading heading;
    final String title;

    /** Its own, so that its marks cast no doubt on the numbers of known columns. */
    final Decimals decimals;

    final DoubleArrayList numbers = new DoubleArrayList();
    boolean numeric;
    boolean timed = true;
    boolean filled;

    Extra(Heading heading, String title, Decimals decimals) {
      this.heading = heading;
      this.title = title;
      this.decimals = decimals;
    }

    void add(String cell, int line) {
      filled |= !cell.isEmpty();
      timed = timed && (cell.isEmpty() || TIME_OF_DAY.matcher(cell).matches());
      if (numeric) {
        double value = cell.isEmpty() ? Double.NaN : decimals.parse(cell, line);
        numeric = cell.isEmpty() || Numbers.inRange(value);
        numbers.add(value);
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

  /** A source that says nothing, for numbers that perhaps no one reads. */
  private record Silent(String name, String text) implements Source {
    @Override
    public void warn(String message) {}
  }

  private final Source source;
  private final Sheet sheet;
  private final List<Extra> extras = new ArrayList<>();
  private boolean unheaded;

  /** A column gives no values if they would take the name of a known column or an earlier one. */
  ExtraColumns(Source source, Sheet sheet, List<Column> used) {
    this.source = source;
    this.sheet = sheet;
    Set<String> names = new HashSet<>(Set.of(""));
    StopColumns.ALL.forEach(column -> names.addAll(column.spellings()));
    Set<String> titles = new HashSet<>();
    for (Heading heading : sheet.header().besides(used)) {
      String title = heading.text().isEmpty() ? "column " + (heading.index() + 1) : heading.text();
      while (!titles.add(title)) {
        title += " (column " + (heading.index() + 1) + ")";
      }
      Extra extra = new Extra(heading, title, new Decimals(new Silent("", ""), sheet.separator()));
      extra.numeric = names.add(heading.key());
      extras.add(extra);
    }
  }

  /** Returns the notes of the sheet's present row. */
  Map<String, String> notes() {
    Row row = sheet.row();
    if (!unheaded && row.width() > sheet.header().row().width()) {
      unheaded = true;
      source.warn(
          "%s on %s has no heading, so it is not read"
              .formatted(
                  Excerpts.quote(row.cell(row.width() - 1)), Excerpts.line(source, row.line())));
    }
    Map<String, String> notes = new LinkedHashMap<>();
    for (Extra extra : extras) {
      String cell = row.cell(extra.heading.index());
      extra.add(cell, row.line());
      notes.put(extra.title, cell);
    }
    return notes;
  }

  /** Gives the numbers to the places, one for each row, and drops the columns that are empty. */
  void finish(ProblemBuilder problem) {
    List<Extra> numeric =
        extras.stream().filter(e -> e.numeric && e.filled && e.unambiguous()).toList();
    List<String> empty = extras.stream().filter(e -> !e.filled).map(e -> e.title).toList();
    if (!numeric.isEmpty() || !empty.isEmpty()) {
      AtomicInteger row = new AtomicInteger();
      problem.changePlaces(place -> finished(place, row.getAndIncrement(), numeric, empty));
    }
    extras.stream().filter(extra -> extra.filled).forEach(this::warnIfMeantAsRule);
  }

  private static Place finished(Place place, int row, List<Extra> numeric, List<String> empty) {
    Map<String, Double> values = new HashMap<>(place.values());
    for (Extra column : numeric) {
      if (!Double.isNaN(column.numbers.getDouble(row))) {
        values.put(column.heading.key(), column.numbers.getDouble(row));
      }
    }
    Map<String, String> notes = place.notes();
    if (!empty.isEmpty()) {
      notes = new LinkedHashMap<>(notes);
      empty.forEach(notes::remove);
    }
    return new Place(place.id(), place.point(), place.service(), place.vehicles(), values, notes);
  }

  private void warnIfMeantAsRule(Extra extra) {
    Optional<String> meant = sheet.header().suggestedBy(extra.heading).map(Column::name);
    if (meant.isPresent() || extra.timed) {
      source.warn(
          "the column %s is only a note for the route sheets; to plan by it, name it %s"
              .formatted(
                  Excerpts.quote(extra.title),
                  meant.orElse("earliest, latest, window or service")));
    }
  }
}
