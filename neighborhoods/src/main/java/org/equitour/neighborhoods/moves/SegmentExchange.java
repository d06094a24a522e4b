package org.equitour.neighborhoods.moves;

import java.util.SplittableRandom;
import org.equitour.api.search.Move;
import org.equitour.api.search.MoveShape;
import org.equitour.api.search.MoveSink;
import org.equitour.api.search.Neighborhood;
import org.equitour.api.search.Neighbors;
import org.equitour.api.search.Solution;

/**
 * Puts a segment that ends in a stop beside one of its neighbours, and sends the segment that stood
 * there back in return. Relocate, swap, Or-opt and cross-exchange differ only in the lengths.
 */
final class SegmentExchange implements Neighborhood.Scanner {
  private final Solution solution;
  private final Neighbors neighbors;
  private final SplittableRandom random;
  private final MoveShape.Segments shape;
  private final int fewestReturned;
  private final int mostReturned;
  private final Move move = new Move();

  SegmentExchange(
      Solution solution, Neighbors neighbors, SplittableRandom random, MoveShape.Segments shape) {
    this.solution = solution;
    this.neighbors = neighbors;
    this.random = random;
    this.shape = shape;
    fewestReturned = shape.exchanged() ? 1 : 0;
    mostReturned = shape.exchanged() ? shape.moved() : 0;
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
    for (int returned = fewestReturned; returned <= mostReturned; returned++) {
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
    return sink.offer(Splices.segments(move, solution, a, first, last, turn, b, low, high, false))
        || (shape.reverse()
            && high > low
            && sink.offer(
                Splices.segments(move, solution, a, first, last, turn, b, low, high, true)));
  }
}
