package org.equitour.neighborhoods.sequential;

import java.util.Arrays;
import org.equitour.api.search.Move;
import org.equitour.api.search.Network;
import org.equitour.api.search.Quota;
import org.equitour.api.search.Solution;
import org.equitour.neighborhoods.fleet.VehicleKinds;

/**
 * All routes in one array, with running loads that tell in constant time whether a move keeps the
 * quota (Irnich, Funke and Gruenert 2006, sections 4.1 and 4.8). Scans speak in its positions, from
 * 1; the edge at a position leads to the next one.
 *
 * <p>Each route has a start and an end of its own, and no edge between routes. So no piece wraps
 * round, and there are no cycles to splice after a move. Locked routes are left out, and so are
 * idle vehicles beyond those that one move can use.
 */
final class GiantTour {
  /** The position of a node that is left out. */
  static final int ABSENT = 0;

  /** Three cuts can put two idle vehicles to use. */
  private static final int SPARE = 2;

  final Solution solution;
  final Network network;
  final NeighborLists lists;

  /** By position. */
  final int[] node;

  final int[] route;

  /** The cost of each edge; negative infinity where there is none, so that no gain comes of it. */
  final double[] arc;

  /** By node. */
  final int[] position;

  /** The last position. */
  int length;

  private final Quota quota;
  private final int stops;
  private final int[] kind;
  private final int[] idle;

  /** By position: the load from the route's start up to and including it. */
  private final double[] load;

  /** By position, in pairs: the stops of its route before it, and after it. */
  private final int[] beyond;

  /** By route. */
  private final double[] total;

  private final double[] excess;

  /** The positions of each depot's copies form a list: its first, and the next after each. */
  private final int[] firstCopy;

  private final int[] nextCopy;

  GiantTour(Network network, Quota quota, NeighborLists lists, Solution solution) {
    this.network = network;
    this.quota = quota;
    this.lists = lists;
    this.solution = solution;
    stops = network.stops();
    kind = VehicleKinds.of(network.problem().fleet());
    idle = new int[kind.length];
    node = new int[network.nodes() + 2];
    route = new int[node.length];
    arc = new double[node.length];
    load = new double[node.length];
    beyond = new int[2 * node.length];
    nextCopy = new int[node.length];
    position = new int[network.nodes()];
    total = new double[kind.length];
    excess = new double[kind.length];
    firstCopy = new int[lists.depots()];
    node[0] = network.end(0);
    arc[0] = Double.NEGATIVE_INFINITY;
  }

  /** Reads the solution's routes, in linear time. */
  void rebuild() {
    Arrays.fill(position, ABSENT);
    Arrays.fill(firstCopy, ABSENT);
    Arrays.fill(idle, 0);
    length = 0;
    for (int r = 0; r < kind.length; r++) {
      if (!solution.locked(r) && (solution.size(r) > 0 || idle[kind[r]]++ < SPARE)) {
        append(r);
      }
    }
  }

  private void append(int r) {
    double sum = 0;
    int end = network.end(r);
    int size = solution.size(r);
    for (int at = network.start(r), local = 0; ; at = solution.next(at), local++) {
      node[++length] = at;
      position[at] = length;
      route[length] = r;
      beyond[2 * length] = Math.max(0, local - 1);
      beyond[2 * length + 1] = Math.max(0, size - local);
      if (at < stops) {
        sum += quota.amount(at);
      } else {
        int depot = lists.site(at) - stops;
        nextCopy[length] = firstCopy[depot];
        firstCopy[depot] = length;
      }
      load[length] = sum;
      if (at == end) {
        break;
      }
      arc[length] = solution.arc(at);
    }
    arc[length] = Double.NEGATIVE_INFINITY;
    total[r] = sum;
    excess[r] = quota.violation(r, sum);
  }

  boolean isStop(int at) {
    return node[at] < stops;
  }

  /** Returns the cost between the nodes at two positions. */
  double cost(int from, int to) {
    return network.travel(node[from], node[to]);
  }

  /** Returns the cost of the edge from a position in the direction -1 or 1, as in {@link #arc}. */
  double edge(int at, int direction) {
    return arc[at + (direction >> 1)];
  }

  /** Returns how many stops follow a position on its route, in the direction -1 or 1. */
  int stopsBeyond(int at, int direction) {
    return beyond[2 * at + 1 + (direction >> 1)];
  }

  /** Returns whether two positions hold the same stop, or copies of the same depot. */
  boolean same(int a, int b) {
    return lists.site(node[a]) == lists.site(node[b]);
  }

  int start(int r) {
    return position[network.start(r)];
  }

  int end(int r) {
    return position[network.end(r)];
  }

  /** Returns a position as its route counts it. */
  int local(int at) {
    return at - start(route[at]);
  }

  /** Returns the position of a depot's first copy, or {@link #ABSENT}. */
  int firstCopy(int depot) {
    return firstCopy[depot];
  }

  int nextCopy(int at) {
    return nextCopy[at];
  }

  /** Returns the load of a route up to the edge at a position. */
  double head(int at) {
    return load[at];
  }

  /** Returns the load of a route after the edge at a position. */
  double tail(int at) {
    return total[route[at]] - load[at];
  }

  /** Returns the load of the stops from one position to a later one of the same route. */
  double load(int first, int last) {
    return load[last] - load[first - 1];
  }

  /** Returns whether a route keeps the quota with this load, or breaks it no more than now. */
  boolean holds(int r, double sum) {
    return quota.violation(r, sum) <= excess[r];
  }

  /** Returns whether an amount may pass from one route to another. */
  boolean mayShift(int from, int to, double amount) {
    return from == to || (holds(to, total[to] + amount) && holds(from, total[from] - amount));
  }

  /** Returns whether each route of a move {@link #holds} its pieces. */
  boolean holds(Move move) {
    for (int k = 0; k < move.routes() && move.routes() > 1; k++) {
      double sum = 0;
      for (int piece = move.firstPiece(k); piece < move.firstPiece(k + 1); piece++) {
        int start = start(move.source(piece));
        int from = start + move.from(piece);
        int to = start + move.to(piece);
        sum += load(Math.min(from, to), Math.max(from, to));
      }
      if (!holds(move.route(k), sum)) {
        return false;
      }
    }
    return true;
  }
}
