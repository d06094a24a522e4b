package org.equitour.neighborhoods.croes;

import java.util.Arrays;
import org.equitour.api.tour.Tsp;
import org.equitour.toolkit.MaxHeap;
import org.equitour.toolkit.tour.Meter;

/**
 * Fills the chosen entries of a {@link ReducedMatrix} at the least cost. From a row that lacks an
 * entry grows a tree of replacements: a new entry displaces one in its column, whose row then needs
 * another. A branch ends when its sum uses up the residual. The cheapest branches grow first, and
 * their sums give the shifts of the constants that make the residual least.
 */
final class ReplacementTree {
  private static final long UNREACHED = Long.MAX_VALUE;

  private final ReducedMatrix matrix;
  private final Meter meter;
  private final int size;
  private final MaxHeap tips = new MaxHeap();

  /** For the rows and then the columns: the sum of the cheapest branch there, and its last city. */
  private final long[] sums;

  private final int[] parents;

  ReplacementTree(ReducedMatrix matrix, Meter meter) {
    this.matrix = matrix;
    this.meter = meter;
    size = matrix.size();
    sums = new long[2 * size];
    parents = new int[2 * size];
  }

  /**
   * Returns whether it has chosen a full set within a limit on the cost; false also if time is up.
   *
   * @param eligible for each row, the columns to consider
   */
  boolean fill(int[][] eligible, long limit) {
    for (int row = 0; row < size; row++) {
      while (!matrix.rowIsFull(row)) {
        if (!grow(row, eligible, limit - matrix.bound())) {
          return false;
        }
      }
    }
    return meter.allows(2L * size) && matrix.bound() <= limit;
  }

  private boolean grow(int root, int[][] eligible, long residual) {
    Arrays.fill(sums, UNREACHED);
    tips.clear();
    long most = residual;
    reach(root, Tsp.NONE, 0, most);
    meter.allows(3L * size);
    while (!tips.isEmpty() && meter.allows(Meter.HEAP_STEPS)) {
      long sum = -tips.key();
      int line = tips.poll();
      if (sum > sums[line]) {
        continue;
      }
      if (line < size) {
        for (int to : eligible[line]) {
          long further = sum + matrix.reduced(line, to);
          if (further <= most && matrix.open(line, to) && !matrix.chosen(line, to)) {
            reach(size + to, line, further, most);
            most = matrix.columnIsFull(to) ? most : further;
          }
        }
        meter.allows(eligible[line].length);
      } else if (matrix.columnIsFull(line - size)) {
        displace(line - size, sum, most);
      } else {
        shift(sum);
        replace(line - size);
        return true;
      }
    }
    return false;
  }

  private void displace(int to, long sum, long most) {
    for (int slot = 0; slot < matrix.degree(); slot++) {
      int from = matrix.tail(to, slot);
      if (matrix.open(from, to)) {
        reach(from, to, sum - matrix.reduced(from, to), most);
      }
    }
  }

  private void reach(int line, int parent, long sum, long most) {
    if (sum <= most && sum < sums[line]) {
      sums[line] = sum;
      parents[line] = parent;
      tips.add(line, -sum);
    }
  }

  /** Makes all entries of the closing branch 0, and changes the sign of no open entry. */
  private void shift(long closing) {
    for (int city = 0; city < size; city++) {
      matrix.subtractFromRow(city, Math.max(0, closing - sums[city]));
      matrix.subtractFromColumn(city, Math.min(0, sums[size + city] - closing));
    }
  }

  private void replace(int last) {
    for (int to = last; to != Tsp.NONE; ) {
      int from = parents[size + to];
      int displaced = parents[from];
      if (displaced != Tsp.NONE) {
        matrix.drop(from, displaced);
      }
      matrix.choose(from, to);
      to = displaced;
    }
  }
}
