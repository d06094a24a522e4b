package org.equitour.engine.internal.audit;

import org.equitour.api.search.Network;

/** How far two sums of the same terms may differ, since running totals gather rounding errors. */
final class Tolerance {
  static final double SHARE = 1e-9;

  /** The size of the terms that may have passed through a total, even if it is now near 0. */
  private final double scale;

  Tolerance(Network network) {
    double largest = Double.isFinite(network.missing()) ? network.missing() / 1000 : 0;
    for (int node = 0; node < network.nodes(); node++) {
      double arc = network.stops() == 0 ? 0 : network.travel(0, node);
      largest = Math.max(largest, network.dwell(node) + (arc < network.missing() ? arc : 0));
    }
    scale = largest;
  }

  /** Returns the error allowed in a travel, a workload or an entry of a key. */
  double around(double value) {
    return SHARE * (scale + Math.abs(value));
  }

  boolean same(double claimed, double recomputed) {
    return within(claimed, recomputed, around(recomputed));
  }

  /** Whether a plan is valid is never a matter of rounding. */
  static boolean sameViolation(double claimed, double recomputed) {
    return (claimed == 0) == (recomputed == 0)
        && within(claimed, recomputed, SHARE * (1 + recomputed));
  }

  static boolean within(double claimed, double recomputed, double slack) {
    return claimed == recomputed
        || (Double.isFinite(recomputed) && Math.abs(claimed - recomputed) <= slack);
  }
}
