package org.equitour.neighborhoods.fouropt;

import org.equitour.api.tour.Tsp;
import org.equitour.neighborhoods.fouropt.Scheme.Term;
import org.equitour.toolkit.tour.SortedArcs;

/**
 * The best 2-opt or 3-opt move of a scheme. Its k terms form one cycle, and if they sum to more
 * than V then from some term on the first m exceed m V / k, for every m (Lin and Kernighan 1973).
 * So each cut leads to the next through a few cheap arcs.
 */
final class ChainSearch {
  private final Cuts cuts;
  private final SortedArcs arcs;
  private final Champion champion;
  private final int[] at = new int[3];

  ChainSearch(Cuts cuts, SortedArcs arcs, Champion champion) {
    this.cuts = cuts;
    this.arcs = arcs;
    this.champion = champion;
  }

  void search(Scheme scheme) {
    for (int first = 0; first < scheme.cuts(); first++) {
      for (at[first] = 0; at[first] < cuts.size() && champion.wanted(1); at[first]++) {
        extend(scheme, scheme.term(first), 1, 0);
      }
    }
  }

  private void extend(Scheme scheme, Term term, int count, long sum) {
    int cut = at[term.owner()];
    if (count == scheme.cuts()) {
      champion.offer(scheme, at, sum + cuts.term(term, cut, at[term.target()]));
      return;
    }
    int side = term.from() & 1;
    for (int rank = 0; champion.wanted(5); rank++) {
      int head = arcs.head(cuts.city(cut, side), rank);
      long gain = head == Tsp.NONE ? Cuts.NEVER : sum + cuts.term(cut, side, head);
      if (gain * scheme.cuts() <= champion.gain() * count) {
        return;
      }
      int target = cuts.at(head, term.to() & 1);
      if (target != cut && (cut < target) == (term.owner() < term.target())) {
        at[term.target()] = target;
        extend(scheme, scheme.term(term.target()), count + 1, gain);
      }
    }
  }
}
