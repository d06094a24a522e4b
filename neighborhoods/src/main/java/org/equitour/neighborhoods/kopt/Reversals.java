package org.equitour.neighborhoods.kopt;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;

/**
 * Finds few flips that make a feasible {@link Exchange}: sorting a signed permutation by reversals.
 *
 * <p>An added edge is oriented if one flip makes it. Of those flips, the one that leaves the most
 * oriented edges is never a mistake (Bergeron 2005). Where none is oriented, as in a double bridge,
 * every flip is tried, each followed by that rule to the end.
 */
final class Reversals {
  private final Exchange move;

  /** The ends in tour order. Gap g lies between entries 2g + 1 and 2g + 2, cyclically. */
  private final int[] ends;

  private final int[] rank;

  private Reversals(Exchange move, int[] ends) {
    this.move = move;
    this.ends = ends;
    rank = new int[ends.length];
    for (int at = 0; at < ends.length; at++) {
      rank[ends[at]] = at;
    }
  }

  /**
   * Returns three ends for each flip: one that stays, its neighbour that begins the reversed path,
   * and the path's last.
   */
  static int[] of(Exchange move, Segments segments) {
    int[] ends = new int[move.ends()];
    for (int at = 0; at < ends.length; at++) {
      ends[at] = segments.end(at);
    }
    return new Reversals(move, ends).sort(true).toIntArray();
  }

  private IntArrayList sort(boolean lookAhead) {
    IntArrayList flips = new IntArrayList();
    int gaps = ends.length / 2;
    while (true) {
      int best = orientedFlip();
      best = best < 0 ? openingFlip(lookAhead) : best;
      if (best < 0) {
        return flips;
      }
      flips.add(ends[2 * (best / gaps) + 1]);
      flips.add(ends[2 * (best / gaps) + 2]);
      flips.add(ends[2 * (best % gaps) + 1]);
      flip(best / gaps, best % gaps);
    }
  }

  /** Returns both gaps of the best flip that makes an edge in one number, or -1. */
  private int orientedFlip() {
    int best = -1;
    int most = -1;
    for (int at = 0; at < ends.length; at++) {
      int other = rank[move.partner(ends[at])];
      if (at < other && at % 2 == other % 2) {
        int left = Math.min(gapAt(at), gapAt(other));
        int right = Math.max(gapAt(at), gapAt(other));
        int oriented = orientedAfter(left, right);
        if (oriented > most) {
          most = oriented;
          best = left * (ends.length / 2) + right;
        }
      }
    }
    return best;
  }

  /** Returns a flip after which an edge is oriented, or -1 if all edges are made. */
  private int openingFlip(boolean lookAhead) {
    int gaps = ends.length / 2;
    int best = -1;
    int fewest = Integer.MAX_VALUE;
    for (int pair = 0; pair < gaps * gaps && (lookAhead || best < 0); pair++) {
      int left = pair / gaps;
      int right = pair % gaps;
      if (left < right && !made(left) && !made(right) && orientedAfter(left, right) > 0) {
        Reversals trial = new Reversals(move, ends.clone());
        trial.flip(left, right);
        int needed = lookAhead ? trial.sort(false).size() : 0;
        if (needed < fewest) {
          fewest = needed;
          best = pair;
        }
      }
    }
    return best;
  }

  private int gapAt(int at) {
    return (at == 0 ? ends.length - 1 : at - 1) / 2;
  }

  private boolean made(int gap) {
    return move.partner(ends[2 * gap + 1]) == ends[(2 * gap + 2) % ends.length];
  }

  private int orientedAfter(int left, int right) {
    flip(left, right);
    int oriented = 0;
    for (int at = 0; at < ends.length; at++) {
      oriented += ~(at ^ rank[move.partner(ends[at])]) & 1;
    }
    flip(left, right);
    return oriented;
  }

  private void flip(int left, int right) {
    IntArrays.reverse(ends, 2 * left + 2, 2 * right + 2);
    for (int at = 2 * left + 2; at < 2 * right + 2; at++) {
      rank[ends[at]] = at;
    }
  }
}
