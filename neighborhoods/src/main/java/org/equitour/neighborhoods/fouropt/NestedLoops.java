package org.equitour.neighborhoods.fouropt;

/** Tries every selection of cuts: O(n^4) for four. It is the baseline of the other searches. */
final class NestedLoops {
  private final Cuts cuts;
  private final Champion champion;
  private final int[] at = new int[4];
  private long evaluated;

  NestedLoops(Cuts cuts, Champion champion) {
    this.cuts = cuts;
    this.champion = champion;
  }

  void search(Scheme scheme) {
    choose(scheme, 0, 0);
  }

  private void choose(Scheme scheme, int cut, int first) {
    int gap = champion.gap();
    int last = cuts.size() - 1 - gap * (scheme.cuts() - 1 - cut);
    if (cut > 0 && at[0] == 0) {
      last -= gap - 1;
    }
    for (at[cut] = first; at[cut] <= last && champion.wanted(scheme.cuts()); at[cut]++) {
      if (cut + 1 < scheme.cuts()) {
        choose(scheme, cut + 1, at[cut] + gap);
      } else {
        evaluate(scheme);
      }
    }
  }

  private void evaluate(Scheme scheme) {
    long gain = 0;
    for (int cut = 0; cut < scheme.cuts(); cut++) {
      Scheme.Term term = scheme.term(cut);
      gain += cuts.term(term, at[cut], at[term.target()]);
    }
    evaluated++;
    if (gain > champion.gain()) {
      champion.offer(scheme, at, gain);
    }
  }

  long evaluated() {
    return evaluated;
  }
}
