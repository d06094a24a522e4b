package org.equitour.neighborhoods.sequential;

import org.equitour.api.search.MoveShape;
import org.equitour.neighborhoods.moves.Splices;

/**
 * Swap and string exchange (Algorithms 8 and 9): two strings of stops that do not touch change
 * places.
 *
 * <p>Each of the four parts takes the end of a string from its outer neighbour to one of the other
 * string's. If both strings are turned round or neither is, the parts form two alternating cycles,
 * of which one gains over G* / 2. If only one is turned, which the paper leaves out, they form one.
 */
final class ExchangeScan extends Scan {
  private final int longest;
  private final boolean reverse;
  private final DepotBound depotBound;
  private final int[] kept;

  ExchangeScan(GiantTour tour, Choice choice, MoveShape.Segments shape) {
    super(tour, choice, new CostRows(tour, choice, shape.moved() + 2, true));
    longest = shape.moved();
    reverse = shape.reverse();
    depotBound = new DepotBound(tour, longest);
    kept = new int[tour.node.length];
  }

  @Override
  void prepare(ScanOrder order) {
    if (order == ScanOrder.SEQUENTIAL && longest > 1) {
      depotBound.prepare();
      choice.count((long) longest * tour.length);
    }
  }

  @Override
  void sequential(int a) {
    if (!tour.isStop(a)) {
      return;
    }
    if (longest == 1) {
      swaps(a);
    } else {
      strings(a, -1);
      strings(a, 1);
    }
  }

  /**
   * One of the two stops gains over G* / 2, so the cheaper of its new edges lies G* / 4 below the
   * mean of its old ones. The paper prints G* / 2 here, which misses moves.
   */
  private void swaps(int a) {
    double dropped = tour.arc[a - 1] + tour.arc[a];
    int count = reach.within(a, dropped / 2 - share(choice.floor, 1, 4));
    choice.count(3L * count);
    for (int k = 0; k < count; k++) {
      for (int way = -1; way <= 1; way += 2) {
        int b = reach.at[k] + way;
        if (tour.stopsBeyond(reach.at[k], way) == 0) {
          continue;
        }
        double first = dropped - reach.cost[k] - tour.cost(a, b + way);
        if (first > share(choice.floor, 1, 2)) {
          double gain =
              first + tour.arc[b - 1] + tour.arc[b] - tour.cost(b, a - 1) - tour.cost(b, a + 1);
          if (gain > choice.floor) {
            consider(a, a, false, b, b, false, gain);
          }
        }
      }
    }
  }

  /** Tries the strings that run from a in one direction, with a beside each of its neighbours. */
  private void strings(int a, int along) {
    double dropped = tour.edge(a, -along);
    int count = reach.within(a, dropped - share(choice.floor, 1, 4));
    int mostA = Math.min(longest, 1 + tour.stopsBeyond(a, along));
    boolean atDepot = count > 0 && !tour.isStop(a - along);
    if (atDepot) {
      depotBound.focus(a, along, mostA);
    }
    for (int way = reverse ? -1 : along; way <= (reverse ? 1 : along); way += 2) {
      int size = atDepot ? depotBound.thin(reach, count, way, choice.floor, kept) : count;
      choice.count(count / 2 + (long) size * (reverse ? mostA : 1));
      for (int i = 0; i < size; i++) {
        int k = atDepot ? kept[i] : i;
        int outer = reach.at[k];
        int b = outer + way;
        int stopsA = Math.min(mostA, room((b - a) * along));
        int stopsB = Math.min(Math.min(longest, tour.stopsBeyond(outer, way)), room((a - b) * way));
        if (Math.min(stopsA, stopsB) > 0) {
          double open = dropped - reach.cost[k] + tour.edge(outer, way);
          double closed = open - tour.cost(a - along, b);
          if (closed > share(choice.floor, 1, 2)) {
            turnAlike(a, along, stopsA, b, way, stopsB, closed);
          }
          if (reverse && stopsB > 1) {
            double last = atDepot ? depotBound.joining(outer, way) : Double.POSITIVE_INFINITY;
            turnOne(a, along, stopsA, b, way, stopsB, open, last);
          }
        }
      }
    }
  }

  /**
   * Returns the most stops of a string that must end short of a position so far ahead. One that
   * lies behind gives a huge number, without a branch that could not be predicted.
   */
  private static int room(int ahead) {
    return ((ahead + 1) & Integer.MAX_VALUE) - 2;
  }

  /** With a and b in each other's places, tries the far ends of the two strings. */
  private void turnAlike(int a, int along, int stopsA, int b, int way, int stopsB, double closed) {
    choice.count(2L * stopsA * stopsB);
    for (int n = 0, farA = a; n < stopsA; n++, farA += along) {
      for (int m = 0, farB = b; m < stopsB; m++, farB += way) {
        double dropped = tour.edge(farA, along) + tour.edge(farB, way);
        double gain =
            closed + dropped - tour.cost(farA, farB + way) - tour.cost(farB, farA + along);
        if (gain > choice.floor) {
          consider(a, farA, along != way, b, farB, along != way, gain);
        }
      }
    }
  }

  /**
   * With a in the place of b, tries b in that of each far end of a's string, and then b's far ends.
   *
   * @param last the most that the fourth part can gain
   */
  private void turnOne(
      int a, int along, int stopsA, int b, int way, int stopsB, double open, double last) {
    for (int n = 1, farA = a + along; n < stopsA; n++, farA += along) {
      double half = open - tour.cost(farA + along, b);
      double opened = half + tour.edge(farA, along);
      if (Math.min(half - share(choice.floor, 2, 4), opened + last - choice.floor) <= 0) {
        continue;
      }
      choice.count(2L * stopsB);
      for (int m = 1, farB = b + way; m < stopsB; m++, farB += way) {
        double gain =
            opened
                - tour.cost(farA, farB + way)
                + tour.edge(farB, way)
                - tour.cost(farB, a - along);
        if (gain > choice.floor) {
          consider(a, farA, along != way, b, farB, along == way, gain);
        }
      }
    }
  }

  @Override
  void lexicographic(int first) {
    for (int last = first; last < first + longest && tour.isStop(last); last++) {
      for (int more = 0; more < longest && choice.goesOn(); more++) {
        everyLater(first, last, more);
      }
    }
  }

  /** Tries a string with each later one of {@code more + 1} stops. */
  private void everyLater(int first, int last, int more) {
    double[] arc = tour.arc;
    double[] before = rows.from(first - 1);
    double[] head = rows.from(first);
    double[] tail = rows.from(last);
    double[] after = rows.from(last + 1);
    double own = arc[first - 1] + arc[last];
    choice.count((tour.length - last) / 2);
    for (int low = last + 2, end = tour.length - more; low < end; low++) {
      int high = low + more;
      double dropped = own + arc[low - 1] + arc[high];
      double there = head[low - 1] + tail[high + 1];
      double back = before[low] + after[high];
      double thereTurned = reverse ? tail[low - 1] + head[high + 1] : there;
      double backTurned = reverse ? before[high] + after[low] : back;
      double least =
          reverse ? Math.min(there, thereTurned) + Math.min(back, backTurned) : there + back;
      if (dropped - least > choice.floor && tour.route[low - 1] == tour.route[high + 1]) {
        for (int ways = 0; ways < (reverse ? 4 : 1); ways++) {
          boolean turn = (ways & 1) != 0;
          boolean turnBack = (ways & 2) != 0;
          double gain = dropped - (turn ? thereTurned : there) - (turnBack ? backTurned : back);
          if (gain > choice.floor) {
            consider(first, last, turn, low, high, turnBack, gain);
          }
        }
      }
    }
  }

  /** Takes each string by its two ends, in any order. */
  private void consider(
      int a, int farA, boolean turn, int b, int farB, boolean turnBack, double gain) {
    int first = Math.min(a, farA);
    int last = Math.max(a, farA);
    int low = Math.min(b, farB);
    int high = Math.max(b, farB);
    if (low < first) {
      consider(low, high, turnBack, first, last, turn, gain);
      return;
    }
    double shifted = tour.load(first, last) - tour.load(low, high);
    if (low > last + 1 && tour.mayShift(tour.route[first], tour.route[low], shifted)) {
      Splices.segments(
          choice.draft(),
          tour.solution,
          tour.route[first],
          tour.local(first),
          tour.local(last),
          turn,
          tour.route[low],
          tour.local(low),
          tour.local(high),
          turnBack);
      choice.offer(gain);
    }
  }
}
