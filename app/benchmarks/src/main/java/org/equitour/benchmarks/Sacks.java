package org.equitour.benchmarks;

import jakarta.inject.Inject;
import java.util.Optional;
import org.equitour.api.search.Network;
import org.equitour.api.search.Summary;
import org.equitour.api.search.Variant;

/** The least variant on the fast tier, so that what is timed is the shared code around it. */
final class Sacks implements Variant, Summary {
  static final String NAME = "sacks";

  private final Network network;
  private final double room;

  @Inject
  Sacks(Network network) {
    this.network = network;
    room = 2.2 * network.stops() / network.routes();
  }

  private double load(int node) {
    return network.isStop(node) ? 1 + node % 3 : 0;
  }

  @Override
  public double violation(int route, int[] nodes, int count) {
    double load = 0;
    for (int i = 0; i < count; i++) {
      load += load(nodes[i]);
    }
    return Math.max(0, load - room);
  }

  @Override
  public double violation(int route, double[] whole, int at) {
    return Math.max(0, whole[at] - room);
  }

  @Override
  public String explain(int route, int[] nodes, int count) {
    return "it carries over " + room + " sacks";
  }

  @Override
  public Optional<Summary> summary() {
    return Optional.of(this);
  }

  @Override
  public int width() {
    return 1;
  }

  @Override
  public void ofNode(int node, double[] out, int at) {
    out[at] = load(node);
  }

  @Override
  public void join(double[] head, int headAt, int last, int first, double[] tail, int tailAt) {
    head[headAt] += tail[tailAt];
  }
}
