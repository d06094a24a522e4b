package org.equitour.formats.table;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.equitour.api.io.Source;
import org.equitour.api.model.Matrix;
import org.equitour.formats.distance.MatrixRoom;

/** Travel costs with one arc a row, as map programs export them. */
final class MatrixList {
  private static final Column FROM = Column.of("from", "fromid origin originid source inputid");
  private static final Column TO =
      Column.of("to", "toid destination destinationid target targetid");
  private static final Column DISTANCE =
      Column.of("distance", "dist cost length distancem distancekm km metres meters miles");
  private static final Column DURATION = Column.ofTimes("duration", "time traveltime");
  private static final List<Column> COLUMNS = List.of(FROM, TO, DISTANCE, DURATION);

  private MatrixList() {}

  static boolean recognises(Source source) {
    return Header.of(source, COLUMNS)
        .filter(h -> h.has(FROM) && h.has(TO) && (h.has(DISTANCE) || h.has(DURATION)))
        .isPresent();
  }

  /** Gives the distances, the durations or both. An arc that is not listed is forbidden. */
  static void read(Source source, KnownIds places, BiConsumer<CostUnit, Matrix> result) {
    Sheet sheet = new Sheet(source, COLUMNS, "from,to,distance");
    List<Column> columns = Stream.of(DISTANCE, DURATION).filter(sheet::has).toList();
    List<CostUnit> units = columns.stream().map(column -> unit(sheet, column)).toList();
    int size = places.size();
    List<double[][]> costs = columns.stream().map(c -> MatrixRoom.allocate(source, size)).toList();
    BitSet listed = new BitSet();
    while (sheet.next(FROM)) {
      if (sheet.id().isEmpty() || sheet.text(TO).isEmpty()) {
        throw sheet.wrong(sheet.id().isEmpty() ? FROM : TO, "a place's id");
      }
      int from = places.indexOf(sheet.id());
      int to = places.indexOf(sheet.text(TO));
      if (from < 0 || to < 0 || from == to) {
        continue;
      } else if (listed.get(from * size + to)) {
        throw sheet.wrong(TO, "each arc only once");
      }
      listed.set(from * size + to);
      for (int c = 0; c < columns.size(); c++) {
        double cost =
            units.get(c).read(sheet.text(columns.get(c)), sheet.decimals(), sheet.row().line());
        if (Double.isNaN(cost)) {
          throw sheet.wrong(columns.get(c), CostUnit.REMEDY);
        }
        costs.get(c)[from][to] = cost;
      }
    }
    boolean oneWay =
        2 * listed.cardinality() == size * (size - 1)
            && size > 1
            && listed.stream().noneMatch(arc -> listed.get(arc % size * size + arc / size));
    int arcs = listed.cardinality() * (oneWay ? 2 : 1);
    if (oneWay) {
      source.warn("each pair of places is listed once, so each row counts for both");
      costs.forEach(MatrixTable::mirror);
    }
    if (arcs < size * (size - 1)) {
      source.warn(
          "%d of the %d arcs between the problem's places are not listed, and so are forbidden"
              .formatted(size * (size - 1) - arcs, size * (size - 1)));
    }
    for (int c = 0; c < columns.size(); c++) {
      result.accept(units.get(c), Matrix.of(costs.get(c)));
    }
  }

  private static CostUnit unit(Sheet sheet, Column column) {
    Heading heading = Objects.requireNonNull(sheet.header().heading(column));
    return column.equals(DURATION)
        ? new CostUnit(true, column.scale(heading).orElseThrow().plain())
        : CostUnit.of(heading.letters().endsWith("km") ? "km" : heading.text());
  }
}
