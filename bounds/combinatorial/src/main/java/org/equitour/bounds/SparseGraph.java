package org.equitour.bounds;

import java.util.Arrays;
import org.equitour.toolkit.IndexHeap;

/**
 * Some edges of a complete graph. Its trees are quick to find, by Prim's method with a heap, but
 * may cost more than those of the complete graph, so they prove nothing.
 */
final class SparseGraph {
  private static final int ROOM = 8;

  private final int[][] neighbors;
  private final double[][] costs;
  private final int[] degree;
  private final IndexHeap heap;
  private final int[] link;
  private final double[] linkCost;

  /** The key of each node's cheapest link to the tree; negative infinity once it is in the tree. */
  private final double[] key;

  /** Starts without edges. */
  SparseGraph(int nodes) {
    neighbors = new int[nodes][ROOM];
    costs = new double[nodes][ROOM];
    degree = new int[nodes];
    heap = new IndexHeap(nodes);
    link = new int[nodes];
    linkCost = new double[nodes];
    key = new double[nodes];
  }

  /** Adds the edges of a forest that are new. */
  void add(Forest forest) {
    for (int edge = 0; edge < forest.edges(); edge++) {
      add(forest.first(edge), forest.second(edge), forest.cost(edge));
    }
  }

  /** Adds an edge if it is new. */
  void add(int a, int b, double cost) {
    int shorter = degree[a] <= degree[b] ? a : b;
    for (int i = 0; i < degree[shorter]; i++) {
      if (neighbors[shorter][i] == a + b - shorter) {
        return;
      }
    }
    append(a, b, cost);
    append(b, a, cost);
  }

  private void append(int from, int to, double cost) {
    if (degree[from] == neighbors[from].length) {
      neighbors[from] = Arrays.copyOf(neighbors[from], 2 * degree[from]);
      costs[from] = Arrays.copyOf(costs[from], 2 * degree[from]);
    }
    neighbors[from][degree[from]] = to;
    costs[from][degree[from]++] = cost;
  }

  /** Returns a minimum spanning forest when each edge also costs the weights of its ends. */
  Forest span(double[] weights) {
    Forest forest = new Forest(key.length);
    Arrays.fill(key, Double.POSITIVE_INFINITY);
    for (int root = 0; root < key.length; root++) {
      if (key[root] == Double.POSITIVE_INFINITY) {
        join(root, weights);
        while (heap.size() > 0) {
          int node = heap.poll();
          forest.add(link[node], node, linkCost[node]);
          join(node, weights);
        }
      }
    }
    return forest;
  }

  private void join(int node, double[] weights) {
    key[node] = Double.NEGATIVE_INFINITY;
    int[] others = neighbors[node];
    double[] cost = costs[node];
    for (int i = 0; i < degree[node]; i++) {
      int other = others[i];
      double weighted = cost[i] + (weights[node] + weights[other]);
      if (weighted < key[other]) {
        key[other] = weighted;
        link[other] = node;
        linkCost[other] = cost[i];
        heap.offer(other, weighted);
      }
    }
  }
}
