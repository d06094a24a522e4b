package org.equitour.bounds.tour;

import java.util.Optional;
import java.util.stream.IntStream;
import org.equitour.api.search.Run;
import org.equitour.api.tour.Tsp;
import org.equitour.bounds.assignment.Hungarian;
import org.equitour.toolkit.tour.Twins;

/**
 * Weights for {@link Twins} from the duals of the cheapest assignment of exits to entries, and of
 * an arborescence under its reduced costs (Fischetti and Toth 1992). Their 1-tree is worth at least
 * both together. Where costs are far from symmetric, steps from 0 take very long to come as far.
 */
final class AssignmentWeights {
  /** The share of the run that the assignment may take. */
  private static final double SHARE = 0.3;

  /** The most pairs of twins for which the arborescence is sought: 32 MB at worst. */
  private static final int MOST_PAIRS_TO_CUT = 2000;

  private final FreeCities cities;

  /** The two ends of each fixed path. */
  private final int[] exits;

  private final int[] entries;
  private final double[] weights;

  private AssignmentWeights(FreeCities cities, int[] exits, int[] entries) {
    this.cities = cities;
    this.exits = exits;
    this.entries = entries;
    weights = new double[cities.size()];
  }

  /** Returns a weight for each node, if they are twins and an assignment is found in time. */
  static Optional<double[]> of(FreeCities cities, Run run) {
    int[] exits = IntStream.range(0, cities.size()).filter(n -> cities.city(n) % 2 == 1).toArray();
    int[] entries = IntStream.of(exits).map(cities::partner).toArray();
    boolean twins =
        2 * exits.length == cities.size()
            && IntStream.of(entries).allMatch(n -> n != Tsp.NONE && cities.city(n) % 2 == 0)
            && apart(cities, exits)
            && apart(cities, entries);
    return twins ? new AssignmentWeights(cities, exits, entries).find(run) : Optional.empty();
  }

  /** Samples whether no edge joins two of the nodes. A wrong answer would only cost time. */
  private static boolean apart(FreeCities cities, int[] nodes) {
    return IntStream.range(1, nodes.length)
        .allMatch(i -> cities.cost(nodes[i - 1], nodes[i]) == Double.POSITIVE_INFINITY);
  }

  private Optional<double[]> find(Run run) {
    int pairs = exits.length;
    Hungarian assignment = new Hungarian(pairs, this::cost, run.part(SHARE));
    if (!assignment.complete()) {
      return Optional.empty();
    }
    int[] columns = assignment.columns();
    for (int row = 0; row < pairs; row++) {
      double price = assignment.price(columns[row]);
      weights[entries[columns[row]]] = price;
      weights[exits[row]] = -cost(row, columns[row]) - price;
    }
    if (pairs <= MOST_PAIRS_TO_CUT && !run.over()) {
      payForCuts();
    }
    return Optional.of(weights);
  }

  /** A cluster must be both left and entered. This pays for whichever gives more. */
  private void payForCuts() {
    int pairs = exits.length;
    int last = cities.size() - 1;
    int root = IntStream.range(0, pairs).filter(i -> exits[i] == last || entries[i] == last).sum();
    CutDuals out = new CutDuals(pairs, this::reduced, root);
    CutDuals in = new CutDuals(pairs, (to, from) -> reduced(from, to), root);
    for (int pair = 0; pair < pairs; pair++) {
      if (out.total() >= in.total()) {
        weights[exits[pair]] -= out.paid(pair);
      } else {
        weights[entries[pair]] -= in.paid(pair);
      }
    }
  }

  private double cost(int from, int to) {
    return from == to ? Double.POSITIVE_INFINITY : cities.cost(exits[from], entries[to]);
  }

  private double reduced(int from, int to) {
    return Math.max(0, cost(from, to) + weights[exits[from]] + weights[entries[to]]);
  }
}
