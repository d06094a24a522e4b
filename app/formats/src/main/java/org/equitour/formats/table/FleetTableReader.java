package org.equitour.formats.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.equitour.api.io.FleetReader;
import org.equitour.api.io.Source;
import org.equitour.api.model.Problem;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.api.model.Vehicle;
import org.equitour.toolkit.text.Excerpts;
import org.jspecify.annotations.Nullable;

/** Reads a table with one vehicle a row. */
public final class FleetTableReader implements FleetReader {
  private static final Column ID =
      Column.ofLabels("id", "vehicleid vehicle vehiclename name driverid driver drivername");
  private static final Column START =
      Column.of("start", "from depot home startid startdepot startlocation startplace origin");
  private static final Column END =
      Column.of("end", "to finish endid enddepot endlocation endplace destination");
  private static final Column MIN_STOPS = Column.of("min_stops", "minimumstops feweststops");
  private static final Column MAX_STOPS = Column.of("max_stops", "maximumstops moststops");
  private static final Column CAPACITY = Column.of(Vehicle.CAPACITY, "maxload payload");
  private static final Column MAX_DURATION =
      Column.ofTimes(Vehicle.MAX_DURATION, "maximumduration maxtime shiftlength shiftduration");
  private static final List<Column> COLUMNS =
      List.of(ID, START, END, MIN_STOPS, MAX_STOPS, CAPACITY, MAX_DURATION);
  private static final String HEADER = "id,start,end,min_stops,max_stops,capacity,max_duration";

  @Override
  public boolean recognises(Source source) {
    return Header.of(source, COLUMNS).isPresent();
  }

  @Override
  public void read(Source source, ProblemBuilder problem) {
    Sheet sheet = new Sheet(source, COLUMNS, HEADER);
    if (!sheet.has(ID)) {
      throw sheet.error("there is no column id; add it, with a name for each vehicle");
    }
    checkOtherColumns(source, sheet);
    KnownIds ids = KnownIds.of(problem.places());
    TimeColumn shifts = new TimeColumn(sheet, MAX_DURATION);
    List<Vehicle> fleet = new ArrayList<>();
    while (sheet.nextUnique(ID)) {
      if (fleet.size() == Problem.MAX_VEHICLES) {
        throw sheet.error("the fleet has over " + Problem.MAX_VEHICLES + " vehicles; give fewer");
      } else if (sheet.isTotal()) {
        throw sheet.error("the row seems to be no vehicle; if it is one, rename it");
      }
      Row row = sheet.row();
      for (int index = 0; index < row.width(); index++) {
        if (sheet.header().row().cell(index).isEmpty() && !row.cell(index).isEmpty()) {
          throw sheet.error(
              "the cell %s has no heading; name its column, or empty it"
                  .formatted(Excerpts.quote(row.cell(index))));
        }
      }
      fleet.add(
          new Vehicle(
              sheet.id(),
              place(sheet, START, ids),
              place(sheet, END, ids),
              sheet.filled(MIN_STOPS) ? sheet.count(MIN_STOPS) : null,
              sheet.filled(MAX_STOPS) ? sheet.count(MAX_STOPS) : null,
              values(sheet, shifts)));
    }
    problem.fleet(fleet);
    shifts.warnOfSeconds(source, 24, "8h, or head the column max_duration (h)");
    if (fleet.stream().anyMatch(vehicle -> vehicle.values().containsKey(Vehicle.CAPACITY))) {
      problem.variant("capacities");
    }
    if (fleet.stream().anyMatch(vehicle -> vehicle.values().containsKey(Vehicle.MAX_DURATION))) {
      problem.variant("time-windows");
    }
  }

  /** A limit must not be lost to a slip in its heading, while remarks may stay. */
  private static void checkOtherColumns(Source source, Sheet sheet) {
    List<Heading> others =
        sheet.header().besides(COLUMNS).stream().filter(h -> !h.text().isEmpty()).toList();
    for (Heading other : others) {
      Optional<Column> meant = sheet.header().suggestedBy(other);
      if (meant.isPresent()) {
        throw sheet.error(
            "a fleet has no column %s; name it %s or, if it is a remark, something else"
                .formatted(Excerpts.quote(other.text()), meant.get().name()));
      }
    }
    if (!others.isEmpty()) {
      source.warn(
          "these columns are not read: %s; a fleet has only %s"
              .formatted(Excerpts.list(others.stream().map(Heading::text).toList()), HEADER));
    }
  }

  private static Map<String, Double> values(Sheet sheet, TimeColumn shifts) {
    Map<String, Double> values = new HashMap<>();
    if (sheet.filled(CAPACITY)) {
      values.put(Vehicle.CAPACITY, sheet.amount(CAPACITY));
    }
    if (sheet.filled(MAX_DURATION)) {
      values.put(Vehicle.MAX_DURATION, shifts.duration());
    }
    return values;
  }

  private static @Nullable String place(Sheet sheet, Column column, KnownIds ids) {
    String id = ids.resolve(sheet.text(column));
    if (!sheet.filled(column)) {
      return id.isEmpty() ? null : Vehicle.OPEN;
    } else if (!ids.contains(id)) {
      throw sheet.wrong(column, "the id of a place of the problem, or - for an open end");
    }
    return id;
  }
}
