package org.equitour.formats.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.equitour.api.io.FleetReader;
import org.equitour.api.io.Source;
import org.equitour.api.model.Place;
import org.equitour.api.model.Problem;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.api.model.Vehicle;
import org.equitour.toolkit.text.Excerpts;
import org.jspecify.annotations.Nullable;

/** Reads a table with one vehicle a row. */
public final class FleetTableReader implements FleetReader {
  private static final Column ID = Column.of("id", "vehicle vehicleid name vehiclename driver");
  private static final Column START = Column.of("start", "from depot startid startdepot");
  private static final Column END = Column.of("end", "to finish endid enddepot");
  private static final Column MIN_STOPS = Column.of("min_stops", "minimumstops feweststops");
  private static final Column MAX_STOPS = Column.of("max_stops", "maximumstops moststops");
  private static final Column CAPACITY = Column.of(Vehicle.CAPACITY, "maxload");
  private static final Column MAX_DURATION =
      Column.ofTimes(Vehicle.MAX_DURATION, "maximumduration maxtime shiftlength");
  private static final List<Column> COLUMNS =
      List.of(ID, START, END, MIN_STOPS, MAX_STOPS, CAPACITY, MAX_DURATION);
  private static final String HEADER = "id,start,end,min_stops,max_stops,capacity,max_duration";

  @Override
  public boolean recognises(Source source) {
    return !Table.isMarkup(source);
  }

  @Override
  public void read(Source source, ProblemBuilder problem) {
    Sheet sheet = new Sheet(source, COLUMNS, HEADER);
    if (!sheet.unknown().isEmpty()) {
      throw sheet.error(
          "a fleet has no column %s; use only %s"
              .formatted(Excerpts.quote(sheet.unknown().values().iterator().next()), HEADER));
    }
    if (!sheet.has(ID)) {
      throw sheet.error("there is no column id; add it, with a name for each vehicle");
    }
    Set<String> ids = problem.places().stream().map(Place::id).collect(Collectors.toSet());
    List<Vehicle> fleet = new ArrayList<>();
    while (sheet.next(ID)) {
      if (fleet.size() == Problem.MAX_VEHICLES) {
        throw sheet.error("the fleet has over " + Problem.MAX_VEHICLES + " vehicles; give fewer");
      }
      Optional<String> stray = sheet.unheaded();
      if (stray.isPresent()) {
        throw sheet.error(
            "the cell "
                + Excerpts.quote(stray.get())
                + " has no heading; name its column, or empty it");
      }
      fleet.add(
          new Vehicle(
              sheet.id(),
              place(sheet, START, ids),
              place(sheet, END, ids),
              sheet.filled(MIN_STOPS) ? sheet.count(MIN_STOPS) : null,
              sheet.filled(MAX_STOPS) ? sheet.count(MAX_STOPS) : null,
              values(sheet)));
    }
    problem.fleet(fleet);
    if (fleet.stream().anyMatch(vehicle -> vehicle.values().containsKey(Vehicle.CAPACITY))) {
      problem.variant("capacities");
    }
    if (fleet.stream().anyMatch(vehicle -> vehicle.values().containsKey(Vehicle.MAX_DURATION))) {
      problem.variant("time-windows");
    }
  }

  private static Map<String, Double> values(Sheet sheet) {
    Map<String, Double> values = new HashMap<>();
    if (sheet.filled(CAPACITY)) {
      values.put(Vehicle.CAPACITY, sheet.amount(CAPACITY));
    }
    if (sheet.filled(MAX_DURATION)) {
      values.put(Vehicle.MAX_DURATION, sheet.duration(MAX_DURATION));
    }
    return values;
  }

  private static @Nullable String place(Sheet sheet, Column column, Set<String> ids) {
    String id = sheet.text(column);
    if (id.isEmpty()) {
      return null;
    }
    if (!id.equals(Vehicle.OPEN) && !ids.contains(id)) {
      throw sheet.wrong(column, "the id of a place of the problem, or - for an open end");
    }
    return id;
  }
}
