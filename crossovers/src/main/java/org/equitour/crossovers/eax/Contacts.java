package org.equitour.crossovers.eax;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * The block2 rule (Nagata and Kobayashi 2013, section 3.2.2): a tabu search for a set of AB-cycles
 * that leaves few cities with one edge of each parent. Half their number, #C, limits the subtours.
 *
 * <p>Two cycles are in contact where their edges follow each other in A, with nothing or only
 * shared edges between them. #C is the number of contacts between a chosen cycle and another.
 */
final class Contacts {
  private static final int LONGEST_TENURE = 10;
  private static final int IDLE_STEPS = 20;

  private final AbCycles cycles;

  /** For each cycle, the other cycle at each of its contacts. */
  private final int[][] others;

  private final boolean[] chosen;

  /** For each cycle, its contacts with chosen ones. */
  private final int[] touching;

  private final int[] tabuUntil;
  private int mixed;

  /** Takes all cycles of two parents. */
  Contacts(AbCycles cycles, Intermediate tour) {
    this.cycles = cycles;
    int count = cycles.count();
    int edges = 0;
    others = new int[count][];
    for (int cycle = 0; cycle < count; cycle++) {
      edges += cycles.size(cycle);
      others[cycle] = new int[2 * cycles.size(cycle)];
    }
    long[] cuts = new long[edges];
    for (int cycle = 0; cycle < count; cycle++) {
      for (int i = 0; i < 2 * cycles.size(cycle); i += 2) {
        long cut = tour.cutBetween(cycles.vertex(cycle, i), cycles.vertex(cycle, i + 1));
        cuts[--edges] = cut << 32 | cycle;
      }
    }
    Arrays.sort(cuts);
    int[] filled = new int[count];
    for (int i = 0; i < cuts.length; i++) {
      int one = (int) cuts[i];
      int other = (int) cuts[i == 0 ? cuts.length - 1 : i - 1];
      if (one != other) {
        others[one][filled[one]++] = other;
        others[other][filled[other]++] = one;
      }
    }
    Arrays.setAll(others, cycle -> Arrays.copyOf(others[cycle], filled[cycle]));
    chosen = new boolean[count];
    touching = new int[count];
    tabuUntil = new int[count];
  }

  /** Writes the best set found around a centre into a list, and returns its #C. */
  int search(int centre, IntArrayList best, SplittableRandom random) {
    begin(centre, random);
    int fewest = keep(best);
    for (int step = 1, idle = 0; idle < IDLE_STEPS; step++) {
      int move = bestMove(centre, step, fewest);
      if (move >= 0) {
        flip(move);
        tabuUntil[move] = step + 1 + random.nextInt(LONGEST_TENURE);
      }
      idle++;
      if (mixed < fewest) {
        fewest = keep(best);
        idle = 0;
      }
    }
    return fewest;
  }

  private void begin(int centre, SplittableRandom random) {
    Arrays.fill(chosen, false);
    Arrays.fill(touching, 0);
    Arrays.fill(tabuUntil, 0);
    mixed = 0;
    flip(centre);
    for (int other : others[centre]) {
      // A cycle with several contacts gets one draw, which its entry of -1 records.
      if (tabuUntil[other] == 0 && cycles.size(other) < cycles.size(centre)) {
        tabuUntil[other] = -1;
        if (random.nextBoolean()) {
          flip(other);
        }
      }
    }
  }

  private int bestMove(int centre, int step, int fewest) {
    int move = -1;
    int least = Integer.MAX_VALUE;
    for (int cycle = 0; cycle < chosen.length; cycle++) {
      if ((touching[cycle] > 0 || chosen[cycle]) && cycle != centre) {
        int after = mixed + change(cycle);
        if (after < least && (step > tabuUntil[cycle] || after < fewest)) {
          least = after;
          move = cycle;
        }
      }
    }
    return move;
  }

  private int change(int cycle) {
    int added = others[cycle].length - 2 * touching[cycle];
    return chosen[cycle] ? -added : added;
  }

  private void flip(int cycle) {
    mixed += change(cycle);
    chosen[cycle] = !chosen[cycle];
    int more = chosen[cycle] ? 1 : -1;
    for (int other : others[cycle]) {
      touching[other] += more;
    }
  }

  private int keep(IntArrayList best) {
    best.clear();
    for (int cycle = 0; cycle < chosen.length; cycle++) {
      if (chosen[cycle]) {
        best.add(cycle);
      }
    }
    return mixed;
  }
}
