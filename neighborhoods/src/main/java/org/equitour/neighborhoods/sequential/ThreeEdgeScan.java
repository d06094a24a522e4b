package org.equitour.neighborhoods.sequential;

import org.equitour.neighborhoods.moves.Reconnection;

/**
 * 3-opt and 3-opt* (Algorithm 10): the alternating cycle t1 to t6 drops t1-t2, t3-t4 and t5-t6, and
 * adds three other edges.
 */
final class ThreeEdgeScan extends Scan {
  /** The inner loops keep their rows of costs in up to so many entries: 16 MB. */
  private static final int KEPT_COSTS = 1 << 21;

  /** The steps that it takes to trace the new routes. */
  private static final int TRACING = 15;

  private final Reach second;
  private final CostRows innerRows;
  private final Reconnection cycle;

  ThreeEdgeScan(GiantTour tour, Choice choice) {
    super(tour, choice, new CostRows(tour, choice, 2, true));
    second = new Reach(tour);
    int window = Math.min(tour.node.length, Math.max(2, KEPT_COSTS / tour.node.length));
    innerRows = new CostRows(tour, choice, window, true);
    cycle = new Reconnection(tour.network, tour.solution);
  }

  @Override
  void prepare(ScanOrder order) {
    innerRows.forget();
  }

  @Override
  void sequential(int t2) {
    for (int side = -1; side <= 1; side += 2) {
      double dropped = tour.edge(t2, side);
      int count = reach.within(t2, dropped - share(choice.floor, 1, 3));
      for (int k = 0; k < count && choice.goesOn(); k++) {
        int t3 = reach.at[k];
        double first = dropped - reach.cost[k];
        if (first > share(choice.floor, 1, 3)) {
          close(t2 + side, t2, t3, t3 - 1, first + tour.arc[t3 - 1]);
          close(t2 + side, t2, t3, t3 + 1, first + tour.arc[t3]);
        }
      }
    }
  }

  /** Tries the last two parts, given the gain up to t4. */
  private void close(int t1, int t2, int t3, int t4, double open) {
    int count = second.within(t4, open - share(choice.floor, 2, 3));
    choice.count(2 + 2L * count);
    for (int k = 0; k < count; k++) {
      int t5 = second.at[k];
      for (int way = -1; way <= 1; way += 2) {
        double most = open - second.cost[k] + tour.edge(t5, way);
        if (most > choice.floor) {
          double gain = most - tour.cost(t5 + way, t1);
          if (gain > choice.floor) {
            consider(t1, t2, t3, t4, t5, t5 + way, gain);
          }
        }
      }
    }
  }

  @Override
  void lexicographic(int i) {
    double[] arc = tour.arc;
    for (int j = i + 1; arc[i] >= 0 && j < tour.length && choice.goesOn(); j++) {
      // The eight cycles all run from i to j to the third edge, each edge in either direction.
      for (int ways = 0; arc[j] >= 0 && ways < 4; ways++) {
        int t1 = i + (ways & 1);
        int t2 = 2 * i + 1 - t1;
        int t3 = j + (ways >> 1);
        int t4 = 2 * j + 1 - t3;
        everyLater(t1, t2, t3, t4, arc[i] + arc[j] - rows.from(t2)[t3]);
      }
    }
  }

  private void everyLater(int t1, int t2, int t3, int t4, double open) {
    double[] arc = tour.arc;
    double[] fromT1 = rows.from(t1);
    double[] fromT4 = innerRows.from(t4);
    choice.count(1 + (tour.length - t4) / 3);
    for (int l = Math.max(t3, t4), length = tour.length; l < length; l++) {
      double dropped = open + arc[l];
      double forward = dropped - fromT4[l] - fromT1[l + 1];
      if (forward > choice.floor) {
        consider(t1, t2, t3, t4, l, l + 1, forward);
      }
      double backward = dropped - fromT4[l + 1] - fromT1[l];
      if (backward > choice.floor) {
        consider(t1, t2, t3, t4, l + 1, l, backward);
      }
    }
  }

  private void consider(int t1, int t2, int t3, int t4, int t5, int t6, double gain) {
    choice.count(2);
    if (overloads(t1, t2, t3, t4, t5, t6)
        || !isNew(t2, t3, t1, t4, t5, t6)
        || !isNew(t4, t5, t3, t6, t1, t2)
        || !isNew(t6, t1, t5, t2, t3, t4)) {
      return;
    }
    choice.count(TRACING);
    cycle.remove(0, tour.route[t1], tour.local(t1), tour.local(t2));
    cycle.remove(1, tour.route[t3], tour.local(t3), tour.local(t4));
    cycle.remove(2, tour.route[t5], tour.local(t5), tour.local(t6));
    if (cycle.describe(choice.draft()) && cycle.keepsTerminals() && tour.holds(choice.draft())) {
      choice.offer(gain);
    }
  }

  /**
   * Most moves that win on gain merge full routes. Of three routes each new one has two parts, so
   * that shows without tracing them.
   */
  private boolean overloads(int t1, int t2, int t3, int t4, int t5, int t6) {
    int a = tour.route[t1];
    int b = tour.route[t3];
    int c = tour.route[t5];
    return a != b
        && b != c
        && c != a
        && !(anyHolds(a, b, c, behind(t2, t1) + behind(t3, t4))
            && anyHolds(a, b, c, behind(t4, t3) + behind(t5, t6))
            && anyHolds(a, b, c, behind(t6, t5) + behind(t1, t2)));
  }

  /** Returns the load that stays with a node when its edge to another is cut. */
  private double behind(int at, int other) {
    return at < other ? tour.head(at) : tour.tail(other);
  }

  private boolean anyHolds(int a, int b, int c, double load) {
    return tour.holds(a, load) || tour.holds(b, load) || tour.holds(c, load);
  }

  /** Returns whether an added edge differs from those dropped at its ends, and from x-y. */
  private boolean isNew(int from, int to, int besideFrom, int besideTo, int x, int y) {
    return !tour.same(to, besideFrom)
        && !tour.same(from, besideTo)
        && !(tour.same(from, x) && tour.same(to, y))
        && !(tour.same(from, y) && tour.same(to, x));
  }
}
