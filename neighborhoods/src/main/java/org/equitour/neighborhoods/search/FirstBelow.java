package org.equitour.neighborhoods.search;

import org.equitour.api.search.Move;
import org.equitour.api.search.MoveSink;
import org.equitour.api.search.Network;
import org.equitour.api.search.Solution;

/** Makes the first move whose price is below a limit, and has the solution keep its best. */
final class FirstBelow implements MoveSink {
  private final Solution solution;

  /** Remembering routes is linear in the stops, so large inputs do it once in so many moves. */
  private final int stride;

  /** Whether there are so few plans that each one seen is worth a look. */
  private final boolean small;

  private double limit;
  private int sinceKept;
  private boolean improved;

  FirstBelow(Solution solution, Network network) {
    this.solution = solution;
    stride = 1 + network.stops() / 1000;
    small = network.stops() <= 100;
  }

  /** Returns whether the solution's best has changed since this was last asked. */
  boolean takeImproved() {
    boolean was = improved;
    improved = false;
    return was;
  }

  void setLimit(double price) {
    limit = price;
  }

  @Override
  public double limit() {
    return limit;
  }

  @Override
  public boolean offer(Move move) {
    if (solution.price(move, limit) >= limit) {
      return false;
    }
    solution.apply(move);
    commit();
    return true;
  }

  @Override
  public boolean offerEdits(double price) {
    // An edit of a locked route makes the cost infinite, whatever price is claimed.
    if (price < limit && solution.cost() < Double.POSITIVE_INFINITY) {
      commit();
      return true;
    }
    // The guide only stands in for the objective, so what it rejects may still be the best yet.
    if (small && price < Double.POSITIVE_INFINITY) {
      improved |= solution.keepIfBest();
    }
    solution.rollback();
    return false;
  }

  private void commit() {
    solution.commit();
    if (++sinceKept >= stride) {
      sinceKept = 0;
      improved |= solution.keepIfBest();
    }
  }
}
