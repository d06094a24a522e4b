package org.equitour.crossovers.partition;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.Arrays;

/**
 * Divides a union graph into small cycles of gaps and mates (Tinós, Whitley and Ochoa 2020,
 * procedure 2). Reading the second parent forwards or backwards splits the ghosts' cities in two
 * ways, and gives two families of cycles. Each round takes the smallest of one family, and makes
 * the other reading agree on their cities.
 *
 * <p>Tracing all cycles in each round would take more than linear time. So only those up to a
 * {@link #horizon} are known, they are traced anew only where a reading changed, and the horizon
 * recedes when none is left within it.
 */
final class AlternatingCycles {
  private static final int FREE = -1;
  private static final int FIRST_HORIZON = 8;
  private static final int HORIZON_GROWTH = 4;

  // A cycle's key holds its gaps, then its entries, then one of its gaps.
  private static final int ENTRIES_SHIFT = 28;
  private static final int SIZE_SHIFT = 34;
  private static final int MOST_ENTRIES = (1 << (SIZE_SHIFT - ENTRIES_SHIFT)) - 1;
  private static final long NO_CYCLE = Long.MAX_VALUE;

  private final UnionGraph graph;
  private final Reading forwards;
  private final Reading backwards;
  private final int[] cycle;

  /** For each gap, whether the readings still differ at its tail. */
  private final boolean[] disputed;

  /** For each gap, the number of the last trace that met it. */
  private final int[] seen;

  private final int[] traced;
  private final IntArrayList changed = new IntArrayList();
  private int traces;
  private int horizon = FIRST_HORIZON / HORIZON_GROWTH;
  private int free;

  private AlternatingCycles(UnionGraph graph) {
    this.graph = graph;
    free = graph.gaps();
    cycle = new int[free];
    Arrays.fill(cycle, FREE);
    disputed = new boolean[free];
    seen = new int[free];
    traced = new int[free];
    forwards = new Reading(graph.mates());
    backwards = new Reading(graph.mates().clone());
    for (int gap = 0; gap < free; gap++) {
      disputed[gap] = graph.ghost(2 * gap);
      if (disputed[gap]) {
        graph.swap(backwards.mates, 2 * gap);
      }
    }
  }

  /**
   * Returns for each gap one gap that stands for its cycle, and leaves the graph's mates to match.
   * After so many rounds the forward cycles are taken as they are.
   */
  static int[] assign(UnionGraph graph, int rounds) {
    AlternatingCycles cycles = new AlternatingCycles(graph);
    for (int round = 0; round < rounds && cycles.free > 0; round++) {
      cycles.round();
    }
    for (int gap = 0; gap < graph.gaps(); gap++) {
      if (cycles.cycle[gap] == FREE) {
        cycles.take(gap, cycles.forwards, cycles.backwards);
      }
    }
    return cycles.cycle;
  }

  private void round() {
    long ahead = forwards.smallest();
    long back = backwards.smallest();
    while (ahead == NO_CYCLE && back == NO_CYCLE) {
      horizon *= HORIZON_GROWTH;
      forwards.survey();
      backwards.survey();
      ahead = forwards.smallest();
      back = backwards.smallest();
    }
    Reading winner = ahead >> ENTRIES_SHIFT <= back >> ENTRIES_SHIFT ? forwards : backwards;
    Reading loser = winner == forwards ? backwards : forwards;
    int largest = Math.min(horizon, size(Math.max(ahead, back)));
    changed.clear();
    for (long key = Math.min(ahead, back); size(key) <= largest; key = winner.smallest()) {
      take(gap(winner.cycles.dequeueLong()), winner, loser);
    }
    int since = traces;
    for (int i = 0; i < changed.size(); i++) {
      loser.note(changed.getInt(i), since);
    }
  }

  private void take(int name, Reading winner, Reading loser) {
    for (int node = 2 * name; cycle[node >> 1] == FREE; node = winner.mates[node ^ 1]) {
      cycle[node >> 1] = name;
      free--;
      settle(node, loser);
      settle(node ^ 1, loser);
    }
  }

  private void settle(int node, Reading loser) {
    int twin = graph.across(node);
    int gap = (node % 2 == 0 ? node : twin) >> 1;
    if (disputed[gap]) {
      disputed[gap] = false;
      graph.swap(loser.mates, node);
      changed.add(twin >> 1);
    }
  }

  private static int size(long key) {
    return key == NO_CYCLE ? Integer.MAX_VALUE : (int) (key >> SIZE_SHIFT);
  }

  private static int gap(long key) {
    return (int) (key & ((1 << ENTRIES_SHIFT) - 1));
  }

  /** One column of the extended edge table, and its known cycles, of which some are outdated. */
  private final class Reading {
    private final int[] mates;
    private final LongHeapPriorityQueue cycles = new LongHeapPriorityQueue();

    Reading(int[] mates) {
      this.mates = mates;
    }

    long smallest() {
      for (; !cycles.isEmpty(); cycles.dequeueLong()) {
        long key = cycles.firstLong();
        if (cycle[gap(key)] == FREE && trace(gap(key), traces) == key) {
          return key;
        }
      }
      return NO_CYCLE;
    }

    void survey() {
      int since = traces;
      for (int gap = 0; gap < cycle.length; gap++) {
        note(gap, since);
      }
    }

    /** Queues the cycle of a gap, unless it is taken, too large, or met after some trace. */
    void note(int gap, int since) {
      if (cycle[gap] == FREE && seen[gap] <= since) {
        long key = trace(gap, since);
        if (key != NO_CYCLE) {
          cycles.enqueue(key);
        }
      }
    }

    /** Returns a cycle's key. Meeting a later trace than {@code since} shows it to be too large. */
    private long trace(int gap, int since) {
      traces++;
      int size = 0;
      int node = 2 * gap;
      for (; size < horizon && seen[node >> 1] <= since; node = mates[node ^ 1]) {
        seen[node >> 1] = traces;
        traced[size++] = node >> 1;
      }
      if (node != 2 * gap) {
        return NO_CYCLE;
      }
      long entries = 0;
      for (int i = 0; i < size && entries < MOST_ENTRIES; i++) {
        entries += seen[graph.across(2 * traced[i]) >> 1] == traces ? 0 : 1;
      }
      return (long) size << SIZE_SHIFT | entries << ENTRIES_SHIFT | gap;
    }
  }
}
