package org.equitour.neighborhoods.moves;

import java.util.Arrays;
import org.equitour.api.search.Neighbors;
import org.equitour.api.search.Network;
import org.equitour.api.search.Solution;

/**
 * The places where a node could be linked to one of its candidates. Each is a near node, and the
 * one beside it whose arc is cut. The ends of routes count as candidates where they are as near as
 * a listed stop, or nearer than one of the node's own links. Reused.
 */
final class NearCuts {
  /** In place of a route: all of them. */
  static final int ANY_ROUTE = -1;

  int count;
  int[] near = new int[0];
  int[] beside = new int[0];

  /** The arc to the near node, less the one that is cut. */
  double[] change = new double[0];

  private final Network network;
  private final Solution solution;
  private final Neighbors neighbors;

  NearCuts(Network network, Solution solution, Neighbors neighbors) {
    this.network = network;
    this.solution = solution;
    this.neighbors = neighbors;
  }

  /** Lists the cuts on a route whose change is below a limit. An end needs a given route. */
  void find(int node, int route, double limit) {
    count = 0;
    double reach = Double.POSITIVE_INFINITY;
    if (network.isStop(node)) {
      int begin = neighbors.begin(node);
      int end = neighbors.end(node);
      double farthest = Math.max(solution.arc(node), solution.arc(solution.previous(node)));
      for (int entry = begin; entry < end; entry++) {
        farthest = Math.max(farthest, neighbors.outward(entry));
        bothSides(neighbors.stop(entry), route, neighbors.outward(entry), limit);
      }
      reach = end - begin + 1 < network.stops() ? farthest : reach;
    } else {
      aroundEnd(node, route, limit);
    }
    int last = route == ANY_ROUTE ? network.routes() - 1 : route;
    for (int on = Math.max(0, route); on <= last; on++) {
      int start = network.start(on);
      double first = network.travel(start, node);
      if (first <= reach || solution.size(on) == 0) {
        add(start, solution.next(start), first - solution.arc(start), limit);
      }
      int before = solution.previous(network.end(on));
      double back = network.travel(node, network.end(on));
      if (back <= reach) {
        add(network.end(on), before, back - solution.arc(before), limit);
      }
    }
  }

  /** An end has no list, so all stops of the route are its candidates. */
  private void aroundEnd(int end, int route, double limit) {
    for (int stop = solution.next(network.start(route));
        network.isStop(stop);
        stop = solution.next(stop)) {
      bothSides(stop, route, network.travel(end, stop), limit);
    }
  }

  private void bothSides(int stop, int route, double cost, double limit) {
    if (route == ANY_ROUTE || solution.routeOf(stop) == route) {
      add(stop, solution.next(stop), cost - solution.arc(stop), limit);
      int before = solution.previous(stop);
      add(stop, before, cost - solution.arc(before), limit);
    }
  }

  private void add(int node, int other, double difference, double limit) {
    if (difference >= limit) {
      return;
    }
    if (count == near.length) {
      near = Arrays.copyOf(near, 2 * count + 32);
      beside = Arrays.copyOf(beside, near.length);
      change = Arrays.copyOf(change, near.length);
    }
    near[count] = node;
    beside[count] = other;
    change[count++] = difference;
  }

  /** Returns the position after which the i-th cut lies. */
  int position(int i) {
    return Math.min(solution.position(near[i]), solution.position(beside[i]));
  }
}
