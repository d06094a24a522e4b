package org.equitour.neighborhoods.partition;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.equitour.api.tour.Tsp;

/**
 * The cities of one cell of a symmetric problem, in which a fixed edge stands for each stretch of
 * the tour outside the cell (Helsgaun 2009, section 4.2).
 */
final class Subproblem {
  private final int[] cell;
  private final int[] start;
  private final Tsp tsp;

  /** Takes a cell of three cities or more, and each city's position in the tour. */
  Subproblem(Tsp whole, int[] cell, int[] positions) {
    this.cell = cell;
    start = IntStream.range(0, cell.length).toArray();
    IntArrays.quickSort(start, (a, b) -> Integer.compare(positions[cell[a]], positions[cell[b]]));
    IntArrayList fixed = new IntArrayList();
    for (int at = 0; at < start.length; at++) {
      int from = start[at];
      int to = start[(at + 1) % start.length];
      if ((positions[cell[from]] + 1) % positions.length != positions[cell[to]]
          || whole.fixed(cell[from], cell[to])) {
        fixed.add(from);
        fixed.add(to);
      }
    }
    tsp = new Tsp(whole.cities().only(cell), fixed.toIntArray());
  }

  Tsp tsp() {
    return tsp;
  }

  int[] start() {
    return start;
  }

  /**
   * Returns the whole tour with the cell's edges replaced by those of a solution. That can fail
   * only if another cell has since joined the stretches outside in another way.
   */
  Optional<int[]> transplant(int[] solution, int[] tour) {
    // The exclusive or of a city's two neighbours gives either one from the other.
    int[] neighbors = new int[tour.length];
    for (int at = 0; at < tour.length; at++) {
      toggle(neighbors, tour[at], tour[at + 1 < tour.length ? at + 1 : 0]);
    }
    int city = Tsp.NONE;
    int behind = Tsp.NONE;
    for (int[] order : new int[][] {start, solution}) {
      for (int at = 0; at < order.length; at++) {
        int next = order[(at + 1) % order.length];
        if (!tsp.fixed(order[at], next)) {
          behind = cell[order[at]];
          city = cell[next];
          toggle(neighbors, behind, city);
        }
      }
    }
    return city == Tsp.NONE ? Optional.of(tour) : trace(neighbors, behind, city);
  }

  private static void toggle(int[] neighbors, int a, int b) {
    neighbors[a] ^= b;
    neighbors[b] ^= a;
  }

  private static Optional<int[]> trace(int[] neighbors, int first, int second) {
    int[] tour = new int[neighbors.length];
    tour[0] = first;
    tour[1] = second;
    for (int at = 2; at < tour.length; at++) {
      tour[at] = neighbors[tour[at - 1]] ^ tour[at - 2];
      if (tour[at] == first) {
        return Optional.empty();
      }
    }
    return Optional.of(tour);
  }
}
