package org.equitour.bounds.ascent;

import java.util.Optional;
import org.equitour.toolkit.Smallest;

/**
 * Subgradient ascent on the node weights of a {@link Relaxation} (Held and Karp 1971). As in
 * Valenzuela and Jones (1997), the steps use trees of a sparse graph, and only a tree over all
 * edges counts as proof. Here one ends each of a few stages. Its edges and the alpha-nearest ones
 * (Helsgaun 2000) then join the sparse graph, which repairs that graph where the weights have begun
 * to exploit its gaps.
 *
 * <p>An instance makes one ascent.
 */
public final class Ascent {
  /** The alpha-nearest edges of each node that join the sparse graph: at first, and at a repair. */
  private static final int FIRST_NEIGHBORS = 6;

  private static final int LATER_NEIGHBORS = 5;

  /** One step in so many looks beyond the active edges of the sparse graph. */
  private static final int SWEEP = 1;

  /** The work of a step in arc look-ups, for each node and for each edge. */
  private static final int STEP_WORK = 3;

  private final CompleteGraph graph;
  private final Patience patience;
  private final Subgradient at;
  private final SparseGraph sparse;
  private double bound = Double.NEGATIVE_INFINITY;
  private double[] provenWeights;
  private Forest provenTree;
  private boolean finished;

  /** Prepares an ascent, whose first tree has the grace of this patience. */
  public Ascent(CompleteGraph graph, Relaxation relaxation, Patience patience) {
    this.graph = graph;
    this.patience = patience;
    at = new Subgradient(relaxation, graph.nodes());
    sparse = new SparseGraph(graph.nodes());
    provenWeights = new double[graph.nodes()];
    provenTree = new Forest(graph.nodes());
  }

  /** Finds the tree without weights, and returns whether to {@link #climb} from there. */
  public boolean begin() {
    prove(provenWeights);
    return !finished && !patience.lostWithoutGrace();
  }

  /** Adds an edge to the sparse graph. */
  public void suggest(int a, int b) {
    sparse.add(a, b, graph.cost(a, b));
  }

  /** Follows a rule to its end, which comes sooner if the run is short. */
  public void climb(StepRule rule, int stages) {
    double[] weights = new double[graph.nodes()];
    double[] best = weights.clone();
    double bestValue = Double.NEGATIVE_INFINITY;
    repair(provenTree, weights, FIRST_NEIGHBORS);
    int stage = 1;
    for (int step = 0; !finished; step++) {
      boolean all = rule.readsValues() || step % SWEEP == 0;
      if (patience.lostAfter((long) STEP_WORK * (weights.length + sparse.edges(all)))) {
        return;
      }
      double value = at.evaluate(sparse.span(weights, all), weights);
      boolean tight = at.norm == 0;
      if (all && (value > bestValue || tight)) {
        bestValue = value;
        System.arraycopy(weights, 0, best, 0, best.length);
      }
      if (tight && !all) {
        step = -1;
        continue;
      }
      double done = tight ? 0 : rule.move(weights, at, haste());
      if (tight || done * stages >= stage) {
        Optional<Forest> tree = prove(best);
        int known = sparse.edges(true);
        finished |= done >= 1 || (tight && at.reaches(value));
        if (!finished) {
          sparse.add(tree.orElseThrow());
          if (bestValue - at.value() > 1e-5 * bound) {
            repair(tree.orElseThrow(), best, LATER_NEIGHBORS);
          }
          finished = tight && sparse.edges(true) == known;
        }
        bestValue = Double.NEGATIVE_INFINITY;
        stage = Math.max(stage, (int) (done * stages) + 1);
        step = -1;
      }
    }
  }

  /**
   * Returns the share of the steps that should be done by now to leave time for the last proof. It
   * is negative at first, so an ascent with time to spare does not depend on the clock.
   */
  private double haste() {
    double spent = patience.spent();
    return spent < 0.8 ? (spent - 0.3) / 0.5 : 1;
  }

  private Optional<Forest> prove(double[] weights) {
    Optional<Forest> tree = graph.span(weights, patience);
    finished = tree.isEmpty();
    if (tree.isPresent()) {
      if (at.evaluate(tree.get(), weights) > bound) {
        bound = at.value();
        provenWeights = weights.clone();
        provenTree = tree.get();
      }
      finished = at.norm == 0 || bound == Double.POSITIVE_INFINITY;
    }
    return tree;
  }

  private void repair(Forest tree, double[] weights, int neighbors) {
    sparse.add(tree);
    CompleteGraph.AlphaSearch search = graph.alphaSearch(weights, tree.bottlenecks(weights));
    Smallest found = new Smallest(neighbors);
    long work = 2 * graph.spanWork() / weights.length;
    for (int node = 0; node < weights.length && !patience.lostAfter(work); node++) {
      found.clear();
      search.nearest(node, found);
      for (int rank = 0; rank < found.size(); rank++) {
        suggest(node, found.item(rank));
      }
    }
  }

  /** Returns the best value that is proven; negative infinity if there was no time for any. */
  public double bound() {
    return bound;
  }

  /** Returns the weights that prove the bound. Leave them unchanged. */
  public double[] weights() {
    return provenWeights;
  }

  /** Returns the minimum spanning forest of all edges under those weights, if there is a bound. */
  public Forest tree() {
    return provenTree;
  }
}
