package org.equitour.engine.internal.audit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.equitour.api.search.Move;
import org.equitour.api.search.Network;
import org.equitour.api.search.Solution;

/**
 * What a solution must hold after the edits made to it, kept in plain arrays. An edit that no
 * solution could make is a {@link Finding} against the caller.
 */
final class Shadow {
  private final Rules rules;
  private final Network network;
  private final int[] routeOf;
  private final int[] position;
  private Recount plan;
  private Recount committed;

  Shadow(Rules rules) {
    this.rules = rules;
    network = rules.network;
    routeOf = new int[network.nodes()];
    position = new int[network.nodes()];
    Arrays.fill(routeOf, Solution.UNROUTED);
    plan = rules.recount(new int[network.routes()][0]);
    committed = plan;
    plan.all().forEach(this::index);
  }

  Recount plan() {
    return plan;
  }

  Recount committed() {
    return committed;
  }

  void become(Recount next) {
    List<Measured> changed = next.changedSince(plan);
    for (Measured route : changed) {
      for (int node : plan.get(route.route).nodes) {
        routeOf[node] = Solution.UNROUTED;
      }
    }
    changed.forEach(this::index);
    plan = next;
  }

  private void index(Measured route) {
    for (int at = 0; at < route.nodes.length; at++) {
      routeOf[route.nodes[at]] = route.route;
      position[route.nodes[at]] = at;
    }
  }

  void commit() {
    rules.requireAllowed(plan);
    committed = plan;
  }

  void requireCommitted() {
    if (!plan.changedSince(committed).isEmpty()) {
      throw new Finding("leaves edits that are neither committed nor rolled back")
          .with("edits", rules.ids.move(committed, plan));
    }
  }

  int route(int route) {
    if (route < 0 || route >= plan.routes()) {
      throw new Finding("names route %d, but there are %d".formatted(route, plan.routes()));
    }
    return route;
  }

  int routeOf(int node) {
    if (node < 0 || node >= routeOf.length) {
      throw new Finding("names node %d, but there are %d".formatted(node, routeOf.length));
    }
    return routeOf[node];
  }

  int position(int node) {
    if (routeOf(node) == Solution.UNROUTED) {
      throw new Finding("takes " + rules.ids.node(node) + " to be routed, but it is not");
    }
    return position[node];
  }

  int nodeAt(int route, int at) {
    if (at < 0 || at > plan.size(route(route)) + 1) {
      throw new Finding("steps beyond the start or the end of a route")
          .with("position", at)
          .with("on", rules.ids.route(route, plan.get(route(route)).nodes));
    }
    return plan.nodeAt(route(route), at);
  }

  /** Returns the node so many steps after a routed one. */
  int beside(int node, int steps) {
    int at = position(node);
    return nodeAt(routeOf[node], at + steps);
  }

  Recount without(int stop) {
    int at = position(stop);
    if (!network.isStop(stop)) {
      throw new Finding("removes " + rules.ids.node(stop));
    }
    int[] nodes = plan.get(routeOf[stop]).nodes;
    int[] stops = Arrays.copyOfRange(nodes, 1, nodes.length - 2);
    System.arraycopy(nodes, at + 1, stops, at - 1, stops.length - at + 1);
    return plan.with(rules.measure(routeOf[stop], stops));
  }

  Recount with(int stop, int after) {
    if (routeOf(stop) != Solution.UNROUTED) {
      throw new Finding("inserts " + rules.ids.node(stop) + ", which is on a route already");
    }
    int at = position(beside(after, 1)) - 1;
    int[] nodes = plan.get(routeOf[after]).nodes;
    int[] stops = Arrays.copyOfRange(nodes, 1, nodes.length);
    System.arraycopy(nodes, at + 1, stops, at + 1, stops.length - at - 1);
    stops[at] = stop;
    return plan.with(rules.measure(routeOf[after], stops));
  }

  Recount after(Move move) {
    BitSet left = new BitSet();
    BitSet rebuilt = new BitSet();
    for (int k = 0; k < move.routes(); k++) {
      if (rebuilt.get(route(move.route(k)))) {
        throw malformed(move, "rebuilds " + rules.ids.route(move.route(k)) + " twice");
      }
      rebuilt.set(move.route(k));
      for (int at = 1; at <= plan.size(move.route(k)); at++) {
        left.set(plan.nodeAt(move.route(k), at));
      }
    }
    Recount result = plan;
    for (int k = 0; k < move.routes(); k++) {
      result = result.with(rules.measure(move.route(k), take(move, k, rebuilt, left)));
    }
    if (!left.isEmpty()) {
      throw malformed(move, "loses " + rules.ids.node(left.nextSetBit(0)));
    }
    return result;
  }

  /** Returns the stops of a move's k-th route, and strikes them from those that are left. */
  private int[] take(Move move, int k, BitSet rebuilt, BitSet left) {
    int[] stops = new int[left.cardinality()];
    int count = 0;
    for (int piece = move.firstPiece(k); piece < move.firstPiece(k + 1); piece++) {
      int source = route(move.source(piece));
      int from = move.from(piece);
      int to = move.to(piece);
      if (!rebuilt.get(source)) {
        throw malformed(move, "takes from " + rules.ids.route(source) + " without rebuilding it");
      } else if (Math.min(from, to) < 1 || Math.max(from, to) > plan.size(source)) {
        throw malformed(move, "has a piece outside the positions 1 to " + plan.size(source));
      }
      for (int step = 0; step <= Math.abs(to - from); step++) {
        int stop = plan.nodeAt(source, from < to ? from + step : from - step);
        if (!left.get(stop)) {
          throw malformed(move, "holds " + rules.ids.node(stop) + " twice");
        }
        left.clear(stop);
        stops[count++] = stop;
      }
    }
    return Arrays.copyOf(stops, count);
  }

  /** Shows the move as the calls that describe it, since it stands for no routes. */
  private static Finding malformed(Move move, String fault) {
    StringBuilder calls = new StringBuilder("clear()");
    for (int k = 0; k < move.routes(); k++) {
      calls.append(".rebuild(").append(move.route(k)).append(')');
      for (int piece = move.firstPiece(k); piece < move.firstPiece(k + 1); piece++) {
        int from = move.from(piece);
        int to = move.to(piece);
        calls.append(
            ".add%s(%d, %d, %d)"
                .formatted(
                    from > to ? "Reversed" : "",
                    move.source(piece),
                    Math.min(from, to),
                    Math.max(from, to)));
      }
    }
    return new Finding("describes a move that " + fault).with("move", calls);
  }
}
