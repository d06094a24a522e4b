package org.equitour.neighborhoods.linked;

import org.equitour.api.search.Network;
import org.equitour.api.search.Summary;
import org.equitour.api.search.Variant;

/** Asks one variant about a route that is given piece by piece, from its start to its end. */
interface Judge {
  static Judge of(Variant variant, Network network) {
    return variant
        .quota()
        .<Summary>map(quota -> new QuotaSummary(quota, network))
        .or(variant::summary)
        .<Judge>map(summary -> new SummaryJudge(summary, network))
        .orElseGet(() -> new WholeRouteJudge(variant, network));
  }

  /** Learns the present form of a route, before pieces of it are added. */
  default void learn(int[] nodes, int size) {}

  void begin(int start);

  void add(int node);

  /**
   * Adds the positions {@code from} to {@code to} of a learnt route, backwards if from is larger.
   */
  default void add(int[] nodes, int size, int from, int to) {
    int step = from <= to ? 1 : -1;
    for (int at = from; at != to + step; at += step) {
      add(nodes[at]);
    }
  }

  double violation(int route);

  double workload(int route, double plain);
}
