package org.equitour.bounds.tour;

import java.util.Arrays;
import org.equitour.bounds.ascent.Forest;
import org.equitour.toolkit.tour.Vicinity;

/**
 * Helsgaun's (2000, section 4.1) 1-tree: a minimum spanning tree of all nodes, and the second edge
 * of the leaf for which that edge is longest. The leaf is chosen by its near edges. Only its second
 * edge is then sought among all, which is enough for a valid bound.
 */
final class LeafTree implements OneTree {
  private static final int NEIGHBORS = 8;

  private final FreeCities cities;
  private final int[][] near;
  private final int[] all;

  /** The sum of each node's neighbours in the tree, which for a leaf is its only one. */
  private final int[] attached;

  private int special;
  private int second;

  LeafTree(FreeCities cities) {
    this.cities = cities;
    Vicinity vicinity = Vicinity.of(cities.tsp().cities());
    near = new int[cities.size()][];
    Arrays.setAll(near, node -> cities.nodes(vicinity.around(cities.city(node), NEIGHBORS, 0)));
    all = new int[cities.size()];
    Arrays.setAll(all, node -> node);
    attached = new int[cities.size()];
  }

  @Override
  public double solve(Forest forest, double[] weights, int[] degree) {
    if (forest.trees() > 1) {
      return Double.POSITIVE_INFINITY;
    }
    double length = forest.tally(degree);
    Arrays.fill(attached, 0);
    for (int edge = 0; edge < forest.edges(); edge++) {
      attached[forest.first(edge)] += forest.second(edge);
      attached[forest.second(edge)] += forest.first(edge);
    }
    double longest = Double.NEGATIVE_INFINITY;
    for (int node = 0; node < degree.length; node++) {
      double weighted = degree[node] == 1 ? secondEdge(node, near[node], weights) : longest;
      if (weighted > longest) {
        longest = weighted;
        special = node;
      }
    }
    if (secondEdge(special, all, weights) == Double.POSITIVE_INFINITY) {
      return Double.POSITIVE_INFINITY;
    }
    degree[special]++;
    degree[second]++;
    return length + cities.cost(special, second);
  }

  /** Returns the weighted cost of a leaf's cheapest further edge, and notes its other end. */
  private double secondEdge(int leaf, int[] others, double[] weights) {
    double least = Double.POSITIVE_INFINITY;
    for (int other : others) {
      double weighted = cities.cost(leaf, other) + weights[other];
      if (weighted < least && other != leaf && other != attached[leaf]) {
        least = weighted;
        second = other;
      }
    }
    return least + weights[leaf];
  }

  @Override
  public int special() {
    return special;
  }

  @Override
  public int first() {
    return attached[special];
  }

  @Override
  public int second() {
    return second;
  }
}
