package org.equitour.exact.fair;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.equitour.api.exact.Node;
import org.equitour.api.exact.Row;
import org.equitour.toolkit.MinCut;

/**
 * Separates the rows "a vehicle crosses the border of a set of stops at least twice as often as it
 * visits one of them". There is a cut for each stop, since one global minimum cut can miss some.
 */
final class Subtours {
  private static final double VIOLATED = 0.02;
  private static final double ZERO = 1e-7;

  private final Tours tours;
  private final int depot;
  private final MinCut graph;

  Subtours(Tours tours) {
    this.tours = tours;
    depot = tours.terms().stops;
    graph = new MinCut(depot + 1);
  }

  void separate(Node node) {
    for (int route = 0; route < tours.terms().routes; route++) {
      double[] visits = new double[depot];
      for (int stop = 0; stop < depot; stop++) {
        visits[stop] = node.value(tours.visit(route, stop));
      }
      loadSupport(node, route, visits);
      cutSets(node, route, visits);
    }
  }

  /** Also cuts off the sets of two stops, where an edge is used more than one of its ends. */
  private void loadSupport(Node node, int route, double[] visits) {
    graph.clear();
    for (int a = 0; a < depot; a++) {
      for (int b = a + 1; b <= depot && visits[a] > ZERO; b++) {
        double flow = value(node, route, a, b) + value(node, route, b, a);
        if (flow > ZERO) {
          graph.add(a, b, flow, flow);
        }
        if (b < depot && flow > Math.min(visits[a], visits[b]) + VIOLATED) {
          node.cut(inside(route, new int[] {a, b}, visits[a] > visits[b] ? a : b));
        }
      }
    }
  }

  private double value(Node node, int route, int from, int to) {
    int variable = tours.edge(route, from, to);
    return variable == Tours.NONE ? 0 : node.value(variable);
  }

  private void cutSets(Node node, int route, double[] visits) {
    boolean[] covered = new boolean[depot];
    int[] mostVisitedFirst =
        IntStream.range(0, depot)
            .filter(stop -> visits[stop] > VIOLATED)
            .boxed()
            .sorted(Comparator.comparingDouble(stop -> -visits[stop]))
            .mapToInt(stop -> stop)
            .toArray();
    for (int stop : mostVisitedFirst) {
      double enough = 2 * (visits[stop] - VIOLATED);
      if (!covered[stop] && graph.between(stop, depot, enough) < enough) {
        int[] set = IntStream.range(0, depot).filter(graph::onSourceSide).toArray();
        for (int member : set) {
          covered[member] = true;
        }
        if (set.length > 2) {
          node.cut(2 * set.length <= depot ? inside(route, set, stop) : outside(route, stop));
        }
      }
    }
  }

  /** The degree rows turn the cut into x(E(S)) <= y(S) - y(stop), which has fewer terms. */
  private Row inside(int route, int[] set, int stop) {
    Row row = Row.atMost(0);
    for (int a : set) {
      if (a != stop) {
        row.add(a == depot ? tours.used(route) : tours.visit(route, a), -1);
      }
      for (int b : set) {
        tours.addEdge(row, route, a, b);
      }
    }
    return row;
  }

  /** The same over the rest T of the nodes, depot included: x(E(T)) <= y(T) - y(stop). */
  private Row outside(int route, int stop) {
    int[] rest = IntStream.rangeClosed(0, depot).filter(a -> !graph.onSourceSide(a)).toArray();
    return inside(route, rest, stop).add(tours.visit(route, stop), 1);
  }
}
