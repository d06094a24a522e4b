package org.equitour.crossovers.population;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Arrays;

/** The edges that a child lacks of its first parent's, and those that it has instead. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and made for each child.
public record EdgeChange(long[] removed, long[] added) {
  /** Names an edge. If costs are symmetric, both of its directions have the same name. */
  public static long edge(int from, int to, boolean symmetric) {
    return symmetric && to < from ? (long) to << 32 | from : (long) from << 32 | to;
  }

  /** Returns the first node of an edge. */
  public static int from(long edge) {
    return (int) (edge >> 32);
  }

  /** Returns the second node of an edge. */
  public static int to(long edge) {
    return (int) edge;
  }

  /** Compares two whole sets of edges. */
  public static EdgeChange between(long[] before, long[] after) {
    LongOpenHashSet lost = new LongOpenHashSet(before);
    long[] added = new long[after.length];
    int count = 0;
    for (long edge : after) {
      if (!lost.remove(edge)) {
        added[count++] = edge;
      }
    }
    return new EdgeChange(lost.toLongArray(), Arrays.copyOf(added, count));
  }
}
