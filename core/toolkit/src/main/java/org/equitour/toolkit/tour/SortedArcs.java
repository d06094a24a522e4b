package org.equitour.toolkit.tour;

import java.util.Arrays;
import org.equitour.api.tour.Tsp;
import org.equitour.toolkit.MaxHeap;

/**
 * All arcs out of each city but the fixed ones, by rising cost and then by head. A row is sorted
 * only as far as it is read, which is seldom far. One thread uses each copy.
 */
public final class SortedArcs {
  private static final int FIRST_LENGTH = 16;
  private static final int GROWTH = 4;

  private final Tsp tsp;
  private final Meter meter;
  private final int[][] heads;
  private final MaxHeap kept = new MaxHeap();

  /** Sorts nothing yet. */
  public SortedArcs(Tsp tsp, Meter meter) {
    this(tsp, meter, new int[tsp.size()][]);
    Arrays.fill(heads, new int[0]);
  }

  private SortedArcs(Tsp tsp, Meter meter, int[][] heads) {
    this.tsp = tsp;
    this.meter = meter;
    this.heads = heads;
  }

  /** Returns a copy that shares what is sorted so far. */
  public SortedArcs copy(Meter other) {
    return new SortedArcs(tsp, other, heads.clone());
  }

  /** Returns where a city's arc of some rank leads, or {@link Tsp#NONE} just past the last. */
  public int head(int city, int rank) {
    while (rank >= heads[city].length) {
      heads[city] = cheapest(city, Math.max(FIRST_LENGTH, GROWTH * heads[city].length));
    }
    return heads[city][rank];
  }

  private int[] cheapest(int city, int wanted) {
    // Items are negated, so that of equally dear arcs the one with the highest head goes first.
    int count = 0;
    for (int head = 0; head < heads.length; head++) {
      if (head != city && !tsp.fixed(city, head)) {
        long cost = tsp.cost(city, head);
        if (count < wanted) {
          kept.add(-head, cost);
          count++;
        } else if (cost < kept.key()) {
          kept.replace(-head, cost);
        }
      }
    }
    int[] row = new int[count < wanted ? count + 1 : count];
    row[row.length - 1] = Tsp.NONE;
    for (int rank = count - 1; rank >= 0; rank--) {
      row[rank] = -kept.poll();
    }
    meter.allows(2L * heads.length + 2L * Meter.HEAP_STEPS * count);
    return row;
  }
}
