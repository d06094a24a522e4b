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
 * Exchanges two segments of any length, of two routes or apart on one, whose ends meet candidates:
 * the Swap of Zheng et al. (2022). As in Lin and Kernighan (1973), a move is followed only while
 * its arcs so far gain, which some order of them does for every move that gains.
 */
public final class SegmentSwap implements Neighborhood {
  private final Network network;

  /** Creates the neighborhood for a problem. */
  @Inject
  public SegmentSwap(Network network) {
    this.network = network;
  }

  @Override
  public Scanner open(Solution solution, Neighbors neighbors, SplittableRandom random) {
    return new Swaps(solution, neighbors);
  }

  /**
   * The own segment runs from the stop to its far end. The stop meets an anchor, and the other
   * segment runs from the anchor's old partner, the head, away from it.
   */
  private final class Swaps implements Scanner {
    private final Solution solution;
    private final NearCuts anchors;
    private final NearCuts ownEnds;
    private final NearCuts otherEnds;
    private final Move move = new Move();
    private int stop;
    private int head;
    private boolean otherForward;

    /** The change in travel that a whole move must stay below, and the same for a part of it. */
    private double slack;

    private double partial;

    Swaps(Solution solution, Neighbors neighbors) {
      this.solution = solution;
      anchors = new NearCuts(network, solution, neighbors);
      ownEnds = new NearCuts(network, solution, neighbors);
      otherEnds = new NearCuts(network, solution, neighbors);
    }

    @Override
    public boolean scan(int around, MoveSink sink) {
      stop = around;
      anchors.find(stop, NearCuts.ANY_ROUTE, Math.max(0, sink.limit()));
      for (int k = 0; k < anchors.count; k++) {
        head = anchors.beside[k];
        slack = Screen.slack(sink, solution.routeOf(stop), solution.routeOf(head));
        partial = Math.max(0, Math.min(slack, sink.limit()));
        double change = anchors.change[k];
        if (!network.isStop(head) || slack == Double.NEGATIVE_INFINITY || change >= partial) {
          continue;
        }
        otherForward = solution.position(head) > solution.position(anchors.near[k]);
        if (crossed(change, sink)
            || parallel(change, true, sink)
            || parallel(change, false, sink)) {
          return true;
        }
      }
      return false;
    }

    /** The head takes the place of the own segment's far end. */
    private boolean crossed(double change, MoveSink sink) {
      ownEnds.find(head, solution.routeOf(stop), partial - change);
      for (int k = 0; k < ownEnds.count; k++) {
        int far = ownEnds.beside[k];
        boolean forward = solution.position(ownEnds.near[k]) > solution.position(far);
        if (reaches(stop, far, forward)) {
          double sum = change + ownEnds.change[k];
          otherEnds.find(far, solution.routeOf(head), partial - sum);
          if (close(far, forward, true, sum - arc(stop, !forward), sink)) {
            return true;
          }
        }
      }
      return false;
    }

    /** The head takes the place of the stop. */
    private boolean parallel(double change, boolean forward, MoveSink sink) {
      double joined = change + network.travel(step(stop, !forward), head) - arc(stop, !forward);
      for (int far = stop; joined < partial && network.isStop(far); far = step(far, forward)) {
        double sum = joined - arc(far, forward);
        otherEnds.find(far, solution.routeOf(head), partial - sum);
        if (close(far, forward, false, sum, sink)) {
          return true;
        }
      }
      return false;
    }

    /** Tries the ends that have been found for the other segment. */
    private boolean close(int far, boolean forward, boolean crossed, double sum, MoveSink sink) {
      int loose = crossed ? step(stop, !forward) : step(far, forward);
      for (int k = 0; k < otherEnds.count; k++) {
        int tail = otherEnds.beside[k];
        if (reaches(head, tail, otherForward)
            && (solution.position(otherEnds.near[k]) > solution.position(tail)) == otherForward
            && sum + otherEnds.change[k] + network.travel(tail, loose) < slack
            && offer(far, tail, forward != otherForward, crossed, sink)) {
          return true;
        }
      }
      return false;
    }

    private boolean offer(int far, int tail, boolean turn, boolean crossed, MoveSink sink) {
      int a = solution.routeOf(stop);
      int b = solution.routeOf(head);
      int first = Math.min(solution.position(stop), solution.position(far));
      int last = Math.max(solution.position(stop), solution.position(far));
      int low = Math.min(solution.position(head), solution.position(tail));
      int high = Math.max(solution.position(head), solution.position(tail));
      return (a != b || last + 1 < low || high + 1 < first)
          && sink.offer(
              Splices.segments(
                  move, solution, a, first, last, turn, b, low, high, turn != crossed));
    }

    private boolean reaches(int from, int to, boolean forward) {
      return from == to || (solution.position(to) > solution.position(from)) == forward;
    }

    private int step(int node, boolean forward) {
      return forward ? solution.next(node) : solution.previous(node);
    }

    private double arc(int node, boolean forward) {
      return solution.arc(forward ? node : solution.previous(node));
    }
  }
}
