package org.equitour.toolkit;

import java.util.function.DoubleUnaryOperator;

/**
 * Finds a point's alpha-nearest points (Helsgaun 2000) among all those of a {@link KdTree}. An
 * edge's alpha is its cost less the dearest edge on the path between its ends in a spanning tree.
 * The search skips a subtree if even its box, its least weight and its dearest path give too much.
 *
 * <p>Edges cost what they do in a {@link KdSpanningTree}. An instance serves one thread.
 */
public final class KdAlphaSearch {
  /** The factor on an edge's cost that lets it decide between equal alphas. */
  public static final double TIE_BREAK = 1 + 0x1p-30;

  /** The most leaves that a search opens. Only weights that level most costs make it need more. */
  private static final int MOST_LEAVES = 400;

  private final KdTree tree;
  private final KdBoxes boxes;
  private final DoubleUnaryOperator ofSquared;
  private final Bottlenecks paths;

  // By entry of the tree's order.
  private final double[] xyz;
  private final double[] weight;
  private final int[] position;

  // By subtree: the least weight, and the range of positions among the bottlenecks.
  private final double[] leastWeight;
  private final int[] lowest;
  private final int[] highest;

  private int from;
  private int leavesLeft;

  /** Prepares for any number of searches under one set of weights, and a tree for them. */
  public KdAlphaSearch(
      KdSpanningTree points, DoubleUnaryOperator cost, double[] weights, Bottlenecks paths) {
    tree = points.tree;
    boxes = points.boxes;
    xyz = points.xyz;
    ofSquared = cost;
    this.paths = paths;
    weight = new double[tree.size()];
    position = new int[tree.size()];
    for (int entry = 0; entry < weight.length; entry++) {
      weight[entry] = weights[tree.pointAt(entry)];
      position[entry] = paths.position(tree.pointAt(entry));
    }
    leastWeight = new double[boxes.subtrees()];
    lowest = new int[boxes.subtrees()];
    highest = new int[boxes.subtrees()];
    summarise(1, 0, tree.size());
  }

  private void summarise(int subtree, int low, int high) {
    int middle = (low + high) >>> 1;
    leastWeight[subtree] = weight[middle];
    lowest[subtree] = position[middle];
    highest[subtree] = position[middle];
    if (high - low <= KdTree.LEAF) {
      for (int entry = low; entry < high; entry++) {
        include(subtree, weight[entry], position[entry], position[entry]);
      }
      return;
    }
    summarise(2 * subtree, low, middle);
    summarise(2 * subtree + 1, middle + 1, high);
    for (int child = 2 * subtree; child <= 2 * subtree + 1; child++) {
      include(subtree, leastWeight[child], lowest[child], highest[child]);
    }
  }

  private void include(int subtree, double least, int low, int high) {
    leastWeight[subtree] = Math.min(leastWeight[subtree], least);
    lowest[subtree] = Math.min(lowest[subtree], low);
    highest[subtree] = Math.max(highest[subtree], high);
  }

  /** Offers the other points with the least alpha; none whose path costs negative infinity. */
  public void nearest(int point, Smallest found) {
    from = tree.entryOf(point);
    leavesLeft = MOST_LEAVES;
    searchOutward(1, 0, tree.size(), found);
  }

  /** Searches a subtree that holds the point, whose own side needs no test and comes first. */
  private void searchOutward(int subtree, int low, int high, Smallest found) {
    int middle = (low + high) >>> 1;
    if (high - low <= KdTree.LEAF || from == middle) {
      search(subtree, low, high, found);
      return;
    }
    boolean left = from < middle;
    int own = left ? 2 * subtree : 2 * subtree + 1;
    searchOutward(own, left ? low : middle + 1, left ? middle : high, found);
    if (leastAlpha(own ^ 1) < found.limit()) {
      search(own ^ 1, left ? middle + 1 : low, left ? high : middle, found);
    }
    visit(middle, found);
  }

  private void search(int subtree, int low, int high, Smallest found) {
    if (leavesLeft == 0) {
      return;
    }
    if (high - low <= KdTree.LEAF) {
      leavesLeft--;
      for (int entry = low; entry < high; entry++) {
        visit(entry, found);
      }
      return;
    }
    int middle = (low + high) >>> 1;
    double left = leastAlpha(2 * subtree);
    double right = leastAlpha(2 * subtree + 1);
    if (left <= right && left < found.limit()) {
      search(2 * subtree, low, middle, found);
    }
    if (right < found.limit()) {
      search(2 * subtree + 1, middle + 1, high, found);
    }
    if (left > right && left < found.limit()) {
      search(2 * subtree, low, middle, found);
    }
    visit(middle, found);
  }

  private double leastAlpha(int subtree) {
    double squared =
        boxes.squaredDistance(subtree, xyz[3 * from], xyz[3 * from + 1], xyz[3 * from + 2]);
    return alpha(squared, leastWeight[subtree], lowest[subtree], highest[subtree]);
  }

  private void visit(int to, Smallest found) {
    if (to != from) {
      double dx = xyz[3 * from] - xyz[3 * to];
      double dy = xyz[3 * from + 1] - xyz[3 * to + 1];
      double dz = xyz[3 * from + 2] - xyz[3 * to + 2];
      double squared = dx * dx + dy * dy + dz * dz;
      found.offer(tree.pointAt(to), alpha(squared, weight[to], position[to], position[to]));
    }
  }

  private double alpha(double squared, double otherWeight, int low, int high) {
    double cost = ofSquared.applyAsDouble(squared) + (weight[from] + otherWeight);
    int own = position[from];
    return TIE_BREAK * cost - paths.across(Math.min(low, own), Math.max(high, own));
  }
}
