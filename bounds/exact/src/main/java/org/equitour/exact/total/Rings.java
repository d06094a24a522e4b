package org.equitour.exact.total;

import java.util.stream.IntStream;
import org.equitour.api.tour.Cities;

/**
 * A generalised TSP as an asymmetric one on the same nodes (Behzad and Modarres 2002). A free ring
 * runs through each cluster. A tour enters at the chosen node, goes round, and leaves from the node
 * before it, which therefore has the chosen node's arcs. Immutable.
 */
final class Rings {
  private final Gtsp gtsp;

  Rings(Gtsp gtsp) {
    this.gtsp = gtsp;
  }

  /** Returns the next node on a node's ring. */
  int next(int node) {
    int cluster = gtsp.cluster(node);
    return node + 1 < gtsp.end(cluster) ? node + 1 : gtsp.first(cluster);
  }

  /**
   * Returns the cities. Each arc between clusters bears a toll. If that exceeds the cost of some
   * generalised tour, the shortest tour pays it once for each cluster.
   */
  Cities cities(double toll) {
    return Cities.of(
        gtsp.nodes(), false, (from, to) -> to == next(from) ? 0 : gtsp.cost(next(from), to) + toll);
  }

  /** Returns the tour of all nodes that stands for a generalised tour. */
  int[] expand(int[] chosen) {
    return IntStream.of(chosen)
        .flatMap(
            entry -> {
              int cluster = gtsp.cluster(entry);
              int size = gtsp.end(cluster) - gtsp.first(cluster);
              return IntStream.iterate(entry, this::next).limit(size);
            })
        .toArray();
  }

  /** Returns the node at which a tour first enters each cluster, going from the last node on. */
  int[] entries(int[] tour) {
    int origin = 0;
    while (tour[origin] != gtsp.nodes() - 1) {
      origin++;
    }
    boolean[] entered = new boolean[gtsp.clusters()];
    IntStream.Builder chosen = IntStream.builder();
    for (int step = 0; step < tour.length; step++) {
      int node = tour[(origin + step) % tour.length];
      if (!entered[gtsp.cluster(node)]) {
        entered[gtsp.cluster(node)] = true;
        chosen.add(node);
      }
    }
    return chosen.build().toArray();
  }
}
