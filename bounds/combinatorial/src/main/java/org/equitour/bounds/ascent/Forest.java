package org.equitour.bounds.ascent;

import java.util.Arrays;
import org.equitour.toolkit.Bottlenecks;

/** Edges without a cycle, each with its cost before node weights. */
public final class Forest {
  private final int[] ends;
  private final double[] costs;
  private int size;

  /** Starts without edges. */
  Forest(int nodes) {
    ends = new int[2 * nodes];
    costs = new double[nodes];
  }

  void clear() {
    size = 0;
  }

  void add(int a, int b, double cost) {
    ends[2 * size] = a;
    ends[2 * size + 1] = b;
    costs[size++] = cost;
  }

  /** Returns the number of nodes. */
  public int nodes() {
    return costs.length;
  }

  /** Returns the number of edges. */
  public int edges() {
    return size;
  }

  /** Returns the number of trees. */
  public int trees() {
    return costs.length - size;
  }

  /** Returns one end of an edge. */
  public int first(int edge) {
    return ends[2 * edge];
  }

  /** Returns the other end of an edge. */
  public int second(int edge) {
    return ends[2 * edge + 1];
  }

  double cost(int edge) {
    return costs[edge];
  }

  /** Returns an edge's cost with the weights of its ends. */
  public double weighted(int edge, double[] weights) {
    return costs[edge] + (weights[first(edge)] + weights[second(edge)]);
  }

  /**
   * Adds the edges to the degrees of their ends, and returns their cost; fixed ones are free.
   *
   * @param cut edges to leave out, in rising order
   */
  public double tally(int[] degree, int... cut) {
    double total = 0;
    for (int piece = 0; piece <= cut.length; piece++) {
      int end = piece < cut.length ? cut[piece] : size;
      for (int edge = piece == 0 ? 0 : cut[piece - 1] + 1; edge < end; edge++) {
        total += costs[edge] == CompleteGraph.FIXED ? 0 : costs[edge];
        degree[first(edge)]++;
        degree[second(edge)]++;
      }
    }
    return total;
  }

  /** Returns the dearest edges of all paths, under some weights. */
  public Bottlenecks bottlenecks(double[] weights) {
    double[] weighted = new double[size];
    Arrays.setAll(weighted, edge -> weighted(edge, weights));
    return new Bottlenecks(nodes(), ends, weighted);
  }
}
