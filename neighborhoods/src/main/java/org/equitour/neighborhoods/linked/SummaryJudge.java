package org.equitour.neighborhoods.linked;

import org.equitour.api.search.Network;
import org.equitour.api.search.Summary;

/**
 * The fast tier: keeps the summary of every route's heads and tails, which then join in O(1). A
 * piece from the middle, or a reversed one, is joined stop by stop.
 */
final class SummaryJudge implements Judge {
  private final Summary summary;
  private final int width;

  /** By node: itself; its route's stops up to it; its route's stops from it on. */
  private final double[] own;

  private final double[] head;
  private final double[] tail;
  private final double[] whole;
  private int last;

  SummaryJudge(Summary summary, Network network) {
    this.summary = summary;
    width = summary.width();
    own = new double[width * network.nodes()];
    head = new double[own.length];
    tail = new double[own.length];
    whole = new double[width];
    for (int node = 0; node < network.nodes(); node++) {
      summary.ofNode(node, own, width * node);
    }
  }

  @Override
  public void learn(int[] nodes, int size) {
    for (int at = 1; at <= size; at++) {
      int node = nodes[at];
      if (at == 1) {
        System.arraycopy(own, width * node, head, width * node, width);
      } else {
        System.arraycopy(head, width * nodes[at - 1], head, width * node, width);
        summary.join(head, width * node, nodes[at - 1], node, own, width * node);
      }
    }
    for (int at = size; at >= 1; at--) {
      int node = nodes[at];
      System.arraycopy(own, width * node, tail, width * node, width);
      if (at < size) {
        summary.join(tail, width * node, node, nodes[at + 1], tail, width * nodes[at + 1]);
      }
    }
  }

  @Override
  public void begin(int start) {
    System.arraycopy(own, width * start, whole, 0, width);
    last = start;
  }

  @Override
  public void add(int node) {
    summary.join(whole, 0, last, node, own, width * node);
    last = node;
  }

  @Override
  public void add(int[] nodes, int size, int from, int to) {
    if (from == 1) {
      summary.join(whole, 0, last, nodes[from], head, width * nodes[to]);
    } else if (to == size) {
      summary.join(whole, 0, last, nodes[from], tail, width * nodes[from]);
    } else {
      Judge.super.add(nodes, size, from, to);
    }
    last = nodes[to];
  }

  @Override
  public double violation(int route) {
    return summary.violation(route, whole, 0);
  }

  @Override
  public double workload(int route, double plain) {
    return summary.workload(route, whole, 0, plain);
  }
}
