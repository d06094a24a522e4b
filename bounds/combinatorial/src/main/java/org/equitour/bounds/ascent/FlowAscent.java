package org.equitour.bounds.ascent;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * An {@link Ascent} for routes of which so many must enter each of some nested {@link Ring}s. It
 * moves {@link Heights} along with the weights, and the rings may change between its stages. No k-d
 * tree can search edges that are discounted by heights, so a proof looks at all of them.
 *
 * <p>Rings are given from the farthest. The last holds all nodes and all routes.
 */
public final class FlowAscent {
  /** A relaxation whose structures are a forest less some edges, plus edges to the terminals. */
  public interface Cover extends Relaxation {
    /** Returns the edges of the forest that the last structure left out, in rising order. */
    int[] cut();
  }

  /**
   * The nodes' edges to the terminals, all finite.
   *
   * @param order the nodes from far to near
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Terminals(double[] startCost, double[] endCost, int[] order) {}

  /** The alpha-nearest edges of each node that join the sparse graph: at first, and at a repair. */
  private static final int FIRST_NEIGHBORS = 8;

  private static final int LATER_NEIGHBORS = 5;

  /** One step in so many looks beyond the active edges of the sparse graph. */
  private static final int SWEEP = 5;

  /** The work of a step in arc look-ups, for each node and for each edge. */
  private static final int STEP_WORK = 8;

  /** The share by which a sparse value may exceed its proof at first. It falls to 0 by the end. */
  private static final double TOLERANCE = 1e-3;

  private final CompleteGraph graph;
  private final Terminals terminals;
  private final Patience patience;
  private final double[] startCost;
  private final double[] endCost;
  private final Cover cover;
  private final Subgradient at;
  private final SparseGraph sparse;
  private final double[] weights;
  private final Heights heights;
  private final StepRule rule;

  /** The share of the schedule that is done. */
  private double done;

  // The last proof: its heights, and its value without their climb.
  private double[] provenHeights;
  private double proven = Double.NEGATIVE_INFINITY;

  private FlowAscent(
      CompleteGraph graph,
      Terminals terminals,
      BiFunction<double[], double[], Cover> covers,
      Forest plain,
      int steps,
      Patience patience) {
    int nodes = graph.nodes();
    this.graph = graph;
    this.terminals = terminals;
    this.patience = patience;
    startCost = terminals.startCost().clone();
    endCost = terminals.endCost().clone();
    cover = covers.apply(startCost, endCost);
    at = new Subgradient(cover, nodes);
    weights = new double[nodes];
    provenHeights = new double[nodes];
    double[] radius = new double[nodes];
    Arrays.setAll(radius, node -> (startCost[node] + endCost[node]) / 2);
    double typicalEdge = (plain.tally(new int[nodes]) + radius[terminals.order()[0]]) / nodes;
    rule = new MomentumSteps(plain, typicalEdge, steps);
    heights = new Heights(terminals.order(), radius, MomentumSteps.firstReach(plain, typicalEdge));
    sparse = new SparseGraph(nodes);
    sparse.discountBy(heights.of);
    learn(plain);
    widen(graph, plain, weights, FIRST_NEIGHBORS);
  }

  /**
   * Prepares an ascent of so many steps, unless patience runs out.
   *
   * @param covers makes the relaxation for start and end costs, which it must read at each solve
   */
  public static Optional<FlowAscent> begin(
      CompleteGraph graph,
      Terminals terminals,
      BiFunction<double[], double[], Cover> covers,
      int steps,
      Patience patience) {
    return graph
        .span(new double[graph.nodes()], patience)
        .map(plain -> new FlowAscent(graph, terminals, covers, plain, steps, patience));
  }

  /** Returns the share of the schedule that is done; 1 also once patience has run out. */
  public double done() {
    return patience.lostAfter(0) ? 1 : Math.min(1, done);
  }

  /**
   * Follows a share of the schedule, and proves its best weights and heights.
   *
   * @return their value on the sparse graph, which proves nothing
   */
  public double stage(List<Ring> rings, double share) {
    double until = Math.min(1, done + share);
    double hoped = Double.NEGATIVE_INFINITY;
    double[] bestWeights = weights.clone();
    double[] bestHeights = heights.of.clone();
    for (int step = 0; done < until; step++) {
      boolean all = step % SWEEP == 0;
      if (patience.lostAfter((long) STEP_WORK * (weights.length + sparse.edges(all)))) {
        break;
      }
      Forest tree = sparse.span(weights, all);
      double value = evaluate(tree, weights, heights.of) + heights.climb(heights.of, rings);
      if (value == Double.POSITIVE_INFINITY) {
        done = 1;
        return value;
      } else if (all && value > hoped) {
        hoped = value;
        System.arraycopy(weights, 0, bestWeights, 0, weights.length);
        System.arraycopy(heights.of, 0, bestHeights, 0, weights.length);
      }
      heights.move(tree, cover.cut(), at.excess, done);
      done = rule.move(weights, at, Ascent.haste(patience));
    }
    prove(bestWeights, bestHeights, rings, hoped);
    return hoped;
  }

  /** Finds the tree over all edges, and repairs the sparse graph if that has misled. */
  private void prove(double[] tried, double[] lifted, List<Ring> rings, double hoped) {
    CompleteGraph discounted =
        new DenseGraph(graph.nodes(), (a, b) -> graph.cost(a, b) - Math.abs(lifted[a] - lifted[b]));
    Forest tree = discounted.span(tried, patience).orElse(null);
    if (tree == null) {
      return;
    }
    // The discounts are no part of the magnitude that the subgradient's own margin is a share of.
    double highest = Arrays.stream(lifted).map(Math::abs).max().orElse(0);
    double margin = 16 * Math.pow(lifted.length + 8.0, 2) * Math.ulp(highest);
    proven = evaluate(tree, tried, lifted) - margin;
    provenHeights = lifted;
    learn(tree);
    if (done < 1 && hoped - bound(rings) > TOLERANCE * (1 - done) * hoped) {
      widen(discounted, tree, tried, LATER_NEIGHBORS);
    }
  }

  /** Returns the least travel that the last proof gives for any rings of the same routes. */
  public double bound(List<Ring> rings) {
    return proven + heights.climb(provenHeights, rings);
  }

  private double evaluate(Forest tree, double[] tried, double[] lifted) {
    for (int node = 0; node < lifted.length; node++) {
      startCost[node] = terminals.startCost()[node] - lifted[node];
      endCost[node] = terminals.endCost()[node] - lifted[node];
    }
    return at.evaluate(tree, tried);
  }

  private void learn(Forest tree) {
    for (int edge = 0; edge < tree.edges(); edge++) {
      suggest(tree.first(edge), tree.second(edge));
    }
  }

  private void suggest(int a, int b) {
    sparse.add(a, b, graph.cost(a, b));
  }

  private void widen(CompleteGraph costs, Forest tree, double[] tried, int neighbors) {
    Ascent.alphaNearest(costs, tree, tried, neighbors, patience, this::suggest);
  }
}
