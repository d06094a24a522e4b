package org.equitour.neighborhoods.ranked;

import org.equitour.api.search.Move;
import org.equitour.api.search.Network;
import org.equitour.api.search.Solution;

/**
 * The work along each route, which tells what a move makes of every single route. A solution's
 * price gives only their sum.
 */
final class RunningSums {
  private final Network network;
  private final Solution solution;
  private final double travelShare;
  private final double dwellShare;

  /** By node: the work from the start up to the arrival, along the route and against it. */
  private final double[] forward;

  private final double[] backward;

  RunningSums(Ranking ranking, Solution solution) {
    this.solution = solution;
    network = ranking.network;
    travelShare = ranking.byTravel || network.travelIsWorkload() ? 1 : 0;
    dwellShare = ranking.byTravel ? 0 : 1;
    forward = new double[network.nodes()];
    backward = network.symmetric() ? forward : new double[network.nodes()];
  }

  /** Follows a route anew. */
  void refresh(int route) {
    int end = network.end(route);
    for (int node = network.start(route); node != end; ) {
      int next = solution.next(node);
      forward[next] = forward[node] + dwell(node) + travelShare * solution.arc(node);
      if (!network.symmetric() && network.isStop(node) && next != end) {
        backward[next] = backward[node] + dwell(node) + travelShare * network.travel(next, node);
      }
      node = next;
    }
  }

  private double dwell(int node) {
    return dwellShare * network.dwell(node);
  }

  /** Returns the work of the k-th route of a move, without what variants add. */
  double after(Move move, int k) {
    int last = network.start(move.route(k));
    double links = 0;
    double inside = 0;
    for (int piece = move.firstPiece(k); piece < move.firstPiece(k + 1); piece++) {
      int first = solution.nodeAt(move.source(piece), move.from(piece));
      links += network.travel(last, first);
      last = solution.nodeAt(move.source(piece), move.to(piece));
      inside +=
          move.from(piece) <= move.to(piece)
              ? forward[last] - forward[first] + dwell(last)
              : backward[first] - backward[last] + dwell(first);
    }
    return inside + travelShare * (links + network.travel(last, network.end(move.route(k))));
  }
}
