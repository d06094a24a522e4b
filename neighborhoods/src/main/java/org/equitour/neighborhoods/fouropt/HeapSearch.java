package org.equitour.neighborhoods.fouropt;

import org.equitour.neighborhoods.fouropt.Scheme.Term;
import org.equitour.toolkit.tour.Meter;
import org.equitour.toolkit.tour.SortedArcs;

/**
 * The best 4-opt move of a scheme by the "smart force" of Lancia and Dalpasso (2024, section 4).
 *
 * <p>The four terms of a gain form two pairs, each of which fixes all four cuts. To beat the gain V
 * one pair must exceed V / 2, so only such pairs are formed, highest first. The paper also drops
 * every term up to V / 4, which loses moves: here only the higher term of a pair must exceed that.
 */
final class HeapSearch {
  /** The most entries that are scanned under one threshold. */
  private static final int BATCH = 1024;

  /** While there is no gain to beat, so many entries of both rankings are tried first. */
  private static final int PROBE = 16;

  private final Cuts cuts;
  private final Champion champion;
  private final Terms terms;
  private final Exchanges[] exchanges;
  private final int[] at = new int[4];
  private final int[] fitting = new int[BATCH];

  /** How many entries of each ranking the present pass reads at most. */
  private int reach;

  private long combined;
  private long evaluated;

  HeapSearch(Cuts cuts, SortedArcs arcs, Champion champion, Meter meter) {
    this.cuts = cuts;
    this.champion = champion;
    terms = new Terms(cuts, arcs, meter);
    exchanges =
        new Exchanges[] {
          new Exchanges(cuts, terms, 0, meter), new Exchanges(cuts, terms, 1, meter)
        };
  }

  /** Starts afresh from the tour as it is now. */
  void reset() {
    terms.reset();
    for (Exchanges kind : exchanges) {
      kind.reset();
    }
  }

  /** Searches any scheme, in one pass for each pair of terms (ISF0). */
  void searchPairs(Scheme scheme) {
    Term one = scheme.term(0);
    Term other = scheme.opposite(one);
    combine(scheme, one, other, false);
    combine(scheme, scheme.term(one.target()), scheme.term(other.target()), false);
  }

  /** Searches a perfect split, whose gain is the sum of two exchanges, in one pass (ISF1). */
  void searchSplit(Scheme scheme) {
    combine(scheme, scheme.term(0), scheme.opposite(scheme.term(0)), true);
  }

  private Ranking ranking(Term term, boolean split) {
    return split ? exchanges[(term.from() ^ term.to()) & 1].ranking() : terms.of(term);
  }

  private long threshold(boolean split) {
    return split ? champion.gain() : champion.gain() >> 1;
  }

  private void combine(Scheme scheme, Term one, Term other, boolean split) {
    // Without a gain to beat, a leader that leaves little room would meet nearly all followers.
    if (champion.gain() == 0) {
      reach = PROBE;
      pass(scheme, one, other, split);
    }
    reach = Integer.MAX_VALUE;
    pass(scheme, one, other, split);
  }

  /** Procedure 1: the higher of two next entries leads, and meets those left on the other side. */
  private void pass(Scheme scheme, Term one, Term other, boolean split) {
    Ranking ones = ranking(one, split);
    Ranking others = ranking(other, split);
    int oneRank = 0;
    int otherRank = 0;
    while (oneRank < reach && otherRank < reach && champion.wanted(10)) {
      long half = threshold(split) >> 1;
      long first = ones.valueOr(oneRank, half);
      if (others.holds(otherRank, first)) {
        scan(scheme, other, otherRank++, one, oneRank, split);
      } else if (first > half) {
        scan(scheme, one, oneRank++, other, otherRank, split);
      } else {
        return;
      }
    }
  }

  private void scan(Scheme scheme, Term leader, int rank, Term follower, int from, boolean split) {
    Ranking leaders = ranking(leader, split);
    Ranking followers = ranking(follower, split);
    long value = leaders.valueAt(rank);
    place(leader, leaders.pairAt(rank));
    // One term of the other pair leaves a cut that is known already, which limits what it can add.
    long rest = split ? 0 : highestAfter(leader) + terms.ceiling();
    boolean room =
        least(follower.low(), leader) <= most(follower.low(), leader)
            && least(follower.high(), leader) <= most(follower.high(), leader);
    int next = from;
    while (room && next < reach && followers.holds(next, floor(value, rest, split))) {
      int end = followers.endAbove(next, Math.min(reach, next + BATCH), floor(value, rest, split));
      int count = select(followers, next, end, leader, follower);
      if (split) {
        offerFirst(scheme, followers, count, follower, value);
      } else {
        price(scheme, followers, count, leader, follower, value);
      }
      combined += end - next;
      if (!champion.wanted(10L + end - next + 3L * count)) {
        return;
      }
      next = end;
    }
  }

  /** Lists the ranks whose cuts fit in with the leader's. Few do, so the loop has no branch. */
  private int select(Ranking followers, int from, int to, Term leader, Term follower) {
    int lowMin = least(follower.low(), leader);
    int lowMax = most(follower.low(), leader);
    int highMin = least(follower.high(), leader);
    int highMax = most(follower.high(), leader);
    int count = 0;
    for (int rank = from; rank < to; rank++) {
      int low = Ranking.low(followers.pairAt(rank));
      int high = Ranking.high(followers.pairAt(rank));
      fitting[count] = rank;
      count += ~((low - lowMin) | (lowMax - low) | (high - highMin) | (highMax - high)) >>> 31;
    }
    return count;
  }

  /** Returns what a follower must exceed. */
  private long floor(long leader, long rest, boolean split) {
    return Math.max(threshold(split), champion.gain() - rest) - leader;
  }

  /** Returns the first position that the leader's cuts leave for another. */
  private int least(int cut, Term leader) {
    int before = cut > leader.high() ? leader.high() : leader.low();
    return cut > before ? at[before] + champion.gap() * (cut - before) : 0;
  }

  private int most(int cut, Term leader) {
    int after = cut < leader.low() ? leader.low() : leader.high();
    return cut < after ? at[after] - champion.gap() * (after - cut) : cuts.size() - 1;
  }

  private long highestAfter(Term term) {
    return terms.highest(at[term.target()], (term.to() & 1) ^ 1);
  }

  /** The gains of a perfect split are known and falling, so the first valid move is the best. */
  private void offerFirst(Scheme scheme, Ranking followers, int count, Term follower, long value) {
    for (int i = 0; i < count && value + followers.valueAt(fitting[i]) > champion.gain(); i++) {
      place(follower, followers.pairAt(fitting[i]));
      champion.offer(scheme, at, value + followers.valueAt(fitting[i]));
      evaluated++;
    }
  }

  /** Adds the other two terms, the second only if the move can still win. Hot. */
  private void price(
      Scheme scheme, Ranking followers, int count, Term leader, Term follower, long value) {
    // Each of those terms leads from where one of the pair arrives to where the other leaves,
    // or in a perfect split back to where it left itself.
    int secondCut = at[leader.target()];
    int secondSide = (leader.to() & 1) ^ 1;
    int fourthSide = (follower.to() & 1) ^ 1;
    int ownerSide = (follower.from() & 1) ^ 1;
    int home = cuts.city(at[leader.owner()], (leader.from() & 1) ^ 1);
    boolean forward = follower.owner() < follower.target();
    boolean crosswise = !scheme.splits();
    long secondMost = highestAfter(leader);
    for (int i = 0; i < count; i++) {
      int pair = followers.pairAt(fitting[i]);
      int target = forward ? Ranking.high(pair) : Ranking.low(pair);
      long gain = value + followers.valueAt(fitting[i]);
      long need = champion.gain() - terms.highest(target, fourthSide);
      if (gain + secondMost > need) {
        evaluated++;
        int away = cuts.city(forward ? Ranking.low(pair) : Ranking.high(pair), ownerSide);
        gain += cuts.term(secondCut, secondSide, crosswise ? away : home);
        if (gain > need) {
          gain += cuts.term(target, fourthSide, crosswise ? home : away);
          if (gain > champion.gain()) {
            place(follower, pair);
            champion.offer(scheme, at, gain);
          }
        }
      }
    }
  }

  private void place(Term term, int pair) {
    at[term.low()] = Ranking.low(pair);
    at[term.high()] = Ranking.high(pair);
  }

  /** Returns how many pairs were formed, including those whose cuts are out of order. */
  long combined() {
    return combined;
  }

  long evaluated() {
    return evaluated;
  }
}
