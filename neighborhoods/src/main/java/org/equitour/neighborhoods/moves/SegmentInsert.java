package org.equitour.neighborhoods.moves;

import jakarta.inject.Inject;
import java.util.SplittableRandom;
import org.equitour.api.search.Move;
import org.equitour.api.search.MoveSink;
import org.equitour.api.search.Neighborhood;
import org.equitour.api.search.Neighbors;
import org.equitour.api.search.Network;
import org.equitour.api.search.Solution;

/**
 * Moves a segment of any length into an arc, on its own route or another, such that both its ends
 * meet candidates: the Insert of Zheng et al. (2022).
 */
public final class SegmentInsert implements Neighborhood {
  private final Network network;

  /** Creates the neighborhood for a problem. */
  @Inject
  public SegmentInsert(Network network) {
    this.network = network;
  }

  @Override
  public Scanner open(Solution solution, Neighbors neighbors, SplittableRandom random) {
    return new Insertions(solution, neighbors);
  }

  private final class Insertions implements Scanner {
    private final Solution solution;
    private final NearCuts targets;
    private final NearCuts ends;
    private final Move move = new Move();

    Insertions(Solution solution, Neighbors neighbors) {
      this.solution = solution;
      targets = new NearCuts(network, solution, neighbors);
      ends = new NearCuts(network, solution, neighbors);
    }

    @Override
    public boolean scan(int stop, MoveSink sink) {
      int a = solution.routeOf(stop);
      int i = solution.position(stop);
      double arcIn = solution.arc(solution.previous(stop));
      double arcOut = solution.arc(stop);
      targets.find(stop, NearCuts.ANY_ROUTE, Double.POSITIVE_INFINITY);
      for (int t = 0; t < targets.count; t++) {
        int facing = targets.beside[t];
        double slack = Screen.slack(sink, a, solution.routeOf(facing)) - targets.change[t];
        if (slack == Double.NEGATIVE_INFINITY) {
          continue;
        }
        double bridge = network.travel(solution.previous(stop), solution.next(stop));
        if (network.travel(stop, facing) + bridge - arcIn - arcOut < slack
            && offer(a, i, i, t, sink)) {
          return true;
        }
        ends.find(facing, a, slack + Math.max(arcIn, arcOut));
        for (int e = 0; e < ends.count; e++) {
          int j = solution.position(ends.near[e]);
          boolean forward = j > i;
          // The arc that is cut must lead out of the segment.
          if (j == i || forward != (solution.position(ends.beside[e]) > j)) {
            continue;
          }
          int outer = forward ? solution.previous(stop) : solution.next(stop);
          double closing = network.travel(outer, ends.beside[e]) - (forward ? arcIn : arcOut);
          if (ends.change[e] + closing < slack && offer(a, i, j, t, sink)) {
            return true;
          }
        }
      }
      return false;
    }

    /** Offers the positions i to j of route a, with i beside the target's near node. */
    private boolean offer(int a, int i, int j, int target, MoveSink sink) {
      int b = solution.routeOf(targets.near[target]);
      int cut = targets.position(target);
      int first = Math.min(i, j);
      int last = Math.max(i, j);
      boolean turn = (i == first) != (solution.position(targets.near[target]) == cut);
      return (a != b || cut < first - 1 || cut > last)
          && sink.offer(
              Splices.segments(move, solution, a, first, last, turn, b, cut + 1, cut, false));
    }
  }
}
