package org.equitour.bounds.tour;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.stream.IntStream;
import org.equitour.bounds.assignment.Hungarian;

/**
 * The duals of the cheapest arborescence toward a root (Edmonds 1967), in O(n^2) time and space.
 * Every set of nodes without the root must be left, so its cheapest way out is paid in any case.
 */
final class CutDuals {
  /** Some nodes, and for every other node what is still unpaid of their cheapest arc to it. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Group(int label, double[] unpaid) {}

  /** The label of a node that is in no group yet, and of one that reaches the root at no cost. */
  private static final int NEW = -1;

  private static final int ROOTED = -2;

  private final Hungarian.Costs costs;
  private final int[] labels;
  private final double[] paid;
  private double total;

  /** Takes the costs of arcs from rows to columns. */
  CutDuals(int size, Hungarian.Costs costs, int root) {
    this.costs = costs;
    paid = new double[size];
    labels = new int[size];
    Arrays.fill(labels, NEW);
    labels[root] = ROOTED;
    for (int node = 0; node < size; node++) {
      if (labels[node] == NEW) {
        leadToRoot(node);
      }
    }
  }

  /** Follows the cheapest arcs, and shrinks each cycle of them to a group. */
  private void leadToRoot(int start) {
    Deque<Group> path = new ArrayDeque<>();
    for (int node = start; node != NEW && labels[node] != ROOTED; node = leave(path.element())) {
      if (labels[node] == NEW) {
        int from = node;
        labels[from] = from;
        double[] arcs =
            IntStream.range(0, paid.length).mapToDouble(to -> costs.of(from, to)).toArray();
        path.push(new Group(from, arcs));
      }
      while (path.element().label() != labels[node]) {
        Group last = path.pop();
        Group before = path.element();
        for (int other = 0; other < paid.length; other++) {
          before.unpaid()[other] = Math.min(before.unpaid()[other], last.unpaid()[other]);
          labels[other] = labels[other] == last.label() ? before.label() : labels[other];
        }
      }
    }
    Arrays.setAll(labels, node -> labels[node] == NEW ? NEW : ROOTED);
  }

  /** Pays for a group's cheapest way out, and returns where it leads; {@link #NEW} if nowhere. */
  private int leave(Group group) {
    int head = NEW;
    double least = Double.POSITIVE_INFINITY;
    for (int node = 0; node < paid.length; node++) {
      if (labels[node] != group.label() && group.unpaid()[node] < least) {
        least = group.unpaid()[node];
        head = node;
      }
    }
    if (head != NEW) {
      total += least;
      for (int node = 0; node < paid.length; node++) {
        group.unpaid()[node] -= least;
        paid[node] += labels[node] == group.label() ? least : 0;
      }
    }
    return head;
  }

  /** Returns the sum of the duals of the sets that hold a node. */
  double paid(int node) {
    return paid[node];
  }

  /** Returns the sum of all duals, which is the cost of the arborescence if there is one. */
  double total() {
    return total;
  }
}
