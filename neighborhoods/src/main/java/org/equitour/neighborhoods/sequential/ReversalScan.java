package org.equitour.neighborhoods.sequential;

import org.equitour.neighborhoods.moves.Splices;

/** 2-opt within a route (Algorithms 6 and 7). Between routes it belongs to {@link TailScan}. */
final class ReversalScan extends Scan {
  ReversalScan(GiantTour tour, Choice choice) {
    super(tour, choice, new CostRows(tour, choice, 0, true));
  }

  @Override
  void sequential(int t2) {
    int route = tour.route[t2];
    if (!tour.isStop(t2)) {
      // An edge at a depot is long, so its route is shorter than the lists that it would open.
      pair(t2 == tour.start(route) ? t2 : t2 - 1, tour.start(route));
      return;
    }
    for (int side = -1; side <= 1; side += 2) {
      if (!tour.isStop(t2 + side)) {
        continue;
      }
      double dropped = tour.edge(t2, side);
      int count = reach.within(t2, dropped - share(choice.floor, 1, 2));
      choice.count(count);
      for (int k = 0; k < count; k++) {
        int t3 = reach.at[k];
        if (tour.route[t3] == route && tour.isStop(t3)) {
          double gain =
              dropped - reach.cost[k] + tour.edge(t3, side) - tour.cost(t2 + side, t3 + side);
          if (gain > choice.floor) {
            consider(Math.min(t2, t2 + side), Math.min(t3, t3 + side), gain);
          }
        }
      }
    }
  }

  @Override
  void lexicographic(int i) {
    pair(i, i + 2);
  }

  /** Tries the edge at i with each edge of its route from a position on. */
  private void pair(int i, int from) {
    int end = tour.end(tour.route[i]);
    choice.count(2L * Math.max(0, end - from));
    for (int j = from; j < end; j++) {
      double gain = tour.arc[i] + tour.arc[j] - tour.cost(i, j) - tour.cost(i + 1, j + 1);
      if (gain > choice.floor) {
        consider(i, j, gain);
      }
    }
  }

  private void consider(int i, int j, double gain) {
    int low = Math.min(i, j);
    int high = Math.max(i, j);
    if (high - low > 1 && !tour.same(low, high + 1)) {
      Splices.reversal(
          choice.draft(), tour.solution, tour.route[i], tour.local(low), tour.local(high));
      choice.offer(gain);
    }
  }
}
