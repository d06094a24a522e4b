package org.equitour.neighborhoods.sequential;

import org.equitour.api.search.MoveShape;
import org.equitour.api.search.Neighbors;
import org.equitour.neighborhoods.moves.Splices;

/**
 * Or-opt and relocation (Algorithm 11): a string of stops goes into an edge u-v.
 *
 * <p>The paper scans the three rotations of three parts. Closing the gap needs no list, so here it
 * forms one part with the edge to u, and two scans find the same moves. The first is bounded by
 * what taking the string out saves, which stays small beside a depot, where the edges are long.
 */
final class RelocationScan extends Scan {
  private final int longest;
  private final boolean reverse;

  RelocationScan(GiantTour tour, Choice choice, Neighbors neighbors, MoveShape.Segments shape) {
    super(tour, choice, neighbors, new CostRows(tour, choice, shape.moved(), false));
    longest = shape.moved();
    reverse = shape.reverse();
  }

  @Override
  void sequential(int at) {
    for (int last = at; last < at + longest && tour.isStop(last); last++) {
      double saved = saved(at, last);
      fromString(at, last, saved);
      if (reverse && last > at) {
        fromString(last, at, saved);
      }
    }
    fromEdge(at - 1, at);
  }

  /** Returns what is gained by taking out a string and closing the gap. */
  private double saved(int first, int last) {
    return tour.arc[first - 1] + tour.arc[last] - tour.cost(first - 1, last + 1);
  }

  /** Tries the nodes u that are near the end of a string that leads. */
  private void fromString(int leading, int trailing, double saved) {
    int count = reach.within(leading, saved - share(choice.floor, 1, 2));
    choice.count(2 + count);
    for (int k = 0; k < count; k++) {
      int u = reach.at[k];
      double gain = saved - reach.cost[k] + tour.arc[u] - tour.cost(trailing, u + 1);
      if (gain > choice.floor) {
        consider(leading, trailing, u, gain);
      }
    }
  }

  /** Tries the strings whose trailing end is near v. */
  private void fromEdge(int u, int v) {
    int count = reach.within(v, tour.arc[u] - share(choice.floor, 1, 2));
    choice.count((reverse ? 4L : 2L) * longest * count);
    for (int k = 0; k < count; k++) {
      int trailing = reach.at[k];
      double first = tour.arc[u] - reach.cost[k];
      for (int way = -1; way <= (reverse ? 1 : -1); way += 2) {
        // A single stop is the same either way.
        for (int more = way < 0 ? 0 : 1; more < longest && tour.isStop(trailing); more++) {
          int leading = trailing + way * more;
          if (!tour.isStop(leading)) {
            break;
          }
          double gain =
              first
                  + saved(Math.min(leading, trailing), Math.max(leading, trailing))
                  - tour.cost(u, leading);
          if (gain > choice.floor) {
            consider(leading, trailing, u, gain);
          }
        }
      }
    }
  }

  @Override
  void lexicographic(int first) {
    for (int last = first; last < first + longest && tour.isStop(last); last++) {
      double saved = saved(first, last);
      everywhere(first, last, saved);
      if (reverse && last > first) {
        everywhere(last, first, saved);
      }
    }
  }

  private void everywhere(int leading, int trailing, double saved) {
    double[] arc = tour.arc;
    double[] fromLeading = rows.from(leading);
    double[] fromTrailing = rows.from(trailing);
    choice.count(tour.length / 4);
    for (int u = 1, length = tour.length; u < length; u++) {
      double gain = saved - fromLeading[u] + arc[u] - fromTrailing[u + 1];
      if (gain > choice.floor) {
        consider(leading, trailing, u, gain);
      }
    }
  }

  private void consider(int leading, int trailing, int u, double gain) {
    int first = Math.min(leading, trailing);
    int last = Math.max(leading, trailing);
    int a = tour.route[first];
    int b = tour.route[u];
    if ((u < first - 1 || u > last) && tour.mayShift(a, b, tour.load(first, last))) {
      Splices.segments(
          choice.draft(),
          tour.solution,
          a,
          tour.local(first),
          tour.local(last),
          leading > trailing,
          b,
          tour.local(u) + 1,
          tour.local(u),
          false);
      choice.offer(gain);
    }
  }
}
