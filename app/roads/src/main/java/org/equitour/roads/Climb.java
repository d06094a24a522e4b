package org.equitour.roads;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import org.equitour.toolkit.IndexHeap;

/**
 * Dijkstra's search up a contraction hierarchy, away from a place or towards it. Every fastest way
 * has a summit that the climbs from both of its ends reach. Not thread-safe.
 */
final class Climb {
  /** In place of an arc, at the end of the place's own edge. */
  static final int NONE = -1;

  private final RoadGraph graph;
  private final boolean outward;
  private final double[] millis;
  private final double[] millimetres;
  private final int[] via;
  private final IndexHeap queue;
  private final IntArrayList reached = new IntArrayList();
  private final IntArrayList summits = new IntArrayList();

  Climb(RoadGraph graph, boolean outward) {
    this.graph = graph;
    this.outward = outward;
    millis = new double[graph.nodes()];
    millimetres = new double[graph.nodes()];
    via = new int[graph.nodes()];
    queue = new IndexHeap(graph.nodes());
    Arrays.fill(millis, Double.POSITIVE_INFINITY);
  }

  /** Returns the nodes that may be summits, nearest first. They hold until the next call. */
  IntList from(Snap place) {
    reached.forEach((int node) -> millis[node] = Double.POSITIVE_INFINITY);
    reached.clear();
    summits.clear();
    seed(2 * place.edge(), place.share());
    seed(2 * place.edge() + 1, 1 - place.share());
    RoadGraph.Fan onward = graph.fan(outward);
    while (queue.size() > 0) {
      int node = queue.poll();
      reached.add(node);
      if (!beatenFromAbove(node)) {
        summits.add(node);
        for (int i = onward.first[node]; i < onward.first[node + 1]; i++) {
          int arc = onward.arc[i];
          double length = millimetres[node] + graph.millimetres(arc);
          offer(onward.higher[i], millis[node] + onward.millis[i], length, arc);
        }
      }
    }
    return summits;
  }

  /** Takes an arc of the place's edge, and the share of it that lies before the place. */
  private void seed(int arc, double before) {
    double share = outward ? 1 - before : before;
    int node = outward ? graph.head(arc) : graph.tail(arc);
    offer(node, graph.millis(arc, share), share * graph.millimetres(arc), NONE);
  }

  private void offer(int node, double time, double length, int arc) {
    if (time < millis[node]) {
      millis[node] = time;
      millimetres[node] = length;
      via[node] = arc;
      queue.offer(node, time);
    }
  }

  /** Stall-on-demand: no fastest way climbs through a node that is reached sooner from above. */
  private boolean beatenFromAbove(int node) {
    RoadGraph.Fan back = graph.fan(!outward);
    for (int i = back.first[node]; i < back.first[node + 1]; i++) {
      if (millis[back.higher[i]] + back.millis[i] < millis[node]) {
        return true;
      }
    }
    return false;
  }

  double millis(int node) {
    return millis[node];
  }

  double millimetres(int node) {
    return millimetres[node];
  }

  /** Returns the arc by which a node was reached, or {@link #NONE}. */
  int via(int node) {
    return via[node];
  }
}
