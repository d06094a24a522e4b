package org.equitour.benchmarks;

import org.equitour.api.search.Move;
import org.equitour.api.search.MoveSink;
import org.equitour.api.search.Solution;

/** Prices every offer and counts those that gain. Refusing them keeps a benchmark's work steady. */
final class Tally implements MoveSink {
  static final double LIMIT = -1e-6;

  private final Solution solution;
  private final boolean accepts;
  private int gains;

  Tally(Solution solution, boolean accepts) {
    this.solution = solution;
    this.accepts = accepts;
  }

  int gains() {
    return gains;
  }

  @Override
  public double limit() {
    return LIMIT;
  }

  @Override
  public boolean offer(Move move) {
    boolean made = takes(solution.price(move, LIMIT));
    if (made) {
      solution.apply(move);
      solution.commit();
    }
    return made;
  }

  @Override
  public boolean offerEdits(double price) {
    boolean kept = takes(price);
    if (kept) {
      solution.commit();
    } else {
      solution.rollback();
    }
    return kept;
  }

  private boolean takes(double price) {
    gains += price < LIMIT ? 1 : 0;
    return accepts && price < LIMIT;
  }
}
