package org.equitour.neighborhoods.tabu;

import it.unimi.dsi.fastutil.longs.Long2LongMap;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.util.SplittableRandom;
import org.equitour.api.search.Move;
import org.equitour.api.search.Score;
import org.equitour.api.search.Solution;
import org.equitour.neighborhoods.ranked.Referee;

/**
 * Bars a stop from the route that it has left, for some steps, unless that gives a new best value.
 * A move that takes no stop to another route could be undone at once, so it must gain.
 *
 * <p>A move of several stops is barred if all of them are. A strict list bars it for one, which
 * drives the search further, but leaves a small problem only bad moves.
 */
final class TabuList implements Referee.Veto {
  private final Solution solution;
  private final int tenure;
  private final boolean strict;
  private final SplittableRandom random;

  /** By stop and route: the last step at which the stop may not enter it. */
  private final Long2LongMap until = new Long2LongOpenHashMap();

  private long step = 1;
  private double aspiration;
  private double present;

  TabuList(Solution solution, int tenure, boolean strict, SplittableRandom random) {
    this.solution = solution;
    this.tenure = tenure;
    this.strict = strict;
    this.random = random;
  }

  /** Takes the value of the present routes, and the one below which nothing is barred. */
  void compareWith(double presentValue, double bestValue) {
    present = presentValue * (1 - Score.TOLERANCE);
    aspiration = bestValue * (1 - Score.TOLERANCE);
  }

  @Override
  public boolean bars(Move move, double value) {
    if (move.routes() == 1) {
      return value >= present;
    }
    return value >= aspiration && visit(move, 0);
  }

  /** Takes note of a move that is about to be made. */
  void record(Move move) {
    visit(move, step + tenure + random.nextInt(tenure + 1));
    step++;
  }

  /**
   * Goes over the stops that change their route. Given an expiry it bars their way back, and else
   * it returns whether they bar the move.
   */
  private boolean visit(Move move, long expiry) {
    for (int k = 0; k < move.routes(); k++) {
      for (int piece = move.firstPiece(k); piece < move.firstPiece(k + 1); piece++) {
        int source = move.source(piece);
        int high = source == move.route(k) ? 0 : Math.max(move.from(piece), move.to(piece));
        for (int at = Math.min(move.from(piece), move.to(piece)); at <= high; at++) {
          long key = (long) solution.nodeAt(source, at) * solution.routes();
          if (expiry > 0) {
            until.put(key + source, expiry);
          } else if ((until.get(key + move.route(k)) >= step) == strict) {
            return strict;
          }
        }
      }
    }
    return !strict;
  }
}
