package org.equitour.engine.internal.audit;

import java.util.Arrays;
import java.util.List;
import org.equitour.api.model.Fleet;
import org.equitour.api.search.Network;

/** One route, measured arc by arc and judged whole by each variant. Immutable. */
public final class Measured {
  final int route;

  /** From the start to the end. */
  final int[] nodes;

  /** The sum of the arcs' costs, forbidden ones included. */
  final double length;

  final double travel;
  final double plainWorkload;
  final double workload;
  final double violation;

  /** A stop that the route may not serve, or -1. */
  final int barred;

  Measured(Network network, List<VariantAudit> variants, int route, int[] nodes) {
    this.route = route;
    this.nodes = nodes;
    Fleet fleet = network.problem().fleet();
    double broken =
        Math.max(0, fleet.minStops(route) - size()) + Math.max(0, size() - fleet.maxStops(route));
    double all = 0;
    double usable = 0;
    double dwell = 0;
    int stranger = -1;
    for (int at = 1; at < nodes.length; at++) {
      double arc = network.travel(nodes[at - 1], nodes[at]);
      all += arc;
      if (arc < network.missing()) {
        usable += arc;
      } else {
        broken++;
      }
      if (at <= size()) {
        dwell += network.dwell(nodes[at]);
        stranger = network.mayServe(route, nodes[at]) ? stranger : nodes[at];
      }
    }
    length = all;
    travel = usable;
    barred = stranger;
    plainWorkload = dwell + (network.travelIsWorkload() ? travel : 0);
    double work = plainWorkload;
    for (VariantAudit variant : variants) {
      broken += variant.violation(route, nodes);
      work = size() == 0 ? 0 : variant.workload(route, nodes, work);
    }
    workload = work;
    violation = broken;
  }

  int size() {
    return nodes.length - 2;
  }

  int[] stops() {
    return Arrays.copyOfRange(nodes, 1, nodes.length - 1);
  }

  /** Returns whether the route breaks none of the rules that it can be judged by alone. */
  public boolean valid() {
    return violation == 0 && barred < 0;
  }
}
