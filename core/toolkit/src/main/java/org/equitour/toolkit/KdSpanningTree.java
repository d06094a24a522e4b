package org.equitour.toolkit;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleUnaryOperator;

/**
 * Exact minimum spanning trees over all pairs of the points of a {@link KdTree}, in linear memory
 * and typically O(n log n) time. In each of Boruvka's rounds every component takes its cheapest way
 * out; the search for it skips subtrees that lie inside the component or too far away.
 *
 * <p>An edge costs a function of its squared length plus the weights of its two ends. An instance
 * holds working state, so it serves one thread.
 */
public final class KdSpanningTree {
  private static final int MIXED = -1;

  /** Takes the edges of a tree. */
  public interface Edges {
    /** Takes an edge between two points. */
    void add(int a, int b);
  }

  final KdTree tree;
  private final int size;
  private final int[] fixedEnds;

  // By entry of the tree's order, so that a leaf's points are adjacent in memory.
  final double[] xyz;
  private final double[] weight;
  private final int[] component;

  // By subtree: the root is 1, and the children of s are 2s and 2s + 1.
  final KdBoxes boxes;
  private final double[] leastWeight;
  private final int[] owner;

  private DoubleUnaryOperator ofSquared = DoubleUnaryOperator.identity();
  private double limit;
  private int found;

  /** Prepares for any number of trees over these points. */
  public KdSpanningTree(KdTree tree) {
    this(tree, new int[0]);
  }

  /** As above, for trees that must hold some edges, given by the two ends of each in turn. */
  public KdSpanningTree(KdTree tree, int[] fixedEnds) {
    this.fixedEnds = fixedEnds.clone();
    this.tree = tree;
    size = tree.size();
    xyz = new double[3 * size];
    for (int i = 0; i < xyz.length; i++) {
      xyz[i] = tree.coordinate(tree.pointAt(i / 3), i % 3);
    }
    weight = new double[size];
    component = new int[size];
    boxes = new KdBoxes(tree);
    int subtrees = boxes.subtrees();
    leastWeight = new double[subtrees];
    owner = new int[subtrees];
  }

  /**
   * Finds a minimum spanning tree.
   *
   * @param cost a finite cost for each squared length, which never falls as that grows
   * @param weights what each point adds to the cost of its edges; may be negative
   * @param stop asked once in about a thousand searches
   * @return false if it was stopped, after only some of the edges
   */
  public boolean span(
      DoubleUnaryOperator cost, double[] weights, BooleanSupplier stop, Edges edges) {
    ofSquared = cost;
    for (int entry = 0; entry < size; entry++) {
      weight[entry] = weights[tree.pointAt(entry)];
    }
    UnionFind sets = new UnionFind(size);
    Exits exits = new Exits();
    int parts = size;
    for (int i = 0; i < fixedEnds.length; i += 2) {
      if (sets.union(tree.entryOf(fixedEnds[i]), tree.entryOf(fixedEnds[i + 1]))) {
        edges.add(fixedEnds[i], fixedEnds[i + 1]);
        parts--;
      }
    }
    while (parts > 1) {
      for (int entry = 0; entry < size; entry++) {
        component[entry] = sets.find(entry);
      }
      summarise(1, 0, size);
      exits.reuse();
      for (int entry = 0; entry < size; entry++) {
        if (entry % 1024 == 1023 && stop.getAsBoolean()) {
          return false;
        }
        exits.improve(entry);
      }
      for (int root = 0; root < size; root++) {
        int from = exits.exit[root];
        // Exits can only close a cycle if they cost the same, so any one of it may be left out.
        if (component[root] == root && sets.union(from, exits.partner[from])) {
          edges.add(tree.pointAt(from), tree.pointAt(exits.partner[from]));
          parts--;
        }
      }
    }
    return true;
  }

  /** The cheapest ways out of components. What is learnt about an entry outlasts the round. */
  private final class Exits {
    /** The other end of each entry's cheapest way out, or the entry itself if that is unknown. */
    final int[] partner = new int[size];

    /** What an entry's way out costs at least; exact if its partner is in another component. */
    final double[] atLeast = new double[size];

    final int[] exit = new int[size];
    final double[] exitCost = new double[size];

    Exits() {
      Arrays.setAll(partner, entry -> entry);
      Arrays.fill(atLeast, Double.NEGATIVE_INFINITY);
    }

    void reuse() {
      Arrays.fill(exitCost, Double.POSITIVE_INFINITY);
      for (int entry = 0; entry < size; entry++) {
        int own = component[entry];
        if (component[partner[entry]] != own && atLeast[entry] < exitCost[own]) {
          exit[own] = entry;
          exitCost[own] = atLeast[entry];
        }
      }
    }

    void improve(int entry) {
      int own = component[entry];
      if (atLeast[entry] < exitCost[own]) {
        limit = exitCost[own];
        found = entry;
        searchOutward(1, 0, size, entry);
        partner[entry] = found;
        atLeast[entry] = limit;
        if (found != entry) {
          exit[own] = entry;
          exitCost[own] = limit;
        }
      }
    }
  }

  private void summarise(int subtree, int low, int high) {
    int middle = (low + high) >>> 1;
    int sole = component[middle];
    double least = weight[middle];
    if (high - low <= KdTree.LEAF) {
      for (int entry = low; entry < high; entry++) {
        sole = component[entry] == sole ? sole : MIXED;
        least = Math.min(least, weight[entry]);
      }
    } else {
      int left = 2 * subtree;
      summarise(left, low, middle);
      summarise(left + 1, middle + 1, high);
      sole = owner[left] == sole && owner[left + 1] == sole ? sole : MIXED;
      least = Math.min(least, Math.min(leastWeight[left], leastWeight[left + 1]));
    }
    owner[subtree] = sole;
    leastWeight[subtree] = least;
  }

  /** Searches a subtree that holds the entry, whose own side needs no test and comes first. */
  private void searchOutward(int subtree, int low, int high, int from) {
    int middle = (low + high) >>> 1;
    if (owner[subtree] == component[from]) {
      return;
    }
    if (high - low <= KdTree.LEAF || from == middle) {
      search(subtree, low, high, from);
      return;
    }
    boolean left = from < middle;
    int own = left ? 2 * subtree : 2 * subtree + 1;
    searchOutward(own, left ? low : middle + 1, left ? middle : high, from);
    if (leastCost(own ^ 1, from) < limit) {
      search(own ^ 1, left ? middle + 1 : low, left ? high : middle, from);
    }
    visit(middle, from);
  }

  private void search(int subtree, int low, int high, int from) {
    if (high - low <= KdTree.LEAF) {
      for (int entry = low; entry < high; entry++) {
        visit(entry, from);
      }
      return;
    }
    int middle = (low + high) >>> 1;
    double left = leastCost(2 * subtree, from);
    double right = leastCost(2 * subtree + 1, from);
    if (left <= right && left < limit) {
      search(2 * subtree, low, middle, from);
    }
    if (right < limit) {
      search(2 * subtree + 1, middle + 1, high, from);
    }
    if (left > right && left < limit) {
      search(2 * subtree, low, middle, from);
    }
    visit(middle, from);
  }

  private double leastCost(int subtree, int from) {
    if (owner[subtree] == component[from]) {
      return Double.POSITIVE_INFINITY;
    }
    double dx = boxes.outside(subtree, 0, xyz[3 * from]);
    double dy = boxes.outside(subtree, 1, xyz[3 * from + 1]);
    double dz = boxes.outside(subtree, 2, xyz[3 * from + 2]);
    return cost(dx, dy, dz, weight[from] + leastWeight[subtree]);
  }

  private void visit(int to, int from) {
    if (component[to] != component[from]) {
      double cost =
          cost(
              xyz[3 * from] - xyz[3 * to],
              xyz[3 * from + 1] - xyz[3 * to + 1],
              xyz[3 * from + 2] - xyz[3 * to + 2],
              weight[from] + weight[to]);
      if (cost < limit) {
        limit = cost;
        found = to;
      }
    }
  }

  private double cost(double dx, double dy, double dz, double weights) {
    return ofSquared.applyAsDouble(dx * dx + dy * dy + dz * dz) + weights;
  }
}
