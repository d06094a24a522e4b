package org.equitour.neighborhoods.sequential;

import java.util.Arrays;

/**
 * The costs from a few consecutive positions to the others. Nested loops slide along the tour, so
 * they compute each cost once and then read arrays in order.
 */
final class CostRows {
  private final GiantTour tour;
  private final Choice choice;
  private final boolean onward;
  private final double[][] rows;
  private final int[] held;

  /**
   * Keeps the rows of so many consecutive positions.
   *
   * @param onward whether a row is needed only from its own position on
   */
  CostRows(GiantTour tour, Choice choice, int window, boolean onward) {
    this.tour = tour;
    this.choice = choice;
    this.onward = onward;
    rows = new double[window][0];
    held = new int[window];
  }

  void forget() {
    Arrays.fill(held, GiantTour.ABSENT);
  }

  double[] from(int position) {
    int slot = position % rows.length;
    if (held[slot] != position) {
      held[slot] = position;
      if (rows[slot].length == 0) {
        rows[slot] = new double[tour.node.length];
      }
      double[] row = rows[slot];
      int first = onward ? position : 1;
      for (int to = first; to <= tour.length; to++) {
        row[to] = tour.cost(position, to);
      }
      choice.count(tour.length - first);
    }
    return rows[slot];
  }
}
