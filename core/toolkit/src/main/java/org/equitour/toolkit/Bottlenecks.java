package org.equitour.toolkit;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.util.Arrays;

/**
 * The dearest edge on the path between any two nodes of a forest, in constant time. Kruskal's
 * method lines the nodes up so that each of its components is a range, with the edge that joined
 * two ranges in the gap between them. A path's dearest edge is then in the dearest gap between its
 * ends. Immutable; takes O(n log n) time and memory.
 */
public final class Bottlenecks {
  private final int[] order;
  private final int[] position;

  /** The edges' costs in rising order, and last the infinite gap between two trees. */
  private final double[] costs;

  /** At level k and position p, the highest rank of a cost in the 2^k gaps after p. */
  private final int[][] ranks;

  /** Takes the two ends of each edge in turn, and the cost of each edge. */
  public Bottlenecks(int nodes, int[] ends, double[] edgeCosts) {
    int[] sorted = new int[edgeCosts.length];
    Arrays.setAll(sorted, edge -> edge);
    DoubleArrays.radixSortIndirect(sorted, edgeCosts, true);
    costs = new double[sorted.length + 1];
    Arrays.setAll(
        costs, rank -> rank < sorted.length ? edgeCosts[sorted[rank]] : Double.POSITIVE_INFINITY);
    order = new int[nodes];
    position = new int[nodes];
    ranks = new int[Math.max(1, Integer.SIZE - Integer.numberOfLeadingZeros(nodes))][];
    ranks[0] = lineUp(ends, sorted);
    for (int level = 1; level < ranks.length; level++) {
      int[] halves = ranks[level - 1];
      int half = 1 << (level - 1);
      ranks[level] = new int[halves.length - half];
      for (int at = 0; at < ranks[level].length; at++) {
        ranks[level][at] = Math.max(halves[at], halves[at + half]);
      }
    }
  }

  /** Fills in the order and the positions, and returns the rank of the gap after each position. */
  private int[] lineUp(int[] ends, int[] sorted) {
    int nodes = order.length;
    UnionFind sets = new UnionFind(nodes);
    int[] first = new int[nodes];
    Arrays.setAll(first, node -> node);
    int[] last = first.clone();
    int[] next = new int[nodes];
    Arrays.fill(next, -1);
    int[] gapAfter = new int[nodes];
    Arrays.fill(gapAfter, sorted.length);
    for (int rank = 0; rank < sorted.length; rank++) {
      int left = sets.find(ends[2 * sorted[rank]]);
      int right = sets.find(ends[2 * sorted[rank] + 1]);
      next[last[left]] = first[right];
      gapAfter[last[left]] = rank;
      sets.union(left, right);
      int both = sets.find(left);
      first[both] = first[left];
      last[both] = last[right];
    }
    int[] gaps = new int[nodes];
    int at = 0;
    for (int root = 0; root < nodes; root++) {
      for (int node = sets.find(root) == root ? first[root] : -1; node >= 0; node = next[node]) {
        order[at] = node;
        position[node] = at;
        gaps[at++] = gapAfter[node];
      }
    }
    return gaps;
  }

  /** Returns the node at a position of the line. */
  public int nodeAt(int at) {
    return order[at];
  }

  /** Returns a node's position in the line. */
  public int position(int node) {
    return position[node];
  }

  /** Returns the cost in the gap after a position; infinite at the end of a tree. */
  public double gap(int at) {
    return costs[ranks[0][at]];
  }

  /** Returns the dearest gap between two positions, of which the first is the lower. */
  public double across(int low, int high) {
    int level = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(high - low);
    int[] row = ranks[level];
    return costs[Math.max(row[low], row[high - (1 << level)])];
  }

  /** Returns the dearest cost between two different nodes; infinite if no path joins them. */
  public double between(int a, int b) {
    return across(Math.min(position[a], position[b]), Math.max(position[a], position[b]));
  }
}
