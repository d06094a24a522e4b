package org.equitour.bounds.ascent;

import it.unimi.dsi.fastutil.ints.IntIntBiConsumer;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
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
  private static final int SWEEP = 5;

  /** The work of a step in arc look-ups, for each node and for each edge. */
  private static final int STEP_WORK = 3;

  /** The share by which a sparse value may exceed its proof at first. It falls to 0 by the end. */
  private static final double TOLERANCE = 1e-3;

  /** The random pairs that tell the scale of the costs. */
  private static final int SAMPLE = 100;

  private final CompleteGraph graph;
  private final Patience patience;
  private final Subgradient at;
  private final SparseGraph sparse;
  private double bound = Double.NEGATIVE_INFINITY;
  private double[] provenWeights;
  private Forest provenTree;

  /** The share of the schedule that is done. */
  private double done;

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
    return prove(provenWeights).isPresent() && !settled() && !patience.lostWithoutGrace();
  }

  /** Adds an edge to the sparse graph. */
  public void suggest(int a, int b) {
    sparse.add(a, b, graph.cost(a, b));
  }

  /**
   * Follows a schedule to its end, which comes sooner if the run is short. Stages grow longer as
   * long as the proofs bear out the sparse graph.
   *
   * @param shortestStage the fewest steps between two proofs
   */
  public void climb(Schedule schedule, int steps, long shortestStage) {
    follow(schedule.start(this, typicalEdge(), steps), steps, shortestStage);
  }

  /** As {@link #climb}, but from some weights if they prove more than none do. */
  public void climbFrom(double[] weights, Schedule schedule, int steps, long shortestStage) {
    StepRule rule = schedule.start(this, typicalEdge(), steps);
    sparse.add(provenTree);
    if (prove(weights).isPresent() && !settled()) {
      follow(rule, steps, shortestStage);
    }
  }

  private void follow(StepRule rule, int steps, long shortestStage) {
    double[] weights = provenWeights.clone();
    double[] best = weights.clone();
    sparse.add(provenTree);
    widen(provenTree, weights, FIRST_NEIGHBORS);
    long length = shortestStage;
    while (true) {
      double hoped = stage(rule, length, weights, best);
      boolean tight = at.norm == 0;
      Optional<Forest> tree = patience.lostAfter(0) ? Optional.empty() : prove(best);
      if (tree.isEmpty() || settled() || done >= 1 || (tight && at.reaches(hoped))) {
        return;
      }
      int known = sparse.edges(true);
      sparse.add(tree.get());
      boolean misled = hoped - at.value() > TOLERANCE * (1 - done) * (1 - done) * Math.abs(hoped);
      if (misled) {
        widen(tree.get(), best, LATER_NEIGHBORS);
      }
      if (tight && sparse.edges(true) == known) {
        return;
      }
      length = Math.max(shortestStage, misled ? length / 2 : Math.min(3 * length, steps / 2));
    }
  }

  /**
   * Returns the mean edge of the plain tree. Where many edges are free that says too little, so it
   * is at least what it would be among uniform points whose random pairs lie as far apart.
   */
  private double typicalEdge() {
    int nodes = graph.nodes();
    SplittableRandom random = new SplittableRandom(0);
    double[] sample =
        DoubleStream.generate(() -> graph.cost(random.nextInt(nodes), random.nextInt(nodes)))
            .limit(SAMPLE)
            .filter(cost -> cost > 0 && Double.isFinite(cost))
            .sorted()
            .toArray();
    double median = sample.length == 0 ? 0 : sample[sample.length / 2];
    double mean =
        IntStream.range(0, provenTree.edges())
            .mapToDouble(provenTree::cost)
            .filter(Double::isFinite)
            .average()
            .orElse(0);
    double typical = Math.max(mean, median / Math.sqrt(nodes));
    return typical > 0 ? typical : bound / nodes;
  }

  /** Takes some steps, and returns their best value, whose weights it copies. */
  private double stage(StepRule rule, long length, double[] weights, double[] best) {
    double bestValue = Double.NEGATIVE_INFINITY;
    // A tour among the active edges ends nothing before the other edges have had their say.
    for (long step = 0; (step < length || at.norm == 0) && done < 1; step++) {
      boolean all = rule.readsValues() || step % SWEEP == 0 || at.norm == 0;
      if (patience.lostAfter((long) STEP_WORK * (weights.length + sparse.edges(all)))) {
        break;
      }
      double value = at.evaluate(sparse.span(weights, all), weights);
      if (all && (value > bestValue || at.norm == 0)) {
        bestValue = value;
        System.arraycopy(weights, 0, best, 0, best.length);
      }
      if (at.norm > 0) {
        done = rule.move(weights, at, haste(patience));
      } else if (all) {
        break;
      }
    }
    return bestValue;
  }

  /**
   * Returns the share of the steps that should be done by now to leave time for the last proof. It
   * is negative at first, so an ascent with time to spare does not depend on the clock.
   */
  static double haste(Patience patience) {
    double spent = patience.spent();
    return spent < 0.8 ? (spent - 0.3) / 0.5 : 1;
  }

  private Optional<Forest> prove(double[] weights) {
    Optional<Forest> tree = graph.span(weights, patience);
    if (tree.isPresent() && at.evaluate(tree.get(), weights) > bound) {
      bound = at.value();
      provenWeights = weights.clone();
      provenTree = tree.get();
    }
    return tree;
  }

  /** Returns whether the last proof has shown that no weights give more. */
  private boolean settled() {
    return at.norm == 0 || bound == Double.POSITIVE_INFINITY;
  }

  private void widen(Forest tree, double[] weights, int neighbors) {
    alphaNearest(graph, tree, weights, neighbors, patience, this::suggest);
  }

  /** Passes on each node's alpha-nearest edges, given the tree of all edges under some weights. */
  static void alphaNearest(
      CompleteGraph graph,
      Forest tree,
      double[] weights,
      int neighbors,
      Patience patience,
      IntIntBiConsumer edges) {
    CompleteGraph.AlphaSearch search = graph.alphaSearch(weights, tree.bottlenecks(weights));
    Smallest found = new Smallest(neighbors);
    long work = 2 * graph.spanWork() / weights.length;
    for (int node = 0; node < weights.length && !patience.lostAfter(work); node++) {
      found.clear();
      search.nearest(node, found);
      for (int rank = 0; rank < found.size(); rank++) {
        edges.accept(node, found.item(rank));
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
