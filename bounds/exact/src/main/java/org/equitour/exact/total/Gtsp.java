package org.equitour.exact.total;

import java.util.Arrays;

/**
 * A generalised TSP on a sparse directed graph: a tour visits one node of each cluster. Clusters
 * are runs of node numbers, and no arc stays within one. Immutable.
 */
final class Gtsp {
  private final int[] firstNode;
  private final int[] cluster;
  private final int[][] heads;
  private final double[][] costs;

  /**
   * Takes the arrays as they are.
   *
   * @param firstNode the first node of each cluster, and then the number of nodes
   * @param heads for each node, where its arcs lead, in rising order
   */
  Gtsp(int[] firstNode, int[][] heads, double[][] costs) {
    this.firstNode = firstNode;
    this.heads = heads;
    this.costs = costs;
    cluster = new int[heads.length];
    for (int c = 0; c < clusters(); c++) {
      Arrays.fill(cluster, first(c), end(c), c);
    }
  }

  int nodes() {
    return cluster.length;
  }

  int clusters() {
    return firstNode.length - 1;
  }

  int cluster(int node) {
    return cluster[node];
  }

  int first(int of) {
    return firstNode[of];
  }

  /** Returns the number after a cluster's last node. */
  int end(int of) {
    return firstNode[of + 1];
  }

  /** Returns where a node's arcs lead. Leave the array unchanged. */
  int[] heads(int node) {
    return heads[node];
  }

  /** Returns an arc's cost, or infinity if there is none. */
  double cost(int from, int to) {
    int at = Arrays.binarySearch(heads[from], to);
    return at < 0 ? Double.POSITIVE_INFINITY : costs[from][at];
  }

  /** Returns the cost of a tour through one node of each cluster. */
  double cost(int[] tour) {
    double sum = 0;
    for (int at = 0; at < tour.length; at++) {
      sum += cost(tour[at], tour[(at + 1) % tour.length]);
    }
    return sum;
  }

  /** Returns a cost that no tour exceeds. */
  double ceiling() {
    double[] dearest = new double[clusters()];
    for (int node = 0; node < nodes(); node++) {
      dearest[cluster[node]] = Arrays.stream(costs[node]).reduce(dearest[cluster[node]], Math::max);
    }
    return Arrays.stream(dearest).sum();
  }
}
