package org.equitour.neighborhoods.linked;

import org.equitour.api.search.Network;
import org.equitour.api.search.Quota;
import org.equitour.api.search.Summary;

/** A quota as a summary of one number, for a problem that has more than one. */
record QuotaSummary(Quota quota, Network network) implements Summary {
  @Override
  public int width() {
    return 1;
  }

  @Override
  public void ofNode(int node, double[] out, int at) {
    out[at] = network.isStop(node) ? quota.amount(node) : 0;
  }

  @Override
  public void join(double[] head, int headAt, int last, int first, double[] tail, int tailAt) {
    head[headAt] += tail[tailAt];
  }

  @Override
  public double violation(int route, double[] whole, int at) {
    return quota.violation(route, whole[at]);
  }
}
