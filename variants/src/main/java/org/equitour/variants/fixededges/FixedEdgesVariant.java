package org.equitour.variants.fixededges;

import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.Optional;
import org.equitour.api.UnsuitableException;
import org.equitour.api.model.FixedEdges;
import org.equitour.api.search.Network;
import org.equitour.api.search.Summary;
import org.equitour.api.search.Variant;

/**
 * Requires every plan to travel the problem's {@link FixedEdges}, in either direction. A route is
 * charged 1 for each partner that one of its stops is not next to.
 */
public final class FixedEdgesVariant implements Variant {
  /** Differs from every place, and from an open end. */
  private static final int NONE = Integer.MIN_VALUE;

  private final Network network;

  /** At 2s and 2s + 1, the places that node s must be next to. Only stops have any. */
  private final int[] partners;

  /** Refuses a problem without fixed edges, or with some that no route could travel. */
  @Inject
  public FixedEdgesVariant(Network network) {
    this.network = network;
    partners = new int[2 * network.nodes()];
    Arrays.fill(partners, NONE);
    FixedEdges fixed =
        network
            .problem()
            .attachment(FixedEdges.class)
            .orElseThrow(
                () ->
                    new UnsuitableException(
                        "it has no fixed edges; list them in a FIXED_EDGES_SECTION, or under fixed_edges in JSON"));
    for (FixedEdges.Edge edge : fixed.edges()) {
      int one = placeOf(edge.one());
      int other = placeOf(edge.other());
      if (one == other || (network.stopAt(one) < 0 && network.stopAt(other) < 0)) {
        throw new UnsuitableException(
            "no route can travel the fixed edge from '%s' to '%s'; join a stop to another place"
                .formatted(edge.one(), edge.other()));
      }
      require(one, other);
      require(other, one);
    }
  }

  private int placeOf(String id) {
    int place = network.problem().indexOf(id);
    if (place < 0) {
      throw new UnsuitableException(
          "a fixed edge ends at '%s', which is no place; give a place's id".formatted(id));
    }
    return place;
  }

  private void require(int place, int partner) {
    int stop = network.stopAt(place);
    if (stop < 0 || wants(stop, partner)) {
      return;
    }
    if (wanted(stop) == 2) {
      throw new UnsuitableException(
          "stop '%s' has three fixed edges, but a route gives it two; remove one"
              .formatted(id(place)));
    }
    partners[2 * stop + wanted(stop)] = partner;
  }

  private boolean wants(int node, int place) {
    return partners[2 * node] == place || partners[2 * node + 1] == place;
  }

  private int wanted(int node) {
    return partners[2 * node] == NONE ? 0 : partners[2 * node + 1] == NONE ? 1 : 2;
  }

  private String id(int place) {
    return network.problem().places().get(place).id();
  }

  /** Returns whether the stop at a position of a route lacks its first or second partner. */
  private boolean lacks(int[] nodes, int position, int which) {
    int partner = partners[2 * nodes[position] + which];
    return partner != NONE
        && partner != network.place(nodes[position - 1])
        && partner != network.place(nodes[position + 1]);
  }

  @Override
  public double violation(int route, int[] nodes, int count) {
    int unmet = 0;
    for (int position = 1; position < count - 1; position++) {
      unmet += (lacks(nodes, position, 0) ? 1 : 0) + (lacks(nodes, position, 1) ? 1 : 0);
    }
    return unmet;
  }

  @Override
  public String explain(int route, int[] nodes, int count) {
    for (int position = 1; position < count - 1; position++) {
      for (int which = 0; which < 2; which++) {
        if (lacks(nodes, position, which)) {
          int stop = nodes[position];
          return "stop '%s' is not next to '%s', though a fixed edge joins them"
              .formatted(id(network.place(stop)), id(partners[2 * stop + which]));
        }
      }
    }
    throw new IllegalArgumentException("the route lacks no fixed edge");
  }

  @Override
  public Optional<FixedEdges> fixedEdges() {
    return network.problem().attachment(FixedEdges.class);
  }

  @Override
  public Optional<Summary> summary() {
    return Optional.of(new Unmet());
  }

  /**
   * Counts the partners still wanted. A lone stop meets its depot twice, which must count once; the
   * second entry, the stops less their fixed edges to a start or end, is negative only then.
   */
  private final class Unmet implements Summary {
    @Override
    public int width() {
      return 2;
    }

    @Override
    public void ofNode(int node, double[] out, int at) {
      out[at] = wanted(node);
      out[at + 1] = network.isStop(node) ? 1 : 0;
    }

    @Override
    public void join(double[] head, int headAt, int last, int first, double[] tail, int tailAt) {
      int met =
          (wants(last, network.place(first)) ? 1 : 0) + (wants(first, network.place(last)) ? 1 : 0);
      head[headAt] += tail[tailAt] - met;
      // An edge between stops is wanted by both, and one to a start or end by the stop alone.
      head[headAt + 1] += tail[tailAt + 1] - (met == 1 ? 1 : 0);
    }

    @Override
    public double violation(int route, double[] whole, int at) {
      boolean closed = network.place(network.start(route)) == network.place(network.end(route));
      return whole[at] + (closed && whole[at + 1] < 0 ? 1 : 0);
    }
  }
}
