package org.equitour.neighborhoods.moves;

import java.util.SplittableRandom;
import org.equitour.api.search.Move;
import org.equitour.api.search.MoveSink;
import org.equitour.api.search.Neighborhood;
import org.equitour.api.search.Neighbors;
import org.equitour.api.search.Solution;

/**
 * Puts a segment that ends in a stop beside one of its neighbours, and sends the segment that stood
 * there back in return. Relocate, swap, Or-opt and cross-exchange differ only in the lengths.
 */
final class SegmentExchange implements Neighborhood.Scanner {
  /**
   * The segments to try.
   *
   * @param moved the most stops in the moved segment
   * @param fewestReturned the fewest stops in the returned segment
   * @param mostReturned the most stops in the returned segment
   * @param reverse whether a segment may be turned round
   */
  record Shape(int moved, int fewestReturned, int mostReturned, boolean reverse) {}

  private final Solution solution;
  private final Neighbors neighbors;
  private final SplittableRandom random;
  private final Shape shape;
  private final Move move = new Move();

  SegmentExchange(Solution solution, Neighbors neighbors, SplittableRandom random, Shape shape) {
    this.solution = solution;
    this.neighbors = neighbors;
    this.random = random;
    this.shape = shape;
  }

  @Override
  public boolean scan(int stop, MoveSink sink) {
    for (int entry = neighbors.begin(stop), end = neighbors.end(stop); entry < end; entry++) {
      int near = neighbors.stop(entry);
      int b = solution.routeOf(near);
      int j = solution.position(near);
      if (place(stop, b, j, true, sink) || place(stop, b, j - 1, false, sink)) {
        return true;
      }
    }
    // Neighbours are stops, so the ends of routes, and idle routes, are met in turn.
    int b = random.nextInt(solution.routes());
    return place(stop, b, 0, true, sink) || place(stop, b, solution.size(b), false, sink);
  }

  /** Tries segments at the cut after position j, which the stop follows if it leads. */
  private boolean place(int stop, int b, int j, boolean leads, MoveSink sink) {
    int a = solution.routeOf(stop);
    int i = solution.position(stop);
    for (int returned = shape.fewestReturned(); returned <= shape.mostReturned(); returned++) {
      int low = leads ? j + 1 : j - returned + 1;
      int high = low + returned - 1;
      if (low < 1 || high > solution.size(b)) {
        return false;
      }
      for (int more = 0; more < shape.moved(); more++) {
        int straight = leads ? i : i - more;
        int turned = leads ? i - more : i;
        if (exchange(a, straight, straight + more, false, b, low, high, sink)
            || (shape.reverse()
                && more > 0
                && exchange(a, turned, turned + more, true, b, low, high, sink))) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean exchange(
      int a, int first, int last, boolean turn, int b, int low, int high, MoveSink sink) {
    if (first < 1 || last > solution.size(a)) {
      return false;
    }
    boolean overlap = low > high ? low >= first && high <= last : low <= last && high >= first;
    if (a == b && overlap) {
      return false;
    }
    return sink.offer(describe(a, first, last, turn, b, low, high, false))
        || (shape.reverse()
            && high > low
            && sink.offer(describe(a, first, last, turn, b, low, high, true)));
  }

  private Move describe(
      int a, int first, int last, boolean turn, int b, int low, int high, boolean turnBack) {
    int size = solution.size(a);
    move.clear().rebuild(a);
    if (a != b) {
      move.add(a, 1, first - 1).add(b, low, high, turnBack).add(a, last + 1, size).rebuild(b);
      return move.add(b, 1, low - 1).add(a, first, last, turn).add(b, high + 1, solution.size(b));
    }
    if (last < low) {
      move.add(a, 1, first - 1).add(a, low, high, turnBack).add(a, last + 1, low - 1);
      return move.add(a, first, last, turn).add(a, high + 1, size);
    }
    move.add(a, 1, low - 1).add(a, first, last, turn).add(a, high + 1, first - 1);
    return move.add(a, low, high, turnBack).add(a, last + 1, size);
  }
}
