package org.equitour.neighborhoods.fouropt;

import org.equitour.toolkit.MaxHeap;
import org.equitour.toolkit.tour.Meter;

/**
 * The gains of all {@linkplain Cuts#exchange exchanges} of one kind, in falling order: the
 * functions g of a perfect split.
 *
 * <p>An exchange is the sum of two terms. It is priced when the higher of them comes up, and waits
 * in a heap until it is worth twice the next term, which no later exchange can be.
 */
final class Exchanges {
  private final Cuts cuts;
  private final int side;
  private final Meter meter;
  private final Ranking forward;
  private final Ranking backward;
  private final Ranking ranking = new Ranking(this::advance);
  private final MaxHeap waiting = new MaxHeap();
  private int forwardRank;
  private int backwardRank;

  Exchanges(Cuts cuts, Terms terms, int side, Meter meter) {
    this.cuts = cuts;
    this.side = side;
    this.meter = meter;
    forward = terms.of(0, side, true);
    backward = terms.of(1 - side, 1, false);
  }

  /** Starts afresh from the tour as it is now. */
  void reset() {
    ranking.clear();
    waiting.clear();
    forwardRank = 0;
    backwardRank = 0;
  }

  Ranking ranking() {
    return ranking;
  }

  private boolean advance(long floor) {
    long half = (waiting.isEmpty() ? floor : Math.max(floor, waiting.key())) >> 1;
    long ahead = forward.valueOr(forwardRank, half);
    long behind = backward.valueOr(backwardRank, ahead);
    if (!meter.allows(Meter.HEAP_STEPS)) {
      return false;
    } else if (behind > half) {
      boolean back = behind > ahead;
      int pair = back ? backward.pairAt(backwardRank++) : forward.pairAt(forwardRank++);
      long gain = cuts.exchange(Ranking.low(pair), Ranking.high(pair), side);
      // Of two equal terms the forward one counts as the higher.
      if (back ? gain < 2 * behind : gain <= 2 * ahead) {
        waiting.add(pair, gain);
      }
      return true;
    } else if (waiting.isEmpty() || waiting.key() <= floor) {
      return false;
    }
    long gain = waiting.key();
    ranking.append(waiting.poll(), gain);
    return true;
  }
}
