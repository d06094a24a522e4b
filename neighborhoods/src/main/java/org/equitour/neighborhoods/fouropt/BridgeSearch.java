package org.equitour.neighborhoods.fouropt;

import java.util.Arrays;

/**
 * The best move of the orbits 6 and 7 in O(n^2) time on any tour, after Glover (1996).
 *
 * <p>Such a move with cuts i &lt; j &lt; k &lt; h gains one exchange of i and k, and another of j
 * and h. As j advances, the best i so far is kept for each k; as h advances, the best k so far.
 */
final class BridgeSearch {
  private final Cuts cuts;
  private final Champion champion;
  private final int[] at = new int[4];

  /** For each k, the best exchange with an i before j, and that i. */
  private final long[] gains;

  private final int[] partners;

  /** The same without i = 0, which a true move cannot combine with the last h. */
  private final long[] laterGains;

  private final int[] laterPartners;

  BridgeSearch(Cuts cuts, Champion champion) {
    this.cuts = cuts;
    this.champion = champion;
    gains = new long[cuts.size()];
    partners = new int[cuts.size()];
    laterGains = new long[cuts.size()];
    laterPartners = new int[cuts.size()];
  }

  /** Takes a scheme that {@linkplain Scheme#bridges bridges}. */
  void search(Scheme scheme) {
    int size = cuts.size();
    int gap = champion.gap();
    Arrays.fill(gains, Cuts.NEVER);
    Arrays.fill(laterGains, Cuts.NEVER);
    for (int j = gap; j + 2 * gap < size && champion.wanted(5L * (size - j)); j++) {
      admit(j - gap, j + gap, scheme.mate(0) & 1);
      int best = j + gap;
      for (int h = j + 2 * gap; h <= size - gap; h++) {
        best = gains[h - gap] > gains[best] ? h - gap : best;
        offer(scheme, partners[best], j, best, h, gains[best]);
      }
      if (gap > 1) {
        for (int k = j + gap; k < size - gap; k++) {
          best = laterGains[k] > laterGains[best] ? k : best;
        }
        offer(scheme, laterPartners[best], j, best, size - 1, laterGains[best]);
      }
    }
  }

  private void admit(int i, int from, int side) {
    for (int k = from; k < gains.length; k++) {
      long gain = cuts.exchange(i, k, side);
      if (gain > gains[k]) {
        gains[k] = gain;
        partners[k] = i;
      }
      if (gain > laterGains[k] && i > 0) {
        laterGains[k] = gain;
        laterPartners[k] = i;
      }
    }
  }

  private void offer(Scheme scheme, int i, int j, int k, int h, long first) {
    long gain = first + cuts.exchange(j, h, scheme.mate(2) & 1);
    if (gain > champion.gain()) {
      at[0] = i;
      at[1] = j;
      at[2] = k;
      at[3] = h;
      champion.offer(scheme, at, gain);
    }
  }
}
