package org.equitour.neighborhoods.sequential;

import org.equitour.neighborhoods.moves.Splices;

/**
 * Two edges of different routes: the special 2-opt* (Algorithms 4 and 5), and the 2-opt that joins
 * head to head and tail to tail (Algorithms 6 and 7). A part changes vehicles only if it leads to a
 * depot of its new vehicle, as more than two edges would change otherwise.
 */
final class TailScan extends Scan {
  TailScan(GiantTour tour, Choice choice) {
    super(tour, choice, new CostRows(tour, choice, 2, true));
  }

  @Override
  void sequential(int t2) {
    for (int side = -1; side <= 1; side += 2) {
      double dropped = tour.edge(t2, side);
      int t1 = t2 + side;
      int count = reach.within(t2, dropped - share(choice.floor, 1, 2));
      choice.count(2L * count);
      for (int k = 0; k < count; k++) {
        int t3 = reach.at[k];
        if (tour.route[t3] == tour.route[t2]) {
          continue;
        }
        double first = dropped - reach.cost[k];
        double turned = first + tour.edge(t3, side) - tour.cost(t1, t3 + side);
        if (turned > choice.floor) {
          turn(Math.min(t1, t2), Math.min(t3, t3 + side), turned);
        }
        // The two parts of a straight move are alike, so one direction finds them all.
        if (side < 0) {
          double straight = first + tour.arc[t3] - tour.cost(t1, t3 + 1);
          if (straight > choice.floor) {
            cross(Math.min(t1, t3), Math.max(t1, t3), straight);
          }
        }
      }
    }
  }

  @Override
  void lexicographic(int i) {
    int end = tour.end(tour.route[i]);
    if (i == end) {
      return;
    }
    double[] arc = tour.arc;
    double[] fromHead = rows.from(i);
    double[] fromTail = rows.from(i + 1);
    choice.count(tour.length - end);
    for (int j = end + 1, length = tour.length; j < length; j++) {
      double dropped = arc[i] + arc[j];
      double straight = dropped - fromHead[j + 1] - fromTail[j];
      if (straight > choice.floor) {
        cross(i, j, straight);
      }
      double turned = dropped - fromHead[j] - fromTail[j + 1];
      if (turned > choice.floor) {
        turn(i, j, turned);
      }
    }
  }

  /** Gives the head before the edge at i the tail after the edge at j, and the other way round. */
  private void cross(int i, int j, double gain) {
    int a = tour.route[i];
    int b = tour.route[j];
    if (tour.mayShift(a, b, tour.tail(i) - tour.tail(j))
        && tour.same(tour.end(a), tour.end(b))
        && !tour.same(i, j)
        && !tour.same(i + 1, j + 1)) {
      offer(i, j, false, gain);
    }
  }

  /** Joins head to head and tail to tail. Either vehicle may take the heads. */
  private void turn(int i, int j, double gain) {
    if (!turnInto(Math.min(i, j), Math.max(i, j), gain)) {
      turnInto(Math.max(i, j), Math.min(i, j), gain);
    }
  }

  /** Returns whether the move was worth its whole gain, so that no other way can be better. */
  private boolean turnInto(int i, int j, double gain) {
    int a = tour.route[i];
    int b = tour.route[j];
    return tour.mayShift(a, b, tour.tail(i) - tour.head(j))
        && tour.same(tour.end(a), tour.start(b))
        && !tour.same(i, j + 1)
        && !tour.same(i + 1, j)
        && offer(i, j, true, gain);
  }

  private boolean offer(int i, int j, boolean turned, double gain) {
    Splices.tails(
        choice.draft(),
        tour.solution,
        tour.route[i],
        tour.local(i),
        tour.route[j],
        tour.local(j),
        turned);
    return choice.offer(gain);
  }
}
