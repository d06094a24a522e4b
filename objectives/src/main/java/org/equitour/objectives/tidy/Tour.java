package org.equitour.objectives.tidy;

import java.util.Arrays;
import java.util.List;
import org.equitour.api.model.Fleet;
import org.equitour.api.search.Network;
import org.equitour.api.search.Score;
import org.equitour.api.search.Variant;

/** One vehicle's route, measured as a whole. Its nodes never change. */
final class Tour {
  final int route;

  /** From the start to the end. */
  final int[] nodes;

  final double travel;
  final double workload;
  final boolean valid;

  /** Whether the thorough search for a shorter order has found none. */
  boolean verified;

  Tour(Network network, List<Variant> variants, int route, int[] nodes) {
    this.route = route;
    this.nodes = nodes;
    Fleet fleet = network.problem().fleet();
    boolean allowed = size() >= fleet.minStops(route) && size() <= fleet.maxStops(route);
    double arcs = 0;
    double dwell = 0;
    for (int at = 1; at < nodes.length; at++) {
      arcs += network.travel(nodes[at - 1], nodes[at]);
      dwell += network.dwell(nodes[at]);
      allowed &= at > size() || network.mayServe(route, nodes[at]);
    }
    double work = dwell + (network.travelIsWorkload() ? arcs : 0);
    allowed &= arcs < network.missing();
    for (Variant variant : variants) {
      allowed = allowed && variant.violation(route, nodes, nodes.length) == 0;
      work = allowed && size() > 0 ? variant.workload(route, nodes, nodes.length, work) : work;
    }
    travel = arcs;
    workload = work;
    valid = allowed;
  }

  int size() {
    return nodes.length - 2;
  }

  int[] stops() {
    return Arrays.copyOfRange(nodes, 1, nodes.length - 1);
  }

  /**
   * Returns whether this is valid, and has less workload than another, or as much and less travel.
   */
  boolean shorterThan(Tour other) {
    return valid
        && new Score(0, workload, travel).betterThan(new Score(0, other.workload, other.travel));
  }
}
