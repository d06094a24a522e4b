package org.equitour.toolkit;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * Minimum cuts by shortest augmenting paths (Edmonds and Karp 1972), for the many small graphs that
 * a separator meets. One object serves graph after graph, and allocates nothing for a cut.
 */
public final class MinCut {
  /** Less room than this on an arc is rounding. */
  private static final double FULL = 1e-9;

  private final int[] first;
  private final int[] reachedBy;
  private final int[] queue;
  private final IntArrayList head = new IntArrayList();
  private final IntArrayList next = new IntArrayList();
  private final DoubleArrayList capacity = new DoubleArrayList();
  private double[] room = new double[0];

  /** Starts with so many nodes, and no arcs. */
  public MinCut(int nodes) {
    first = new int[nodes];
    reachedBy = new int[nodes];
    queue = new int[nodes];
    clear();
  }

  /** Removes all arcs. */
  public void clear() {
    Arrays.fill(first, -1);
    head.clear();
    next.clear();
    capacity.clear();
  }

  /** Joins two nodes, with a capacity for each direction. */
  public void add(int from, int to, double forward, double backward) {
    link(from, to, forward);
    link(to, from, backward);
  }

  private void link(int from, int to, double amount) {
    next.add(first[from]);
    first[from] = head.size();
    head.add(to);
    capacity.add(amount);
  }

  /**
   * Returns the capacity of a minimum cut between two different nodes, or at least {@code enough}
   * as soon as that much flows.
   */
  public double between(int source, int sink, double enough) {
    if (room.length < capacity.size()) {
      room = new double[2 * capacity.size()];
    }
    capacity.getElements(0, room, 0, capacity.size());
    double flow = 0;
    while (flow < enough && reaches(source, sink)) {
      double more = Double.POSITIVE_INFINITY;
      for (int node = sink; node != source; node = head.getInt(reachedBy[node] ^ 1)) {
        more = Math.min(more, room[reachedBy[node]]);
      }
      for (int node = sink; node != source; node = head.getInt(reachedBy[node] ^ 1)) {
        room[reachedBy[node]] -= more;
        room[reachedBy[node] ^ 1] += more;
      }
      flow += more;
    }
    return flow;
  }

  private boolean reaches(int source, int sink) {
    Arrays.fill(reachedBy, -1);
    reachedBy[source] = Integer.MAX_VALUE;
    queue[0] = source;
    for (int taken = 0, size = 1; taken < size && reachedBy[sink] < 0; taken++) {
      for (int arc = first[queue[taken]]; arc >= 0; arc = next.getInt(arc)) {
        int to = head.getInt(arc);
        if (reachedBy[to] < 0 && room[arc] > FULL) {
          reachedBy[to] = arc;
          queue[size++] = to;
        }
      }
    }
    return reachedBy[sink] >= 0;
  }

  /**
   * Returns whether a node is in the smallest source side of the last cut that was below enough.
   */
  public boolean onSourceSide(int node) {
    return reachedBy[node] >= 0;
  }
}
