package org.equitour.formats.table;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.equitour.api.io.ProblemReader;
import org.equitour.api.io.Source;
import org.equitour.api.model.Place;
import org.equitour.api.model.Point;
import org.equitour.api.model.Problem;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.api.model.StandardRule;
import org.equitour.formats.solomon.SolomonReader;
import org.equitour.formats.tsplib.TsplibReader;
import org.equitour.toolkit.text.Excerpts;

/** Reads a table with one place a row. */
public final class StopTableReader implements ProblemReader {
  private static final Column ID =
      Column.of("id", "stopid stopno stopnumber locationid customerid customerno nodeid");
  private static final Column NAME =
      Column.of("name", "stopname locationname customername placename");
  private static final Column LABEL = Column.of("stop", "label location place customer node");
  private static final Column X = Column.of("x", "xcoord xcoordinate coordx easting");
  private static final Column Y = Column.of("y", "ycoord ycoordinate coordy northing");
  private static final Column LAT = Column.of("lat", "latitude stoplat");
  private static final Column LON = Column.of("lon", "lng long longitude stoplon");
  private static final Column SERVICE =
      Column.ofTimes("service", "servicetime serviceduration duration dwell dwelltime");
  private static final Column DEMAND = Column.of(Place.DEMAND, "load quantity qty");
  private static final Column WEIGHT = Column.of("weight", "weights");
  private static final Column EARLIEST =
      Column.ofTimes(Place.EARLIEST, "earliesttime readytime twstart windowstart");
  private static final Column LATEST =
      Column.ofTimes(Place.LATEST, "latesttime duetime twend windowend");
  private static final Column VEHICLES = Column.of("vehicles", "vehicle allowedvehicles");
  private static final List<Column> COLUMNS =
      List.of(ID, NAME, LABEL, X, Y, LAT, LON, SERVICE, DEMAND, WEIGHT, EARLIEST, LATEST, VEHICLES);

  /** Two lines that each hold a separator: a table, even if it lacks a header. */
  private static final Pattern SEPARATED =
      Pattern.compile("[^\\n,;]*+[,;][^\\n]*+\\n[^\\n,;]*+[,;]");

  @Override
  public boolean recognises(Source source) {
    return !Table.isMarkup(source)
        && !new TsplibReader().recognises(source)
        && !new SolomonReader().recognises(source)
        && (SEPARATED.matcher(Excerpts.head(source)).lookingAt()
            || Sheet.hasHeader(source, COLUMNS));
  }

  @Override
  public ProblemBuilder read(Source source) {
    Sheet sheet = new Sheet(source, COLUMNS, "id,x,y or id,lat,lon");
    boolean globe = hasPair(sheet, LAT, LON);
    boolean plane = !globe && hasPair(sheet, X, Y);
    Column id = Stream.of(ID, NAME, LABEL).filter(sheet::has).findFirst().orElse(ID);
    warnOfColumns(source, sheet, id, globe);
    ProblemBuilder problem =
        Problem.builder().distanceRule(globe ? StandardRule.HAVERSINE : StandardRule.EUCLIDEAN);
    ExtraColumns extras = new ExtraColumns(source, sheet, COLUMNS);
    boolean windows = false;
    while (sheet.next(id)) {
      Point point = null;
      if (globe) {
        point = new Point(sheet.degrees(LAT, 90), sheet.degrees(LON, 360));
      } else if (plane) {
        point = new Point(sheet.number(X), sheet.number(Y));
      }
      double service = sheet.filled(SERVICE) ? sheet.duration(SERVICE) : 0;
      problem.place(new Place(sheet.id(), point, service, vehicles(sheet), values(sheet)));
      windows |= sheet.filled(EARLIEST) || sheet.filled(LATEST);
      extras.add();
    }
    extras.finish(problem);
    if (sheet.id().matches("(?i)(grand )?(totals?|sum):?")) {
      source.warn(
          "the last row, "
              + Excerpts.quote(sheet.id())
              + ", is read as a stop; remove it if it is a sum");
    }
    if (windows) {
      problem.variant("time-windows");
    }
    return problem;
  }

  private static boolean hasPair(Sheet sheet, Column one, Column other) {
    if (sheet.has(one) != sheet.has(other)) {
      throw sheet.error(
          "the header has only one of the columns %s and %s; give both"
              .formatted(one.name(), other.name()));
    }
    return sheet.has(one);
  }

  private static void warnOfColumns(Source source, Sheet sheet, Column id, boolean globe) {
    if (!sheet.has(id)) {
      source.warn("there is no column id or name, so the rows are numbered from 1");
    }
    if (globe && sheet.has(X)) {
      source.warn("lat and lon are used, and x and y are not");
    }
  }

  /** Spaces separate only numbers, since a name such as "Van 1" holds one. */
  private static List<String> vehicles(Sheet sheet) {
    String cell = sheet.text(VEHICLES);
    if (cell.isEmpty()) {
      return List.of();
    }
    boolean numbers = cell.chars().noneMatch(Character::isLetter);
    return Arrays.stream(
            cell.replace(',', ';')
                .replace('|', ';')
                .replace(' ', numbers ? ';' : ' ')
                .split(";", -1))
        .map(String::strip)
        .filter(vehicle -> !vehicle.isEmpty())
        .toList();
  }

  private static Map<String, Double> values(Sheet sheet) {
    Map<String, Double> values = new HashMap<>();
    for (Column column : List.of(DEMAND, WEIGHT, EARLIEST, LATEST)) {
      if (sheet.filled(column)) {
        values.put(column.name(), column.timed() ? sheet.moment(column) : sheet.amount(column));
      }
    }
    if (values.getOrDefault(Place.EARLIEST, 0.0)
        > values.getOrDefault(Place.LATEST, Double.POSITIVE_INFINITY)) {
      throw sheet.wrong(LATEST, "a time from earliest on; past midnight, count on, as in 25:30");
    }
    return values;
  }
}
