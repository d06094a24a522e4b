package org.equitour.formats.table;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.equitour.api.io.Source;
import org.equitour.api.model.Matrix;
import org.equitour.toolkit.text.Excerpts;
import org.equitour.toolkit.text.Numbers;
import org.equitour.toolkit.text.UniqueIds;

/**
 * A table of costs, matched to a problem's places. With labels it may hold them in any order, and
 * others besides; without, it follows the problem's order.
 */
final class MatrixTable {
  private static final Set<String> HOLES = Set.of("", "-", "inf", "+inf", "infinity", "∞");

  private final Source source;
  private final List<String> ids;
  private final Map<String, Integer> placeById = new HashMap<>();
  private final Table table;
  private final Decimals decimals;
  private final Row first;
  private final boolean headed;
  private final boolean cornered;

  MatrixTable(Source source, List<String> ids) {
    this.source = source;
    this.ids = ids;
    ids.forEach(id -> placeById.put(id, placeById.size()));
    Table separated =
        Table.open(
            source,
            rows ->
                rows.stream().flatMap(r -> r.cells().stream()).filter(Decimals::isNumber).count());
    boolean split = separated.sample().stream().anyMatch(row -> row.cells().size() > 1);
    table = split ? separated : Table.spaced(source);
    decimals = new Decimals(source, table.separator());
    first = afterTitles(table);
    headed = isHeader(first);
    cornered = headed && !placeById.containsKey(first.cell(0));
  }

  /** Returns the cell above the row labels, or an empty text. */
  String corner() {
    return cornered ? first.cell(0) : "";
  }

  private Row afterTitles(Table rows) {
    for (Row row = rows.next(); row != null; row = rows.next()) {
      if (row.width() > 1 || isCost(row.cell(0)) || placeById.containsKey(row.cell(0))) {
        return row;
      }
    }
    throw source.error(
        "there are no costs; give a row for each place, with commas, semicolons or tabs between the cells");
  }

  /** Ids may be numbers, so a header is told from costs by its shape as well. */
  private boolean isHeader(Row row) {
    List<String> rest = row.cells().subList(1, row.width());
    String corner = row.cell(0);
    if (!rest.stream().allMatch(MatrixTable::isCost)) {
      // A row that begins with a number is one of costs with a bad cell, unless the text is an id.
      return !Decimals.isNumber(corner)
          || rest.stream().anyMatch(cell -> !isCost(cell) && placeById.containsKey(cell));
    }
    if (placeById.containsKey(corner)) {
      return Set.copyOf(row.cells().subList(0, row.width())).equals(placeById.keySet())
          && row.width() == ids.size()
          && countRows() > ids.size();
    }
    boolean allIds = placeById.keySet().containsAll(rest) && Set.copyOf(rest).size() == rest.size();
    return !isCost(corner) || (corner.isEmpty() && (allIds || row.width() > ids.size()));
  }

  private int countRows() {
    Table rows = table.again();
    afterTitles(rows);
    int count = 1;
    while (rows.next() != null) {
      count++;
    }
    return count;
  }

  /** Reads the costs, each multiplied by the unit. */
  Matrix read(double unit) {
    List<String> labels = headed ? first.cells().subList(cornered ? 1 : 0, first.width()) : ids;
    int[] placeOfColumn = placesOf(labels);
    Row row = headed ? table.next() : first;
    boolean labelled =
        cornered
            || (row != null
                && row.width() > labels.size()
                && (placeById.containsKey(row.cell(0)) || !isCost(row.cell(0))));
    int offset = labelled ? 1 : 0;
    double[][] costs = new double[ids.size()][];
    UniqueIds seen = new UniqueIds(source);
    for (int count = 0; row != null; row = table.next(), count++) {
      if (!(labelled && headed) && count == labels.size()) {
        throw source.error(
            row.line(), "there are more rows than the " + count + " places; give one for each");
      }
      if (row.cells().size() < offset + labels.size() || row.width() > offset + labels.size()) {
        throw source.error(
            row.line(),
            "the row has %d costs for %d places; give one for each, with - for a forbidden arc"
                .formatted(row.cells().size() - offset, labels.size()));
      }
      String label = labelled ? row.cell(0) : labels.get(count);
      if (label.isEmpty()) {
        throw source.error(row.line(), "the row has no id in its first cell; give its place's id");
      }
      if (!headed && !label.equals(labels.get(count))) {
        throw source.error(
            row.line(),
            "the row is for %s where %s is due; keep the problem's order, or add a header of ids"
                .formatted(Excerpts.quote(label), Excerpts.quote(labels.get(count))));
      }
      seen.add(label, row.line());
      Integer from = placeById.get(label);
      if (from != null) {
        costs[from] = costsOf(row, offset, from, placeOfColumn, unit);
      }
    }
    for (int place = 0; place < ids.size(); place++) {
      if (costs[place] == null) {
        throw source.error(
            "there is no row for %s; give one for each of the %d places"
                .formatted(Excerpts.quote(ids.get(place)), ids.size()));
      }
    }
    decimals.finish();
    return Matrix.of(costs);
  }

  /** Returns each column's place, or -1 for one that the problem lacks. */
  private int[] placesOf(List<String> labels) {
    Set<String> distinct = new HashSet<>();
    for (String label : labels) {
      if (!distinct.add(label)) {
        throw source.error(
            first.line(), "two columns are headed " + Excerpts.quote(label) + "; keep one");
      }
    }
    for (String id : ids) {
      if (!distinct.contains(id)) {
        throw source.error(
            first.line(),
            "the header has no column for %s; add it or, if this line holds costs, begin it with 0"
                .formatted(Excerpts.quote(id)));
      }
    }
    return labels.stream().mapToInt(label -> placeById.getOrDefault(label, -1)).toArray();
  }

  private double[] costsOf(Row row, int offset, int from, int[] placeOfColumn, double unit) {
    double[] costs = new double[ids.size()];
    for (int column = 0; column < placeOfColumn.length; column++) {
      int to = placeOfColumn[column];
      if (to < 0 || to == from) {
        continue;
      }
      String cell = row.cell(offset + column);
      costs[to] = decimals.parse(cell, row.line()) * unit;
      if (Double.isNaN(costs[to]) && isHole(cell)) {
        costs[to] = Matrix.MISSING;
      } else if (costs[to] < 0 || !Numbers.inRange(costs[to])) {
        throw source.error(
            row.line(),
            "the cost from %s to %s is %s; give a number from 0 to 1e15, or - for a forbidden arc"
                .formatted(
                    Excerpts.quote(ids.get(from)),
                    Excerpts.quote(ids.get(to)),
                    Excerpts.quote(cell)));
      }
    }
    return costs;
  }

  private static boolean isHole(String cell) {
    return HOLES.contains(cell.toLowerCase(Locale.ROOT));
  }

  private static boolean isCost(String cell) {
    return isHole(cell) || Decimals.isNumber(cell);
  }
}
