package org.equitour.crossovers.eax;

import java.util.Arrays;

/** A child as its parent, and the mates of the ports at its cuts; see {@link Intermediate}. */
final class Blueprint {
  private final int[] parent;
  private final long[] links;

  Blueprint(int[] parent, long[] links) {
    this.parent = parent;
    this.links = links;
  }

  static long link(int port, int mate) {
    return (long) port << 32 | mate;
  }

  /** Copies the parent's segments in their new order. */
  int[] tour() {
    // In order, each two links are the two ends of a segment.
    Arrays.sort(links);
    int[] tour = new int[parent.length];
    for (int filled = 0, entry = 0; filled < tour.length; ) {
      int found = Arrays.binarySearch(links, link(entry, 0));
      long exit = links[(found >= 0 ? found : -found - 1) ^ 1];
      int from = entry >> 1;
      int to = (int) (exit >> 33);
      int length = Math.abs(to - from) + 1;
      if (from <= to) {
        System.arraycopy(parent, from, tour, filled, length);
      } else {
        for (int i = 0; i < length; i++) {
          tour[filled + i] = parent[from - i];
        }
      }
      filled += length;
      entry = (int) exit;
    }
    return tour;
  }
}
