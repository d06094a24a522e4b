package org.equitour.bounds.ascent;

/** Steps that shrink geometrically, along a moving average of the subgradients. */
public final class MomentumSteps implements StepRule {
  private final double first = 1;
  private final double last = 0.003;
  private final double momentum = 0.9;
  private final double cl = 0.1;
  private final double local = 0;

  private final int steps;
  private final Clusters clusters;
  private final double[] direction;
  private final double[] reach;
  private int step;

  /** Takes the minimum spanning forest without weights, and the number of steps. */
  public MomentumSteps(Forest tree, int steps) {
    this.steps = steps;
    clusters = new Clusters(tree);
    direction = new double[tree.nodes()];
    reach = new double[tree.nodes()];
    int[] degree = new int[tree.nodes()];
    double mean = tree.tally(degree) / tree.nodes();
    for (int edge = 0; edge < tree.edges(); edge++) {
      double cost = Math.max(0, tree.cost(edge));
      reach[tree.first(edge)] += cost;
      reach[tree.second(edge)] += cost;
    }
    for (int node = 0; node < reach.length; node++) {
      reach[node] = (1 - local) * mean + local * reach[node] / Math.max(1, degree[node]);
    }
  }

  @Override
  public double move(double[] weights, Subgradient at, double haste) {
    double done = Math.max((double) ++step / steps, haste);
    double length = first * StrictMath.pow(last / first, done);
    int[] excess = at.excess;
    for (int node = 0; node < weights.length; node++) {
      direction[node] = momentum * direction[node] + (1 - momentum) * excess[node];
      weights[node] += length * reach[node] * direction[node];
    }
    clusters.move(weights, direction, cl * length);
    return done;
  }

  @Override
  public boolean readsValues() {
    return false;
  }
}
