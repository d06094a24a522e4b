package org.equitour.neighborhoods.ranked;

import java.util.Arrays;
import org.equitour.api.search.Move;
import org.equitour.api.search.Score;
import org.equitour.api.search.Solution;

/** The work of each route, the longest routes, and when each route's moves last changed. */
final class Standings {
  private final Ranking ranking;
  private final Solution solution;

  final double[] work;

  /** By route: the {@link #clock} when it last changed, or became the longest. */
  final long[] changed;

  /** The longest routes in falling order: one more than a move can touch. */
  private final int[] top;

  private int leader;
  private boolean shared;

  long clock = 1;
  double total;
  double longest;
  double shortest;
  double violation;

  Standings(Ranking ranking, Solution solution) {
    this.ranking = ranking;
    this.solution = solution;
    work = new double[solution.routes()];
    changed = new long[work.length];
    top = new int[Math.min(work.length, Move.MAX_ROUTES + 1)];
  }

  /** Returns a route's work as the solution has it now. */
  double measure(int route) {
    return ranking.byTravel ? solution.travel(route) : solution.workload(route);
  }

  /** Takes note of a route that the move in hand has changed. */
  void touch(int route) {
    work[route] = measure(route);
    changed[route] = clock + 1;
  }

  /** Ends a move. */
  void settle() {
    clock++;
    total = 0;
    shortest = Double.POSITIVE_INFINITY;
    for (int route = 0; route < work.length; route++) {
      total += work[route];
      shortest = Math.min(shortest, work[route]);
      int at = Math.min(route, top.length);
      for (; at > 0 && work[top[at - 1]] < work[route]; at--) {
        if (at < top.length) {
          top[at] = top[at - 1];
        }
      }
      if (at < top.length) {
        top[at] = route;
      }
    }
    longest = work[top[0]];
    // A route that comes to the top, or ceases to share it, may gain from moves that were no use.
    if (!ranking.sums && top.length > 1 && ranking.rank == Rank.OBJECTIVE) {
      boolean tied = work[top[1]] >= longest * (1 - Score.TOLERANCE);
      if (top[0] != leader || tied || shared) {
        changed[top[0]] = clock;
      }
      leader = top[0];
      shared = tied;
    }
    if (violation > 0) {
      Arrays.fill(changed, clock);
    }
    violation = solution.violation();
  }

  /** Returns the most work on any route but two, or 0. */
  double longestBut(int a, int b) {
    for (int route : top) {
      if (route != a && route != b) {
        return work[route];
      }
    }
    return 0;
  }

  /** Returns the most work on any route that a move leaves alone, or 0. */
  double longestBeside(Move move) {
    for (int route : top) {
      int k = 0;
      while (k < move.routes() && move.route(k) != route) {
        k++;
      }
      if (k == move.routes()) {
        return work[route];
      }
    }
    return 0;
  }
}
