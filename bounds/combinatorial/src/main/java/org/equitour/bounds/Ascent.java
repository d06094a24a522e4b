package org.equitour.bounds;

import java.util.Optional;
import org.equitour.api.search.Run;
import org.equitour.bounds.Relaxation.Outcome;

/**
 * Subgradient ascent on the node weights of a {@link Relaxation} (Held and Karp 1971). As in
 * Valenzuela and Jones (1997), the steps use trees of a sparse graph, and only a tree over all
 * edges counts as proof. Here one ends each of a few stages, and its edges join the sparse graph,
 * which repairs that graph where the weights have begun to exploit its gaps.
 *
 * <p>An instance makes one ascent.
 */
final class Ascent {
  private static final int NEIGHBORS = 5;
  private static final int MOST_STAGES = 12;
  private static final int STAGE_STEPS = 25;

  /** The arc look-ups allowed for the first tree even if the run is over. */
  private static final long GRACE = 40_000_000;

  /** The arc look-ups to spend on the trees that end stages; there is at least one. */
  private static final long PROOF_WORK = 12_000_000;

  /** The first and the last step, in mean edge costs. */
  private static final double FIRST_STEP = 1;

  private static final double LAST_STEP = 0.01;

  /** The share of the last direction that is kept, which damps the zigzag of subgradients. */
  private static final double MOMENTUM = 0.85;

  private final CompleteGraph graph;
  private final Relaxation relaxation;
  private final Run run;
  private final double startProgress;
  private final double[] weights;
  private final double[] direction;
  private double proven = Double.NEGATIVE_INFINITY;
  private boolean finished;

  Ascent(CompleteGraph graph, Relaxation relaxation, Run run) {
    this.graph = graph;
    this.relaxation = relaxation;
    this.run = run;
    startProgress = run.progress();
    weights = new double[relaxation.stops()];
    direction = new double[weights.length];
  }

  /** Returns the best value proven in so many steps; negative infinity if there was no time. */
  double climb(int steps) {
    Optional<Forest> plain = prove(weights, new Patience(run, GRACE));
    if (finished || steps == 0 || run.over()) {
      return proven;
    }
    Patience patience = new Patience(run, 0);
    SparseGraph sparse = nearEdges(patience);
    sparse.add(plain.orElseThrow());
    double meanEdge = proven / weights.length;
    long affordable = Math.min(PROOF_WORK / graph.spanWork(), steps / STAGE_STEPS);
    long stages = Math.max(1, Math.min(MOST_STAGES, affordable));
    double[] best = new double[weights.length];
    double bestValue = Double.NEGATIVE_INFINITY;
    int stage = 1;
    for (int step = 1; !finished && !patience.lostAfter(20L * weights.length); step++) {
      Outcome outcome = relaxation.solve(sparse.span(weights), weights);
      boolean tight = outcome.tight();
      if (outcome.value() > bestValue || tight) {
        bestValue = outcome.value();
        System.arraycopy(weights, 0, best, 0, best.length);
      }
      double done = Math.max((double) step / steps, haste());
      if (done >= 1 || done * stages >= stage || (tight && stage < stages)) {
        prove(best, patience).ifPresent(sparse::add);
        bestValue = Double.NEGATIVE_INFINITY;
        stage = Math.max(stage, (int) (done * stages)) + 1;
        finished |= done >= 1;
      }
      move(outcome.excess(), meanEdge * FIRST_STEP * StrictMath.pow(LAST_STEP / FIRST_STEP, done));
    }
    return proven;
  }

  /**
   * Returns the share of the steps that should be done by now to leave time for the last proof. It
   * is negative at first, so an ascent with time to spare does not depend on the clock.
   */
  private double haste() {
    double spent = (run.progress() - startProgress) / (1 - startProgress);
    return spent < 0.8 ? (spent - 0.3) / 0.5 : 1;
  }

  private Optional<Forest> prove(double[] tried, Patience patience) {
    Optional<Forest> forest = graph.span(tried, patience);
    finished = forest.isEmpty();
    if (forest.isPresent()) {
      Outcome outcome = relaxation.solve(forest.get(), tried);
      proven = Math.max(proven, outcome.value());
      finished = outcome.tight() || proven == Double.POSITIVE_INFINITY;
    }
    return forest;
  }

  private SparseGraph nearEdges(Patience patience) {
    SparseGraph sparse = new SparseGraph(weights.length);
    long work = graph.spanWork() / weights.length;
    for (int stop = 0; stop < weights.length && !patience.lostAfter(work); stop++) {
      for (int other : graph.nearest(stop, NEIGHBORS)) {
        sparse.add(stop, other, graph.cost(stop, other));
      }
    }
    return sparse;
  }

  private void move(int[] excess, double length) {
    for (int stop = 0; stop < weights.length; stop++) {
      direction[stop] = MOMENTUM * direction[stop] + (1 - MOMENTUM) * excess[stop];
      weights[stop] += length * direction[stop];
    }
  }
}
