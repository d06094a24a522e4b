package org.equitour.bounds.ascent;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.equitour.api.model.Point;
import org.equitour.toolkit.Bottlenecks;
import org.equitour.toolkit.KdAlphaSearch;
import org.equitour.toolkit.KdSpanningTree;
import org.equitour.toolkit.KdTree;

/** Points whose costs grow with the straight line, so a k-d tree rules out most edges unseen. */
public final class SpatialGraph implements CompleteGraph {
  /** About as many arc look-ups as take the time that a tree needs for each node. */
  private static final long WORK_PER_NODE = 300;

  /** The work between two of the k-d tree's questions whether to stop. */
  private static final long WORK_PER_QUESTION = 30_000;

  private final int size;
  private final KdSpanningTree trees;
  private final DoubleUnaryOperator ofSquared;
  private final Costs costs;

  /**
   * Takes embedded points.
   *
   * @param ofSquared the cost for the square of a straight line
   * @param costs the same by node, but for the fixed edges
   * @param fixedEnds the two ends of each fixed edge in turn
   */
  public SpatialGraph(
      List<Point> points, DoubleUnaryOperator ofSquared, Costs costs, int[] fixedEnds) {
    size = points.size();
    trees = new KdSpanningTree(new KdTree(points), fixedEnds);
    this.ofSquared = ofSquared;
    this.costs = costs;
  }

  @Override
  public int nodes() {
    return size;
  }

  @Override
  public Optional<Forest> span(double[] weights, Patience patience) {
    Forest forest = new Forest(size);
    // Without weights only the order of the edges matters, and squared lengths have the same.
    boolean plain = Arrays.stream(weights).allMatch(weight -> weight == 0);
    boolean complete =
        trees.span(
            plain ? DoubleUnaryOperator.identity() : ofSquared,
            weights,
            () -> patience.lostAfter(WORK_PER_QUESTION),
            (a, b) -> forest.add(a, b, cost(a, b)));
    return complete ? Optional.of(forest) : Optional.empty();
  }

  @Override
  public long spanWork() {
    return WORK_PER_NODE * size;
  }

  @Override
  public AlphaSearch alphaSearch(double[] weights, Bottlenecks paths) {
    return new KdAlphaSearch(trees, ofSquared, weights, paths)::nearest;
  }

  @Override
  public double cost(int a, int b) {
    return costs.between(a, b);
  }
}
