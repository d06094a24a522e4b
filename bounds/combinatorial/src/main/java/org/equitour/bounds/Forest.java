package org.equitour.bounds;

/** Edges without a cycle, each with its cost before node weights. */
final class Forest {
  private final int[] ends;
  private final double[] costs;
  private int size;

  /** Starts without edges. */
  Forest(int nodes) {
    ends = new int[2 * nodes];
    costs = new double[nodes];
  }

  void add(int a, int b, double cost) {
    ends[2 * size] = a;
    ends[2 * size + 1] = b;
    costs[size++] = cost;
  }

  int edges() {
    return size;
  }

  int trees() {
    return costs.length - size;
  }

  int first(int edge) {
    return ends[2 * edge];
  }

  int second(int edge) {
    return ends[2 * edge + 1];
  }

  double cost(int edge) {
    return costs[edge];
  }
}
