package org.equitour.bounds.ascent;

import java.util.Arrays;

/**
 * Minimum spanning forests of a list of edges, by Boruvka's rounds: every component takes its
 * cheapest edge, and the edges that are left are renumbered for the next round. This is the inner
 * loop of the ascent. It sweeps flat arrays, and avoids branches that cannot be predicted: an
 * edge's key is a whole number that ends in its index, so one minimum finds both.
 */
final class Boruvka {
  private static final long NO_EDGE = Long.MAX_VALUE / 2;

  private final int indexBits;

  // By edge of the current round.
  private final long[] keys;
  private final int[] ends;
  private final int[] names;
  private int edges;

  // By component of the current round.
  private final long[] cheapest;
  private final int[] parent;
  private final int[] label;

  private final int[] chosen;
  private int chosenCount;

  Boruvka(int nodes, int capacity) {
    indexBits = Integer.SIZE - Integer.numberOfLeadingZeros(capacity);
    keys = new long[capacity + 1];
    ends = new int[2 * capacity + 2];
    names = new int[capacity + 1];
    cheapest = new long[nodes];
    parent = new int[nodes];
    label = new int[nodes];
    chosen = new int[nodes + 1];
  }

  int capacity() {
    return names.length - 1;
  }

  /** Returns the magnitude that the sum of a cost and two weights must stay below. */
  long range() {
    return 1L << (Long.SIZE - 4 - indexBits);
  }

  /**
   * Finds the forest of the first edges of a list, and returns the number of its edges.
   *
   * @param pairs the two ends of each edge in turn
   */
  int span(int count, int[] pairs, long[] costs, long[] weights) {
    Arrays.fill(cheapest, NO_EDGE);
    System.arraycopy(pairs, 0, ends, 0, 2 * count);
    for (int edge = 0; edge < count; edge++) {
      int a = pairs[2 * edge];
      int b = pairs[2 * edge + 1];
      long key = (costs[edge] + weights[a] + weights[b]) << indexBits | edge;
      keys[edge] = key;
      names[edge] = edge;
      cheapest[a] = min(cheapest[a], key);
      cheapest[b] = min(cheapest[b], key);
    }
    edges = count;
    chosenCount = 0;
    for (int components = weights.length; edges > 0; ) {
      int merged = hook(components);
      relabel(components);
      contract(merged);
      components = merged;
    }
    return chosenCount;
  }

  /** Returns the index in the list of one of the forest's edges. */
  int edge(int rank) {
    return chosen[rank];
  }

  /** Points each component along its cheapest edge, and numbers the roots that result. */
  private int hook(int components) {
    int mask = (1 << indexBits) - 1;
    int roots = 0;
    int taken = chosenCount;
    for (int own = 0; own < components; own++) {
      long key = cheapest[own];
      int edge = (int) key & mask;
      int other = key == NO_EDGE ? own : ends[2 * edge] ^ ends[2 * edge + 1] ^ own;
      // 1 if both have chosen the same edge and this is the lower one, else 0.
      int root = (((((int) cheapest[other] & mask) ^ edge) - 1) & (own - other - 1)) >>> 31;
      parent[own] = other ^ ((other ^ own) & -root);
      label[own] = roots;
      roots += root;
      chosen[taken] = key == NO_EDGE ? 0 : names[edge];
      taken += 1 - root;
    }
    chosenCount = taken;
    return roots;
  }

  /** Gives each component its root's number. Nearly all are within a few steps of it. */
  private void relabel(int components) {
    for (int own = 0; own < components; own++) {
      int root = parent[parent[parent[parent[own]]]];
      while (parent[root] != root) {
        parent[root] = parent[parent[root]];
        root = parent[root];
      }
      parent[own] = root;
      label[own] = label[root];
    }
  }

  /** Keeps the edges between different components, and finds the cheapest at each. */
  private void contract(int components) {
    long costMask = -1L << indexBits;
    int kept = 0;
    for (int edge = 0; edge < edges; edge++) {
      int a = label[ends[2 * edge]];
      int b = label[ends[2 * edge + 1]];
      ends[2 * kept] = a;
      ends[2 * kept + 1] = b;
      keys[kept] = (keys[edge] & costMask) | kept;
      names[kept] = names[edge];
      kept += -(a ^ b) >>> 31;
    }
    edges = kept;
    Arrays.fill(cheapest, 0, components, NO_EDGE);
    for (int edge = 0; edge < kept; edge++) {
      int a = ends[2 * edge];
      int b = ends[2 * edge + 1];
      cheapest[a] = min(cheapest[a], keys[edge]);
      cheapest[b] = min(cheapest[b], keys[edge]);
    }
  }

  /** Math.min of longs compiles to a branch. */
  private static long min(long a, long b) {
    long difference = a - b;
    return b + (difference & (difference >> (Long.SIZE - 1)));
  }
}
