package org.equitour.engine.internal.audit;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.equitour.api.search.Summary;

/**
 * Joins the summaries of one route's nodes in many orders. Each must end in the judgement of the
 * whole route, which shows both that the summary is right and that its join is associative.
 */
final class Bracketings {
  private static final int RANDOM_ORDERS = 6;

  /** Fills the entries around the summaries, where nothing may be read or written. */
  private static final double FENCE = -7.25e77;

  private final Summary summary;
  private final Tolerance tolerance;
  private final Measured route;
  private final int[] nodes;
  private final int width;
  private final double[] cells;

  /** At the first node of each piece that is joined so far, the position of its last. */
  private final int[] last;

  /** At the last node of each such piece, the position of its first. */
  private final int[] first;

  Bracketings(Summary summary, Tolerance tolerance, Measured route) {
    this.summary = summary;
    this.tolerance = tolerance;
    this.route = route;
    nodes = route.nodes;
    width = summary.width();
    cells = new double[offset(nodes.length)];
    last = new int[nodes.length];
    first = new int[nodes.length];
  }

  private int offset(int position) {
    return 1 + position * (width + 1);
  }

  /** Throws a {@link Finding} unless every order gives these values. */
  void compare(double violation, double workload) {
    // An order lists the arcs to close, each by the position of the node that it enters.
    int[] order = IntStream.range(1, nodes.length).toArray();
    compare(order, violation, workload, "has a summary that disagrees with the whole route");
    String skewed = "has a join that is not associative: joined in another order, it disagrees";
    Arrays.setAll(order, i -> order.length - i);
    compare(order, violation, workload, skewed);
    SplittableRandom random = new SplittableRandom(Arrays.hashCode(nodes));
    for (int round = 0; round < RANDOM_ORDERS; round++) {
      for (int i = 0; i < order.length; i++) {
        int other = random.nextInt(i + 1);
        order[i] = order[other];
        order[other] = i + 1;
      }
      compare(order, violation, workload, skewed);
    }
  }

  private void compare(int[] order, double violation, double workload, String fault) {
    Arrays.fill(cells, FENCE);
    for (int at = 0; at < nodes.length; at++) {
      summary.ofNode(nodes[at], cells, offset(at));
      first[at] = at;
      last[at] = at;
    }
    for (int tail : order) {
      join(first[tail - 1], tail);
    }
    for (int at = 0; at <= nodes.length; at++) {
      if (cells[offset(at) - 1] != FENCE) {
        throw new Finding("has a summary that writes outside its " + width + " entries");
      }
    }
    double claimed = summary.violation(route.route, cells, offset(0));
    if (!Tolerance.sameViolation(claimed, violation)) {
      throw new Finding(fault + " on the violation").values(claimed, violation);
    }
    claimed = summary.workload(route.route, cells, offset(0), route.plainWorkload);
    if (!tolerance.same(claimed, workload)) {
      throw new Finding(fault + " on the workload").values(claimed, workload);
    }
  }

  private void join(int head, int tail) {
    int at = offset(tail);
    double[] before = Arrays.copyOfRange(cells, at, at + width);
    summary.join(cells, offset(head), nodes[tail - 1], nodes[tail], cells, at);
    if (!Arrays.equals(before, 0, width, cells, at, at + width)) {
      throw new Finding("has a join that changes the tail; write only to the head");
    }
    last[head] = last[tail];
    first[last[tail]] = head;
  }
}
