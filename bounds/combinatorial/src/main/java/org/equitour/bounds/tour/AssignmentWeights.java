package org.equitour.bounds.tour;

import java.util.Optional;
import java.util.stream.IntStream;
import org.equitour.api.search.Run;
import org.equitour.bounds.assignment.Hungarian;
import org.equitour.toolkit.tour.Twins;

/**
 * Weights for {@link Twins} from the duals of the cheapest assignment of exits to entries. Under
 * them no edge costs less than 0, so their 1-tree is worth at least that assignment. Where costs
 * are far from symmetric, steps from weights of 0 take very long to come as far.
 */
final class AssignmentWeights {
  /** The share of the run that the assignment may take. */
  private static final double SHARE = 0.3;

  private AssignmentWeights() {}

  /** Returns a weight for each node, if they are twins and an assignment is found in time. */
  static Optional<double[]> of(FreeCities cities, Run run) {
    int[] entries = side(cities, 0);
    int[] exits = side(cities, 1);
    if (entries.length != exits.length || !apart(cities, entries) || !apart(cities, exits)) {
      return Optional.empty();
    }
    Hungarian.Costs costs =
        (row, column) -> {
          double cost = cities.cost(exits[row], entries[column]);
          return cost >= 0 ? cost : Double.POSITIVE_INFINITY;
        };
    Hungarian assignment = new Hungarian(exits.length, costs, run.part(SHARE));
    if (!assignment.complete()) {
      return Optional.empty();
    }
    double[] weights = new double[cities.size()];
    int[] columns = assignment.columns();
    for (int row = 0; row < exits.length; row++) {
      double price = assignment.price(columns[row]);
      weights[entries[columns[row]]] = price;
      weights[exits[row]] = -costs.of(row, columns[row]) - price;
    }
    return Optional.of(weights);
  }

  private static int[] side(FreeCities cities, int parity) {
    return IntStream.range(0, cities.size()).filter(n -> cities.city(n) % 2 == parity).toArray();
  }

  /** Samples whether no edge joins two of the nodes. A wrong answer would only cost time. */
  private static boolean apart(FreeCities cities, int[] nodes) {
    return IntStream.range(1, nodes.length)
        .allMatch(i -> cities.cost(nodes[i - 1], nodes[i]) == Double.POSITIVE_INFINITY);
  }
}
