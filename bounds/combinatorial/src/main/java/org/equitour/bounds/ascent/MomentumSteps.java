package org.equitour.bounds.ascent;

import java.util.Arrays;

/**
 * Steps that shrink on a fixed schedule, with {@link Strides} of their own for each node and for
 * each of the {@link Clusters}.
 */
final class MomentumSteps implements StepRule {
  /** The length of the last step; the first is 1. */
  private static final double LAST_STEP = 0.002;

  /** Above 1, the steps stay long for longer than in a geometric series. */
  private static final double BEND = 1.4;

  /** A cluster's first reach, as a share of its moat. */
  private static final double MOAT_SHARE = 0.25;

  private static final int REVIEWS = 20;
  private static final int FEWEST_STEPS_TO_REVIEW = 15;

  private final int steps;
  private final int stepsToReview;
  private final Clusters clusters;
  private final Strides ofNodes;
  private final Strides ofClusters;
  private final int[] clusterExcess;
  private final double[] clusterShifts;
  private int step;

  /** Takes the minimum spanning forest without weights. */
  MomentumSteps(Forest tree, double typicalEdge, int steps) {
    this.steps = steps;
    stepsToReview = Math.max(FEWEST_STEPS_TO_REVIEW, steps / REVIEWS);
    clusters = new Clusters(tree);
    ofNodes = new Strides(firstReach(tree, typicalEdge));
    ofClusters = new Strides(Arrays.stream(clusters.moats()).map(m -> MOAT_SHARE * m).toArray());
    clusterExcess = new int[ofClusters.size()];
    clusterShifts = new double[ofClusters.size()];
  }

  /** Returns for each node the mean of a typical edge and of its own edges in the tree. */
  private static double[] firstReach(Forest tree, double typicalEdge) {
    double[] reach = new double[tree.nodes()];
    int[] degree = new int[tree.nodes()];
    for (int edge = 0; edge < tree.edges(); edge++) {
      if (tree.cost(edge) != CompleteGraph.FIXED) {
        for (int end : new int[] {tree.first(edge), tree.second(edge)}) {
          reach[end] += tree.cost(edge);
          degree[end]++;
        }
      }
    }
    Arrays.setAll(reach, node -> (typicalEdge + reach[node] / Math.max(1, degree[node])) / 2);
    return reach;
  }

  @Override
  public double move(double[] weights, Subgradient at, double haste) {
    double done = Math.max((double) ++step / steps, haste);
    double length = StrictMath.pow(LAST_STEP, StrictMath.pow(done, BEND));
    ofNodes.move(weights, at.excess, length);
    clusters.gather(at.excess, clusterExcess);
    Arrays.fill(clusterShifts, 0);
    ofClusters.move(clusterShifts, clusterExcess, length);
    clusters.spread(clusterShifts, weights);
    if (step % stepsToReview == 0) {
      ofNodes.review(stepsToReview);
      ofClusters.review(stepsToReview);
    }
    return done;
  }

  @Override
  public boolean readsValues() {
    return false;
  }
}
