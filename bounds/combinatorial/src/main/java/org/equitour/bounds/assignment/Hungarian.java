package org.equitour.bounds.assignment;

import java.util.Arrays;
import org.equitour.api.search.Run;

/**
 * The cheapest way to give each row a column of its own, by shortest augmenting paths under column
 * prices (Tomizawa 1971). Takes O(n^3) at worst, mostly far less, and stores no table.
 */
public final class Hungarian {
  /** The cost of a pair: 0 or more, and infinite if it is forbidden. */
  public interface Costs {
    /** Returns the cost of giving a column to a row. */
    double of(int row, int column);
  }

  private static final int NONE = -1;
  private static final int COSTS_PER_ITERATION = 2500;

  /** The share of the summed terms that rounding errors stay far below. */
  private static final double MARGIN = 1e-12;

  private final int size;
  private final Costs costs;
  private final int[] columnOf;
  private final int[] rowOf;
  private final double[] price;
  private final double[] distance;
  private final int[] via;

  /** All columns; during a search, those that it has settled come last. */
  private final int[] columns;

  private int assigned;
  private boolean impossible;
  private long looks;

  /** Assigns rows until all have a column, or one can have none, or the run is over. */
  public Hungarian(int size, Costs costs, Run run) {
    this.size = size;
    this.costs = costs;
    columnOf = new int[size];
    rowOf = new int[size];
    Arrays.fill(rowOf, NONE);
    price = new double[size];
    distance = new double[size];
    via = new int[size];
    columns = new int[size];
    Arrays.setAll(columns, column -> column);
    while (assigned < size && !run.over() && augment(assigned, run)) {
      assigned++;
    }
    run.spend(1);
  }

  private boolean augment(int origin, Run run) {
    Arrays.fill(distance, Double.POSITIVE_INFINITY);
    int row = origin;
    double offset = 0;
    for (int open = size; goesOn(open, run); open--) {
      int nearest = relax(row, offset, open);
      int column = columns[nearest];
      if (distance[column] == Double.POSITIVE_INFINITY) {
        impossible = true;
        break;
      }
      columns[nearest] = columns[open - 1];
      columns[open - 1] = column;
      if (rowOf[column] == NONE) {
        for (int i = open; i < size; i++) {
          price[columns[i]] += distance[column] - distance[columns[i]];
        }
        flip(column, origin);
        return true;
      }
      row = rowOf[column];
      offset = distance[column] - costs.of(row, column) - price[column];
    }
    return false;
  }

  private boolean goesOn(int more, Run run) {
    looks += more;
    if (looks < 10 * COSTS_PER_ITERATION) {
      return true;
    }
    run.spend(looks / COSTS_PER_ITERATION);
    looks = 0;
    return !run.over();
  }

  /** Returns the index of the nearest open column. A free one wins a tie, as it ends the search. */
  private int relax(int row, double offset, int open) {
    int nearest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < open; i++) {
      int column = columns[i];
      double reached = offset + costs.of(row, column) + price[column];
      if (reached < distance[column]) {
        distance[column] = reached;
        via[column] = row;
      }
      if (distance[column] < least || (distance[column] == least && rowOf[column] == NONE)) {
        least = distance[column];
        nearest = i;
      }
    }
    return nearest;
  }

  private void flip(int free, int origin) {
    for (int column = free, row = NONE; row != origin; ) {
      row = via[column];
      int given = columnOf[row];
      columnOf[row] = column;
      rowOf[column] = row;
      column = given;
    }
  }

  /** Returns whether every row has its column. */
  public boolean complete() {
    return assigned == size;
  }

  /** Returns each row's column in a {@link #complete} assignment. */
  public int[] columns() {
    return columnOf.clone();
  }

  /** Returns a column's price. With the prices added, each row has one of its cheapest columns. */
  public double price(int column) {
    return price[column];
  }

  /**
   * Returns a cost that no assignment falls below: the least cost itself once complete, and
   * infinity if there is no assignment. No cost is negative, so the rows that are assigned give a
   * bound too.
   */
  double bound() {
    if (impossible) {
      return Double.POSITIVE_INFINITY;
    }
    double total = 0;
    double magnitude = 0;
    for (int row = 0; row < assigned; row++) {
      double cost = costs.of(row, columnOf[row]);
      total += cost;
      magnitude += cost + price[columnOf[row]];
    }
    return Math.max(0, total - MARGIN * magnitude);
  }
}
