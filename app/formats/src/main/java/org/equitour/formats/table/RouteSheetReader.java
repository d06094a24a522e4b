package org.equitour.formats.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.equitour.api.io.PlanReader;
import org.equitour.api.io.Source;
import org.equitour.api.model.Assignment;
import org.equitour.api.model.Fleet;
import org.equitour.api.model.Problem;
import org.equitour.toolkit.text.Excerpts;

/** Reads a plan from a table with one visit a row: route sheets, or a planner's own list. */
public final class RouteSheetReader implements PlanReader {
  private static final Column VEHICLE =
      Column.ofLabels("vehicle", "vehicleid route routeid van truck driver tour");
  private static final Column SEQUENCE =
      Column.ofLabels("sequence", "seq stopsequence stoporder visitorder position");
  private static final Column TYPE = Column.ofLabels("type", "visittype");
  private static final List<Column> COLUMNS = List.of(VEHICLE, SEQUENCE, TYPE, StopColumns.ID);

  private record Entry(int line, double sequence, String type, String id) {}

  /** Returns whether a heading says the same as one that route sheets are read by. */
  static boolean isOwnHeading(String text) {
    String letters = Heading.of(0, text).letters();
    return COLUMNS.stream().anyMatch(column -> column.name().equals(letters));
  }

  @Override
  public boolean recognises(Source source) {
    return Header.of(source, COLUMNS).filter(header -> header.has(StopColumns.ID)).isPresent();
  }

  @Override
  public List<Assignment> read(Source source, Problem problem) {
    Sheet sheet = new Sheet(source, COLUMNS, "vehicle,id");
    Fleet fleet = problem.fleet();
    if (!sheet.has(StopColumns.ID) || (!sheet.has(VEHICLE) && fleet.size() > 1)) {
      throw sheet.error(
          "a plan needs the columns vehicle and id, with a row for each stop; add what is missing");
    }
    KnownIds places = KnownIds.of(problem.places());
    KnownIds vehicles =
        new KnownIds(
            IntStream.range(0, fleet.size()).mapToObj(v -> fleet.vehicle(v).id()).toList());
    Map<String, List<Entry>> routes = new LinkedHashMap<>();
    String vehicle = sheet.has(VEHICLE) ? "" : fleet.vehicle(0).id();
    while (sheet.next(StopColumns.ID)) {
      // A vehicle may be named only once, in a cell that spans its rows.
      vehicle = sheet.text(VEHICLE).isEmpty() ? vehicle : vehicles.resolve(sheet.text(VEHICLE));
      String id = places.resolve(sheet.id());
      String type = sheet.text(TYPE).toLowerCase(Locale.ROOT);
      if (vehicle.isEmpty()) {
        throw sheet.wrong(VEHICLE, "the id of the vehicle that serves it");
      } else if (id.isEmpty() && !type.equals(Visit.IDLE)) {
        throw sheet.error("the row has no id; give its stop's id, or remove the row");
      } else if (!places.contains(id) && sheet.isTotal()) {
        throw sheet.error("the row names no stop");
      }
      List<Entry> entries = routes.computeIfAbsent(vehicle, key -> new ArrayList<>());
      if (!id.isEmpty()) {
        double before = entries.isEmpty() ? 0 : entries.get(entries.size() - 1).sequence();
        double sequence = sheet.filled(SEQUENCE) ? sheet.number(SEQUENCE) : before;
        entries.add(new Entry(sheet.row().line(), sequence, type, id));
      }
    }
    List<Assignment> plan = new ArrayList<>();
    routes.forEach((id, entries) -> plan.add(route(source, problem, id, entries)));
    return plan;
  }

  private static Assignment route(
      Source source, Problem problem, String vehicle, List<Entry> entries) {
    List<Entry> stops = new ArrayList<>();
    for (Entry entry : entries) {
      if (entry.type().equals(Visit.START) || entry.type().equals(Visit.END)) {
        RouteEnds.check(source, entry.line(), problem, vehicle, entry.type(), entry.id());
      } else {
        stops.add(entry);
      }
    }
    List<Entry> ordered = new ArrayList<>(stops);
    ordered.sort(Comparator.comparingDouble(Entry::sequence));
    if (!ordered.equals(stops)) {
      source.warn(
          "the rows of vehicle %s are taken in the order of their sequence numbers; to use the order of the rows, delete that column"
              .formatted(Excerpts.quote(vehicle)));
    }
    List<String> ids = new ArrayList<>(ordered.stream().map(Entry::id).toList());
    Fleet fleet = problem.fleet();
    int index = fleet.indexOf(vehicle);
    // A list without types may hold the depot too. Anywhere else, the check of the plan names it.
    dropEnd(problem, ids, 0, fleet.start(Math.max(0, index)));
    dropEnd(problem, ids, ids.size() - 1, fleet.end(Math.max(0, index)));
    return new Assignment(vehicle, ids);
  }

  private static void dropEnd(Problem problem, List<String> ids, int at, int place) {
    if (!ids.isEmpty() && place != Fleet.OPEN && problem.indexOf(ids.get(at)) == place) {
      ids.remove(at);
    }
  }
}
