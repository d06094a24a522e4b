package org.equitour.neighborhoods.linked;

import org.equitour.api.search.Network;
import org.equitour.api.search.Variant;

/** The easy tier: writes the route out for the variant, in time linear in its length. */
final class WholeRouteJudge implements Judge {
  private final Variant variant;
  private final int[] nodes;
  private int count;

  WholeRouteJudge(Variant variant, Network network) {
    this.variant = variant;
    nodes = new int[network.stops() + 2];
  }

  @Override
  public void begin(int start) {
    nodes[0] = start;
    count = 1;
  }

  @Override
  public void add(int node) {
    nodes[count++] = node;
  }

  @Override
  public double violation(int route) {
    return variant.violation(route, nodes, count);
  }

  @Override
  public double workload(int route, double plain) {
    return variant.workload(route, nodes, count, plain);
  }
}
