package org.equitour.neighborhoods.search;

import org.equitour.api.search.Move;
import org.equitour.api.search.MoveSink;
import org.equitour.api.search.Solution;

/** Makes the first move whose price is below a limit. */
final class FirstBelow implements MoveSink {
  private final Solution solution;
  private double limit;

  FirstBelow(Solution solution) {
    this.solution = solution;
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
    solution.commit();
    return true;
  }

  @Override
  public boolean offerEdits(double price) {
    if (price < limit) {
      solution.commit();
      return true;
    }
    solution.rollback();
    return false;
  }
}
