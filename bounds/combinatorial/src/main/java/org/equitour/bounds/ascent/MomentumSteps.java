package org.equitour.bounds.ascent;

import java.util.Arrays;

/**
 * Steps that shrink on a fixed schedule, with {@link Strides} of their own for each node and for
 * each of the {@link Clusters}.
 */
final class MomentumSteps implements StepRule {
  /** With fewer steps the first one is shorter than 1, as there is no time to undo its harm. */
  private static final double FULL_SCHEDULE = 400;

  /** The length of the last step of a long schedule. */
  private static final double LAST_STEP = 0.002;

  /** Above 1, the steps stay long for longer than in a geometric series. */
  private static final double BEND = 1.4;

  /** A cluster's first reach, as a share of its moat. */
  private static final double MOAT_SHARE = 0.25;

  /** The moving average spans this share of the schedule, and at most so many steps. */
  private static final double MEMORY = 0.1;

  private static final int LONGEST_MEMORY = 20;

  private static final int REVIEWS = 20;
  private static final int FEWEST_STEPS_TO_REVIEW = 12;

  private final int steps;
  private final Clusters clusters;
  private final Strides ofNodes;
  private final Strides ofClusters;
  private final int[] clusterExcess;
  private final double[] clusterShifts;
  private int step;

  // The steps since the last review, and the share of the schedule that was done then.
  private int unreviewed;
  private double reviewed;

  /** Takes the minimum spanning forest without weights. */
  MomentumSteps(Forest tree, double typicalEdge, int steps) {
    this.steps = steps;
    clusters = new Clusters(tree);
    ofNodes = new Strides(firstReach(tree, typicalEdge));
    ofClusters = new Strides(Arrays.stream(clusters.moats()).map(m -> MOAT_SHARE * m).toArray());
    clusterExcess = new int[ofClusters.size()];
    clusterShifts = new double[ofClusters.size()];
  }

  /** Returns for each node the mean of a typical edge and of its own edges in the tree. */
  static double[] firstReach(Forest tree, double typicalEdge) {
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
    // The number of all steps, which haste may have cut.
    double total = step / done;
    double first = Math.min(1, total / FULL_SCHEDULE);
    double last = Math.min(first, Math.max(LAST_STEP, 1 / total));
    double length = first * StrictMath.pow(last / first, StrictMath.pow(done, BEND));
    double fresh = 1 / Math.max(2, Math.min(LONGEST_MEMORY, MEMORY * total));
    ofNodes.move(weights, at.excess, length, fresh);
    clusters.gather(at.excess, clusterExcess);
    Arrays.fill(clusterShifts, 0);
    ofClusters.move(clusterShifts, clusterExcess, length, fresh);
    clusters.spread(clusterShifts, weights);
    if (++unreviewed >= FEWEST_STEPS_TO_REVIEW && done >= reviewed + 1.0 / REVIEWS) {
      ofNodes.review(unreviewed);
      ofClusters.review(unreviewed);
      unreviewed = 0;
      reviewed = done;
    }
    return done;
  }

  @Override
  public boolean readsValues() {
    return false;
  }
}
