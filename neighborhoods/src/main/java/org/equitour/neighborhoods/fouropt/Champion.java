package org.equitour.neighborhoods.fouropt;

import org.equitour.toolkit.tour.Meter;
import org.jspecify.annotations.Nullable;

/** The best move so far of one step of a descent, and the rule of what counts as a move. */
final class Champion {
  private final int size;
  private final int gap;
  private final boolean takesFirst;
  private final Meter meter;
  private final int[] at = new int[4];
  private @Nullable Scheme scheme;
  private long gain;

  /**
   * Starts without a move.
   *
   * @param gap the fewest cities in a segment: 2 for true moves, else 1
   * @param takesFirst whether any improving move ends the step
   */
  Champion(int size, int gap, boolean takesFirst, Meter meter) {
    this.size = size;
    this.gap = gap;
    this.takesFirst = takesFirst;
    this.meter = meter;
  }

  void clear() {
    scheme = null;
    gain = 0;
  }

  int gap() {
    return gap;
  }

  /** Returns the gain to beat, V in the paper. */
  long gain() {
    return gain;
  }

  /** Counts steps of work, and returns whether a better move is still wanted. */
  boolean wanted(long steps) {
    return meter.allows(steps) && !(takesFirst && scheme != null);
  }

  /** Takes a move if it gains more, and its cuts rise and leave the gap all round the tour. */
  void offer(Scheme offered, int[] cuts, long value) {
    int count = offered.cuts();
    boolean better = value > gain && cuts[0] + size - cuts[count - 1] >= gap;
    for (int cut = 1; cut < count; cut++) {
      better &= cuts[cut] - cuts[cut - 1] >= gap;
    }
    if (better) {
      scheme = offered;
      gain = value;
      System.arraycopy(cuts, 0, at, 0, count);
    }
  }

  /** Makes the move, if there is one. */
  void applyTo(Cuts cuts) {
    if (scheme != null) {
      cuts.apply(scheme, at);
    }
  }
}
