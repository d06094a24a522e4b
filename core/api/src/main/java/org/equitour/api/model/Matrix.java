package org.equitour.api.model;

import org.equitour.api.InputException;

/**
 * Travel costs between places, in the problem's order: row is from, column is to. {@link #MISSING}
 * forbids an arc. The diagonal is ignored.
 */
public final class Matrix {
  /** The cost of an arc that no route may use. */
  public static final double MISSING = Double.POSITIVE_INFINITY;

  private final double[][] rows;
  private final boolean symmetric;

  private Matrix(double[][] rows) {
    this.rows = rows;
    for (int from = 0; from < rows.length; from++) {
      if (rows[from].length != rows.length) {
        throw new InputException(
            "the matrix has %d rows, but row %d has %d entries; give one for each place"
                .formatted(rows.length, from + 1, rows[from].length));
      }
    }
    boolean mirrored = true;
    for (int from = 0; from < rows.length; from++) {
      for (int to = 0; to < rows.length; to++) {
        double cost = rows[from][to];
        if (from != to && cost != MISSING && !(cost >= 0 && cost <= Problem.MAX_MAGNITUDE)) {
          throw new InputException(
              "the matrix has %s in row %d, column %d; give a number from 0 to %s"
                  .formatted(cost, from + 1, to + 1, Problem.MAX_MAGNITUDE));
        }
        mirrored = mirrored && (to >= from || cost == rows[to][from]);
      }
    }
    symmetric = mirrored;
  }

  /** Wraps square rows without copying them, as they may be large: leave them unchanged. */
  public static Matrix of(double[][] rows) {
    return new Matrix(rows);
  }

  /** Returns the number of places. */
  public int size() {
    return rows.length;
  }

  /** Returns the cost of an arc, or {@link #MISSING}. */
  public double get(int from, int to) {
    return from == to ? 0 : rows[from][to];
  }

  /** Returns whether every arc costs the same as its reverse. */
  public boolean symmetric() {
    return symmetric;
  }
}
