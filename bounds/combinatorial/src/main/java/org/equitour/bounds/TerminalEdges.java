package org.equitour.bounds;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.equitour.api.model.Fleet;
import org.equitour.api.model.RadialRule;
import org.equitour.api.search.Network;
import org.equitour.toolkit.KdTree;

/** The edges between the stops and one node that stands for all starts, or for all ends. */
final class TerminalEdges {
  /** Up to this many terminals, trying each is quicker than a k-d tree. */
  private static final int FEW = 16;

  private TerminalEdges() {}

  /**
   * Returns each stop's cheapest arc from a start, or to an end, of a vehicle that may serve it.
   */
  static double[] of(Network network, Crews crews, boolean starting) {
    Arcs arcs = new Arcs(network);
    IntFunction<int[]> candidates = candidates(network, crews.terminals(starting));
    double[] cost = new double[network.stops()];
    for (int stop = 0; stop < cost.length; stop++) {
      int[] terminals =
          crews.anyServes(stop)
              ? candidates.apply(stop)
              : Arrays.stream(crews.serving(stop))
                  .map(crew -> crews.terminal(crew, starting))
                  .toArray();
      cost[stop] = Double.POSITIVE_INFINITY;
      for (int terminal : terminals) {
        cost[stop] = Math.min(cost[stop], arcs.arc(terminal, stop, starting));
      }
    }
    return cost;
  }

  /** Returns, for any stop, some of the terminals that include its nearest. */
  private static IntFunction<int[]> candidates(Network network, int[] terminals) {
    for (int terminal : terminals) {
      if (network.place(terminal) == Fleet.OPEN) {
        return stop -> new int[] {terminal};
      }
    }
    if (terminals.length <= FEW || !(network.rule().orElse(null) instanceof RadialRule)) {
      return stop -> terminals;
    }
    KdTree tree = new KdTree(Arrays.stream(terminals).mapToObj(network::point).toList());
    return stop -> new int[] {terminals[tree.nearestTo(network.point(stop), 1)[0]]};
  }
}
