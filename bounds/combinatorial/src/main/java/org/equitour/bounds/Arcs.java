package org.equitour.bounds;

import java.util.stream.IntStream;
import org.equitour.api.model.DistanceRule;
import org.equitour.api.model.Problem;
import org.equitour.api.model.RadialRule;
import org.equitour.api.model.Workload;
import org.equitour.api.search.Network;
import org.equitour.bounds.ascent.CompleteGraph;
import org.equitour.bounds.ascent.DenseGraph;
import org.equitour.bounds.ascent.SpatialGraph;

/** What arcs add to a workload: 0 where travel does not count, and infinity if they are missing. */
final class Arcs {
  /** Up to this many stops, a k-d tree costs more to set up than it saves. */
  private static final int FEW_STOPS = 200;

  private final Network network;
  private final double missing;
  private final boolean counted;
  private final boolean symmetric;

  Arcs(Network network) {
    this.network = network;
    missing = network.missing();
    counted = network.travelIsWorkload();
    symmetric = network.symmetric();
  }

  /** Returns the cost of an arc between two nodes. */
  double arc(int from, int to) {
    double travel = network.travel(from, to);
    return travel >= missing ? Double.POSITIVE_INFINITY : counted ? travel : 0;
  }

  /** Returns the cost of the arc from one node to another, or of its reverse. */
  double arc(int from, int to, boolean forward) {
    return forward ? arc(from, to) : arc(to, from);
  }

  /** Returns the cost of the cheaper direction between two stops. */
  double edge(int a, int b) {
    return symmetric ? arc(a, b) : Math.min(arc(a, b), arc(b, a));
  }

  /** Returns the edges between some stops, which it numbers from 0. Travel must count. */
  CompleteGraph graph(int[] stops) {
    if (network.rule().orElse(null) instanceof RadialRule rule && stops.length > FEW_STOPS) {
      double speed = speed();
      return new SpatialGraph(
          IntStream.of(stops).mapToObj(network::point).toList(),
          squared -> rule.ofSquared(squared) / speed,
          (a, b) -> network.travel(stops[a], stops[b]),
          new int[0]);
    }
    return new DenseGraph(stops.length, (a, b) -> edge(stops[a], stops[b]));
  }

  /** Returns whether it is known, without a look at the arcs, that no detour is a short cut. */
  boolean metric() {
    return counted
        ? network.rule().map(DistanceRule::metric).orElse(false)
        : missing == Double.POSITIVE_INFINITY;
  }

  /** Returns what the distances of the network's rule are divided by. */
  double speed() {
    Problem problem = network.problem();
    return problem.workload() == Workload.DURATION ? problem.travel().speed().orElse(1) : 1;
  }
}
