package org.equitour.bounds;

import jakarta.inject.Inject;
import java.util.stream.IntStream;
import org.equitour.api.Setting;
import org.equitour.api.model.DistanceRule;
import org.equitour.api.model.RadialRule;
import org.equitour.api.search.Bound;
import org.equitour.api.search.Network;
import org.equitour.api.search.Objective;
import org.equitour.api.search.Run;
import org.equitour.bounds.ascent.Ascent;
import org.equitour.bounds.ascent.CompleteGraph;
import org.equitour.bounds.ascent.Patience;
import org.equitour.bounds.ascent.Relaxation;
import org.equitour.bounds.ascent.Schedule;

/**
 * Bounds the total workload by the dwell of all stops plus the travel that an {@link Ascent}
 * proves, and the longest route by that total's share among the most routes that can have stops.
 */
final class OneTreeBound implements Bound {
  /** The most steps times stops at an effort of 1. */
  private static final double STEP_WORK = 1.5e6;

  /** Fewer steps are not worth the sparse graph and the second tree. */
  private static final int FEWEST_STEPS = 30;

  /** The most arc look-ups in a tree for a rule that is not radial, at an effort of 1. */
  private static final double DENSE_WORK = 6e7;

  /** Up to this many stops, the bound is quick enough to wait for. */
  private static final int FEW_STOPS = 200;

  /** Above this many stops, even one tree takes too long to begin once the time is up. */
  private static final int MANY_STOPS = 20_000;

  /** The arc look-ups allowed for the first tree even if the run is over. */
  private static final long GRACE = 40_000_000;

  /** The arc look-ups to spend on the trees that end stages; there is at least one. */
  private static final long PROOF_WORK = 12_000_000;

  private static final int MOST_STAGES = 12;
  private static final int STAGE_STEPS = 25;

  record Settings(
      @Setting(
              value = "1",
              doc = "Scales the number of ascent steps; 0 gives the plain tree",
              min = 0,
              max = 10_000)
          double effort) {}

  private final Network network;
  private final Objective objective;
  private final double effort;

  @Inject
  OneTreeBound(Network network, Objective objective, Settings settings) {
    this.network = network;
    this.objective = objective;
    effort = settings.effort();
  }

  @Override
  public boolean slow() {
    return network.travelIsWorkload() && network.stops() > FEW_STOPS;
  }

  @Override
  public double compute(Run run) {
    RouteCount routes = RouteCount.of(network.problem().fleet(), network.stops());
    if (!routes.feasible()) {
      return Double.POSITIVE_INFINITY;
    }
    if (network.stops() == 0) {
      return objective.atLeast(0, 0);
    }
    double travel = network.travelIsWorkload() ? Math.max(0, travel(routes, run)) : 0;
    if (travel == Double.POSITIVE_INFINITY) {
      return travel;
    }
    double dwell = IntStream.range(0, network.stops()).mapToDouble(network::dwell).sum();
    if (WholeWorkloads.proven(network, run)) {
      double total = dwell + Math.ceil(travel);
      return objective.atLeast(total, Math.ceil(total / routes.most()));
    }
    return objective.atLeast(dwell + travel, (dwell + travel) / routes.most());
  }

  private double travel(RouteCount routes, Run run) {
    if (network.stops() > MANY_STOPS && run.over()) {
      return 0;
    }
    DistanceRule rule = network.rule().orElse(null);
    CompleteGraph graph = new Arcs(network).graph(IntStream.range(0, network.stops()).toArray());
    boolean quadratic = rule != null && !(rule instanceof RadialRule);
    if (quadratic && graph.spanWork() > DENSE_WORK * Math.max(1, effort)) {
      return 0;
    }
    Crews crews = new Crews(network);
    Relaxation relaxation =
        new FleetTree(
            TerminalEdges.of(network, crews, true),
            TerminalEdges.of(network, crews, false),
            routes);
    Ascent ascent = new Ascent(graph, relaxation, new Patience(run, GRACE));
    int steps = steps();
    if (ascent.begin() && steps > 0) {
      long affordable = Math.min(PROOF_WORK / graph.spanWork(), steps / STAGE_STEPS);
      int stages = (int) Math.max(1, Math.min(MOST_STAGES, affordable));
      ascent.climb(Schedule.MOMENTUM, steps, steps / stages + 1);
    }
    return ascent.bound();
  }

  /** A few hundred steps gain nearly all there is; large problems get fewer, to stay quick. */
  private int steps() {
    int stops = network.stops();
    int steps = (int) (effort * Math.min(Math.min(100 + stops, 500), STEP_WORK / stops));
    return steps < FEWEST_STEPS ? 0 : steps;
  }
}
