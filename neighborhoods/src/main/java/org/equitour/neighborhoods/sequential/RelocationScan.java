package org.equitour.neighborhoods.sequential;

import org.equitour.api.search.MoveShape;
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

  RelocationScan(GiantTour tour, Choice choice, MoveShape.Segments shape) {
    super(tour, choice, new CostRows(tour, choice, shape.moved(), false));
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
    choice.count((reverse ? 2L : 1L) * longest * count);
    for (int k = 0; k < count; k++) {
      int trailing = reach.at[k];
      if (tour.isStop(trailing)) {
        double first = tour.arc[u] - reach.cost[k];
        endingAt(trailing, -1, 0, u, first);
        if (reverse) {
          endingAt(trailing, 1, 1, u, first);
        }
      }
    }
  }

  /** Tries the strings that reach at least so many stops beyond their trailing end. */
  private void endingAt(int trailing, int way, int fewest, int u, double first) {
    int most = Math.min(longest - 1, tour.stopsBeyond(trailing, way));
    for (int more = fewest; more <= most; more++) {
      int leading = trailing + way * more;
      double open =
          first + tour.edge(trailing, -way) + tour.edge(leading, way) - tour.cost(u, leading);
      if (open > choice.floor) {
        double gain = open - tour.cost(trailing - way, leading + way);
        if (gain > choice.floor) {
          consider(leading, trailing, u, gain);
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
