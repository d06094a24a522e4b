package org.equitour.bounds.ascent;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;

/**
 * Some edges of a complete graph. Its trees are quick to find, but may cost more than those of the
 * complete graph, so they prove nothing. Quicker still are trees over just the active edges: those
 * that a recent tree has held, which soon are fewer than two for each node.
 */
final class SparseGraph {
  /** The number of trees for which an edge stays active. */
  private static final int MEMORY = 40;

  /** The share of the range of keys that the largest cost or weight gets, inverted. */
  private static final int HEADROOM = 16;

  private final LongSet known = new LongOpenHashSet();
  private final Forest forest;
  private final long[] wholeWeights;
  private Boruvka boruvka;

  /** Empty unless edges are {@linkplain #discountBy discounted}. */
  private double[] heights = {};

  // By edge; the active ones come first.
  private int[] ends = {};
  private double[] costs = {};
  private long[] wholeCosts = {};
  private int[] lastUsed = {};
  private int edges;
  private int active;

  private int trees;
  private double dearest = Double.MIN_NORMAL;

  /** The whole number that stands for a cost of 1; 0 if it must be chosen anew. */
  private double scale;

  /** Starts without edges. */
  SparseGraph(int nodes) {
    forest = new Forest(nodes);
    wholeWeights = new long[nodes];
    boruvka = new Boruvka(nodes, 0);
  }

  /** Adds the edges of a forest that are new. */
  void add(Forest other) {
    for (int edge = 0; edge < other.edges(); edge++) {
      add(other.first(edge), other.second(edge), other.cost(edge));
    }
  }

  /** Adds an edge if it is new and not missing. It counts from the next tree over all edges. */
  void add(int a, int b, double cost) {
    long pair = (long) Math.min(a, b) * wholeWeights.length + Math.max(a, b);
    if (cost < Double.POSITIVE_INFINITY && known.add(pair)) {
      ends = IntArrays.grow(ends, 2 * edges + 2);
      costs = DoubleArrays.grow(costs, edges + 1);
      lastUsed = IntArrays.grow(lastUsed, edges + 1);
      ends[2 * edges] = a;
      ends[2 * edges + 1] = b;
      costs[edges] = cost;
      lastUsed[edges++] = -MEMORY;
      dearest = Math.max(dearest, cost);
      scale = 0;
    }
  }

  /** Takes the difference in height of its ends off each edge, as the array is at each span. */
  void discountBy(double[] heights) {
    this.heights = heights;
  }

  private double cost(int edge) {
    return heights.length == 0
        ? costs[edge]
        : costs[edge] - Math.abs(heights[ends[2 * edge]] - heights[ends[2 * edge + 1]]);
  }

  /** Returns the number of all edges, or of the active ones. */
  int edges(boolean all) {
    return all ? edges : active;
  }

  /**
   * Returns a minimum spanning forest when each edge also costs the weights of its ends, to about
   * ten digits. The next call reuses it.
   *
   * @param all whether to look beyond the active edges, as the first call after an addition must
   */
  Forest span(double[] weights, boolean all) {
    if (scale == 0 || !convert(weights)) {
      rescale(weights);
      convert(weights);
    }
    for (int edge = 0; heights.length > 0 && edge < edges(all); edge++) {
      wholeCosts[edge] = (long) (cost(edge) * scale);
    }
    int count = boruvka.span(edges(all), ends, wholeCosts, wholeWeights);
    trees++;
    forest.clear();
    for (int rank = 0; rank < count; rank++) {
      int edge = boruvka.edge(rank);
      lastUsed[edge] = trees;
      forest.add(ends[2 * edge], ends[2 * edge + 1], cost(edge));
    }
    if (all) {
      gatherActive();
    }
    return forest;
  }

  /** Makes the weights whole, and returns whether they are in range. */
  private boolean convert(double[] weights) {
    long magnitudes = 0;
    for (int node = 0; node < weights.length; node++) {
      long whole = (long) (weights[node] * scale);
      wholeWeights[node] = whole;
      magnitudes |= whole ^ (whole >> (Long.SIZE - 1));
    }
    return magnitudes < boruvka.range() / 8;
  }

  private void rescale(double[] weights) {
    if (boruvka.capacity() < edges) {
      boruvka = new Boruvka(weights.length, costs.length);
      wholeCosts = new long[costs.length];
    }
    double largest = dearest;
    for (double weight : weights) {
      largest = Math.max(largest, Math.abs(weight));
    }
    for (double height : heights) {
      largest = Math.max(largest, Math.abs(height));
    }
    scale = Math.min(Double.MAX_VALUE, boruvka.range() / (HEADROOM * largest));
    long fixed = -boruvka.range() / 2;
    for (int edge = 0; edge < edges; edge++) {
      wholeCosts[edge] = costs[edge] == CompleteGraph.FIXED ? fixed : (long) (costs[edge] * scale);
    }
  }

  private void gatherActive() {
    active = 0;
    for (int edge = 0; edge < edges; edge++) {
      if (trees - lastUsed[edge] < MEMORY) {
        if (edge != active) {
          swap(edge, active);
        }
        active++;
      }
    }
  }

  private void swap(int one, int other) {
    IntArrays.swap(ends, 2 * one, 2 * other);
    IntArrays.swap(ends, 2 * one + 1, 2 * other + 1);
    IntArrays.swap(lastUsed, one, other);
    DoubleArrays.swap(costs, one, other);
    LongArrays.swap(wholeCosts, one, other);
  }
}
