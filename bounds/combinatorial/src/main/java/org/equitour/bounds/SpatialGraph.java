package org.equitour.bounds;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.equitour.api.model.RadialRule;
import org.equitour.api.search.Network;
import org.equitour.toolkit.KdSpanningTree;
import org.equitour.toolkit.KdTree;

/** Stops under a {@link RadialRule}, where a k-d tree rules out most edges unseen. */
final class SpatialGraph implements CompleteGraph {
  /** About as many arc look-ups as take the time that a tree needs for each stop. */
  private static final long WORK_PER_STOP = 300;

  /** The work between two of the k-d tree's questions whether to stop. */
  private static final long WORK_PER_QUESTION = 30_000;

  private final Network network;
  private final KdTree points;
  private final KdSpanningTree trees;
  private final DoubleUnaryOperator ofSquared;

  SpatialGraph(Network network, RadialRule rule) {
    this.network = network;
    points = new KdTree(IntStream.range(0, network.stops()).mapToObj(network::point).toList());
    trees = new KdSpanningTree(points);
    double speed = new Arcs(network).speed();
    ofSquared = squared -> rule.ofSquared(squared) / speed;
  }

  @Override
  public Optional<Forest> span(double[] weights, Patience patience) {
    Forest forest = new Forest(network.stops());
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
    return WORK_PER_STOP * network.stops();
  }

  @Override
  public int[] nearest(int stop, int count) {
    return points.nearest(stop, count);
  }

  @Override
  public double cost(int a, int b) {
    return network.travel(a, b);
  }
}
