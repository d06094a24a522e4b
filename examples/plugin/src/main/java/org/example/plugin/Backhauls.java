package org.example.plugin;

import jakarta.inject.Inject;
import java.util.Optional;
import org.equitour.api.UnsuitableException;
import org.equitour.api.model.Place;
import org.equitour.api.search.Network;
import org.equitour.api.search.Summary;
import org.equitour.api.search.Variant;

/** On each route all deliveries come before any pickup. Each one that comes later counts 1. */
final class Backhauls implements Variant {
  /** The value that marks a stop as a pickup, if it is above 0. A table's column gives it. */
  static final String PICKUP = "pickup";

  private final Network network;
  private final boolean[] pickup;

  @Inject
  Backhauls(Network network) {
    if (network.problem().places().stream().noneMatch(at -> at.values().containsKey(PICKUP))) {
      throw new UnsuitableException("no stop is marked; add a column 'pickup' with 1 or 0");
    }
    this.network = network;
    pickup = new boolean[network.nodes()];
    for (int stop = 0; stop < network.stops(); stop++) {
      pickup[stop] = place(stop).values().getOrDefault(PICKUP, 0.0) > 0;
    }
  }

  private Place place(int stop) {
    return network.problem().places().get(network.place(stop));
  }

  @Override
  public double violation(int route, int[] nodes, int count) {
    int late = 0;
    boolean loaded = false;
    for (int at = 1; at < count - 1; at++) {
      loaded |= pickup[nodes[at]];
      late += loaded && !pickup[nodes[at]] ? 1 : 0;
    }
    return late;
  }

  @Override
  public String explain(int route, int[] nodes, int count) {
    int at = 1;
    while (!pickup[nodes[at]] || pickup[nodes[at + 1]]) {
      at++;
    }
    return "the pickup '%s' comes before the delivery '%s'"
        .formatted(place(nodes[at]).id(), place(nodes[at + 1]).id());
  }

  @Override
  public Optional<Summary> summary() {
    return Optional.of(new Counts());
  }

  /** A piece of a route is three counts: pickups, deliveries, and deliveries after a pickup. */
  private final class Counts implements Summary {
    private static final int PICKUPS = 0;
    private static final int DELIVERIES = 1;
    private static final int LATE = 2;

    @Override
    public int width() {
      return 3;
    }

    @Override
    public void ofNode(int node, double[] out, int at) {
      out[at + PICKUPS] = pickup[node] ? 1 : 0;
      out[at + DELIVERIES] = network.isStop(node) && !pickup[node] ? 1 : 0;
      out[at + LATE] = 0;
    }

    @Override
    public void join(double[] head, int headAt, int last, int first, double[] tail, int tailAt) {
      boolean loaded = head[headAt + PICKUPS] > 0;
      head[headAt + LATE] += tail[tailAt + (loaded ? DELIVERIES : LATE)];
      head[headAt + PICKUPS] += tail[tailAt + PICKUPS];
      head[headAt + DELIVERIES] += tail[tailAt + DELIVERIES];
    }

    @Override
    public double violation(int route, double[] whole, int at) {
      return whole[at + LATE];
    }
  }
}
