package org.equitour.formats.table;

import static org.equitour.formats.table.CostUnit.isCost;

import java.util.List;
import java.util.stream.IntStream;
import org.equitour.api.InputException;
import org.equitour.api.io.Source;
import org.equitour.api.model.Matrix;
import org.equitour.toolkit.text.Excerpts;
import org.equitour.toolkit.text.Numbers;
import org.equitour.toolkit.text.UniqueIds;
import org.jspecify.annotations.Nullable;

/**
 * A square table of costs, matched to a problem's places. With labels it may hold them in any
 * order, and others besides; without, it follows the problem's order.
 */
final class MatrixTable {
  private final Source source;
  private final KnownIds places;
  private final Table table;
  private final Decimals decimals;
  private final MatrixLayout layout;
  private final CostUnit unit;

  /** The places of the columns of costs, in order. */
  private final int[] order;

  private boolean filledAbove;
  private boolean filledBelow;
  private int misplacedZeros;

  /** The first row with too few cells, which only a triangle may have. */
  private @Nullable Row shortRow;

  MatrixTable(Source source, KnownIds places) {
    this.source = source;
    this.places = places;
    table = withoutMargin(open(source), places.size());
    table.checkSize(0);
    decimals = new Decimals(source, table.separator());
    layout = MatrixLayout.of(source, table, places);
    unit = CostUnit.of(layout.corner());
    order =
        IntStream.range(0, layout.columns().size())
            .filter(column -> column != layout.labelColumn())
            .map(layout.columns()::get)
            .toArray();
  }

  /** Returns whether an early row holds costs, and little else. */
  static boolean recognises(Source source) {
    return Table.isPossible(source)
        && open(source).sample().stream()
            .anyMatch(row -> costsIn(row) > 0 && costsIn(row) >= wordsIn(row));
  }

  private static long costsIn(Row row) {
    return row.cells().stream().filter(cell -> !cell.isEmpty() && isCost(cell)).count();
  }

  private static long wordsIn(Row row) {
    return row.cells().stream().filter(cell -> !isCost(cell)).count();
  }

  private static Table open(Source source) {
    Table separated =
        Table.open(source, rows -> rows.stream().mapToLong(MatrixTable::costsIn).sum());
    boolean split =
        source.isSheet()
            || separated.sample().stream()
                .anyMatch(row -> row.cells().size() > 1 && wordsIn(row) < row.cells().size());
    return split ? separated : Table.spaced(source);
  }

  /** Empty columns to the left of a table would pass for forbidden arcs. */
  private static Table withoutMargin(Table table, int size) {
    List<Row> rows =
        table.sample().stream()
            .filter(row -> row.width() - row.indent() >= Math.max(2, size))
            .toList();
    // The rows of a triangle are indented too, but its first column is not empty.
    boolean full =
        rows.size() > 1
            && table.sample().stream().noneMatch(row -> row.indent() == 0 && isCost(row.cell(0)));
    return full ? table.from(rows.stream().mapToInt(Row::indent).min().orElseThrow()) : table;
  }

  CostUnit unit() {
    return unit;
  }

  Matrix read() {
    double[][] costs = new double[places.size()][];
    UniqueIds seen = new UniqueIds(source);
    int count = 0;
    for (Row row = table.next(); row != null; row = table.next()) {
      if (row.line() >= layout.line()) {
        int from = placeOf(row, count++, seen);
        if (from >= 0) {
          costs[from] = costsOf(row, from);
        }
      }
    }
    for (int place = 0; place < places.size(); place++) {
      if (costs[place] == null) {
        throw source.error(
            "there is no row for %s; give one for each of the %d places"
                .formatted(Excerpts.quote(places.get(place)), places.size()));
      }
    }
    decimals.finish();
    if (places.size() > 2 && filledAbove != filledBelow) {
      source.warn("only one half is filled in, so each cost counts for both ways");
      mirror(costs);
    } else if (shortRow != null) {
      throw wrongWidth(shortRow);
    } else if (2 * misplacedZeros > places.size()) {
      source.warn(
          "the zeros are not on the diagonal, so rows and columns may be in different orders; label both with the right ids");
    }
    return Matrix.of(costs);
  }

  /** Returns the index of a row's place, or -1 for one that the problem lacks. */
  private int placeOf(Row row, int count, UniqueIds seen) {
    boolean labelled = layout.labelColumn() >= 0;
    if (!(labelled && layout.headed()) && count == order.length) {
      throw source.error(
          row.line(), "there are more rows than the " + count + " places; give one for each");
    } else if (row.width() > layout.columns().size()) {
      throw wrongWidth(row);
    } else if (shortRow == null
        && !source.isSheet()
        && row.cells().size() < layout.columns().size()) {
      shortRow = row;
    }
    if (!labelled) {
      return order[count];
    }
    String label = places.resolve(row.cell(layout.labelColumn()));
    if (label.isEmpty()) {
      throw source.error(row.line(), "the row has no id in its first cell; give its place's id");
    } else if (!layout.headed() && places.indexOf(label) != count) {
      throw source.error(
          row.line(),
          "the row is for %s where %s is due; keep the problem's order, or add a header of ids"
              .formatted(Excerpts.quote(label), Excerpts.quote(places.get(count))));
    }
    seen.add(label, row.line());
    return places.indexOf(row.cell(layout.labelColumn()));
  }

  private InputException wrongWidth(Row row) {
    return source.error(
        row.line(),
        "the row has %d costs for %d places; give one for each, with - for a forbidden arc"
            .formatted(row.cells().size() - (layout.labelColumn() < 0 ? 0 : 1), order.length));
  }

  private double[] costsOf(Row row, int from) {
    double[] costs = new double[places.size()];
    int diagonal = layout.columns().indexOf(from);
    boolean zero = false;
    for (int column = 0; column < layout.columns().size(); column++) {
      int to = layout.columns().get(column);
      if (to < 0 || to == from) {
        continue;
      }
      String cell = row.cell(column);
      costs[to] = unit.read(cell, decimals, row.line());
      if (Double.isNaN(costs[to])) {
        throw source.error(
            row.line(),
            "the cost from %s to %s is %s; give %s"
                .formatted(
                    Excerpts.quote(places.get(from)),
                    Excerpts.quote(places.get(to)),
                    Excerpts.quote(cell),
                    cell.contains(":") && !unit.timed()
                        ? "a header of ids with 'time' in its corner, if these are times"
                        : CostUnit.REMEDY));
      }
      zero |= costs[to] == 0;
      filledAbove |= column > diagonal && !cell.isEmpty();
      filledBelow |= column < diagonal && !cell.isEmpty();
    }
    misplacedZeros += zero && Numbers.parse(row.cell(diagonal).replace(',', '.')) > 0 ? 1 : 0;
    return costs;
  }

  /** Gives each missing arc the cost of its reverse. */
  static void mirror(double[][] costs) {
    for (int from = 0; from < costs.length; from++) {
      for (int to = 0; to < from; to++) {
        costs[from][to] = Math.min(costs[from][to], costs[to][from]);
        costs[to][from] = costs[from][to];
      }
    }
  }
}
