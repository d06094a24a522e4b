package org.equitour.neighborhoods.croes;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.equitour.toolkit.tour.Meter;

/**
 * Discards the entries of a full {@link ReducedMatrix} that, alone or with the cheapest repair they
 * force, cost more than the residual. No later shift of the constants makes them eligible again.
 */
final class Elimination {
  /** Above any residual, and safe to add. */
  private static final long NO_REPAIR = Long.MAX_VALUE / 8;

  private final ReducedMatrix matrix;

  /** What it costs at least to make room in a row or column, and to refill the line that loses. */
  private final long[] rowRepairs;

  private final long[] columnRepairs;

  private Elimination(ReducedMatrix matrix, Meter meter) {
    this.matrix = matrix;
    int size = matrix.size();
    long[] rowLeast = unrepaired();
    long[] columnLeast = unrepaired();
    for (int from = 0; from < size && meter.allows(size); from++) {
      for (int to = 0; to < size; to++) {
        if (matrix.open(from, to) && !matrix.chosen(from, to)) {
          rowLeast[from] = Math.min(rowLeast[from], matrix.reduced(from, to));
          columnLeast[to] = Math.min(columnLeast[to], matrix.reduced(from, to));
        }
      }
    }
    rowRepairs = unrepaired();
    columnRepairs = unrepaired();
    for (int from = 0; from < size; from++) {
      for (int slot = 0; slot < matrix.degree(); slot++) {
        int to = matrix.head(from, slot);
        if (matrix.open(from, to)) {
          long loss = -matrix.reduced(from, to);
          rowRepairs[from] = Math.min(rowRepairs[from], loss + columnLeast[to]);
          columnRepairs[to] = Math.min(columnRepairs[to], loss + rowLeast[from]);
        }
      }
    }
  }

  private long[] unrepaired() {
    long[] costs = new long[matrix.size()];
    Arrays.fill(costs, NO_REPAIR);
    return costs;
  }

  /**
   * Returns for each row the columns that a tour may use if its set costs at most a limit. If time
   * is up, they are too few.
   */
  static int[][] eligible(ReducedMatrix matrix, long limit, Meter meter) {
    Elimination elimination = new Elimination(matrix, meter);
    long residual = limit - matrix.bound();
    int size = matrix.size();
    int[][] eligible = new int[size][0];
    IntArrayList row = new IntArrayList(size);
    for (int from = 0; from < size && meter.allows(3L * size); from++) {
      row.clear();
      for (int to = 0; to < size; to++) {
        if (matrix.chosen(from, to)
            || (matrix.open(from, to) && elimination.price(from, to) <= residual)) {
          row.add(to);
        }
      }
      eligible[from] = row.toIntArray();
    }
    return eligible;
  }

  private long price(int from, int to) {
    // Both repairs may be one and the same entry, and so may the mirror entry be.
    long mirror = matrix.degree() == 2 ? matrix.reduced(to, from) : 0;
    long repair = Math.max(rowRepairs[from], columnRepairs[to]);
    return matrix.reduced(from, to) + Math.max(mirror, repair);
  }
}
