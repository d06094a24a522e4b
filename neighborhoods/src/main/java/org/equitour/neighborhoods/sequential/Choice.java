package org.equitour.neighborhoods.sequential;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import org.equitour.api.search.Move;
import org.equitour.api.search.Run;
import org.equitour.api.search.Solution;

/** Keeps the best move of a scan, says when the scan may end, and counts its work. */
final class Choice {
  /** Gains that are worked out in one iteration of a run. */
  private static final int STEPS = 1500;

  /** The steps that it takes to have the solution price a move. */
  private static final int PRICING = 20;

  /** The run is asked whether it is over once in so many iterations. */
  private static final int ASK_EVERY = 16;

  /** The gain that a move must exceed to be offered: G* in the paper. */
  double floor;

  private final Solution solution;
  private final Run run;

  /** Sequential search can meet a move from several of its nodes, yet it counts once. */
  private final LongSet met = new LongOpenHashSet();

  private Move draft = new Move();
  private Move best = new Move();
  private double bestGain;
  private int wanted;
  private long steps;
  private long unasked;
  private boolean over;

  Choice(Solution solution, Run run) {
    this.solution = solution;
    this.run = run;
  }

  /** Starts a scan that ends at so many moves, or that looks for the best of all. */
  void begin(double minimumGain, int moves) {
    floor = minimumGain;
    bestGain = Double.NEGATIVE_INFINITY;
    wanted = moves;
    met.clear();
  }

  /** Returns the move to fill in before an {@link #offer}. */
  Move draft() {
    return draft;
  }

  /**
   * Takes a draft that beats the floor and keeps the quota. The solution vets it for all other
   * rules, and for waiting: it is worth its gain or the fall in cost, whichever is less. So no move
   * is worth more than its gain, and pruning stays exact.
   *
   * @return whether it is worth its whole gain
   */
  boolean offer(double gain) {
    steps += PRICING;
    double worth = Math.min(gain, -solution.price(draft, -floor));
    if (worth <= floor) {
      return false;
    }
    if (wanted == Explorer.ALL) {
      floor = worth;
    } else if (met.add(fingerprint(draft)) && met.size() == wanted) {
      floor = Double.POSITIVE_INFINITY;
    }
    if (worth > bestGain) {
      bestGain = worth;
      Move spare = best;
      best = draft;
      draft = spare;
    }
    return worth == gain;
  }

  private static long fingerprint(Move move) {
    long hash = 0;
    for (int k = 0; k < move.routes(); k++) {
      hash = HashCommon.mix(hash + move.route(k) + 1);
      for (int piece = move.firstPiece(k); piece < move.firstPiece(k + 1); piece++) {
        hash = HashCommon.mix(hash + move.source(piece) + 1);
        hash = HashCommon.mix(hash + ((long) move.from(piece) << 32 | move.to(piece)));
      }
    }
    return hash;
  }

  void count(long work) {
    steps += work;
  }

  /** Spends the counted work, and returns whether the scan should go on. */
  boolean goesOn() {
    if (steps >= STEPS) {
      run.spend(steps / STEPS);
      unasked += steps / STEPS;
      steps %= STEPS;
      if (unasked >= ASK_EVERY) {
        unasked = 0;
        over = run.over();
      }
    }
    return !over && floor < Double.POSITIVE_INFINITY;
  }

  /** Returns the best move's gain, or negative infinity if there is none. */
  double gain() {
    return bestGain;
  }

  Move best() {
    return best;
  }
}
