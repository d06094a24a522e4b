package org.equitour.bounds;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.equitour.api.search.Network;
import org.equitour.bounds.ascent.Ascent;
import org.equitour.bounds.ascent.CompleteGraph;
import org.equitour.bounds.ascent.FlowAscent;
import org.equitour.bounds.ascent.Patience;
import org.equitour.bounds.ascent.Ring;
import org.equitour.bounds.ascent.Schedule;

/**
 * The stops from far to near, and the least total workload of routes over the first of them.
 *
 * <p>Let at most k routes enter a set of at least k stops. Leave out all other stops, and split
 * routes until there are k: under {@link Shortcuts}, none is longer than the plan's longest. So
 * that is at least 1/k of the least total of k routes over the set.
 */
final class FarStops {
  /** The arc look-ups to spend on the proofs of a set; there is at least one. */
  private static final long PROOF_WORK = 3_000_000;

  private static final int MOST_STAGES = 3;

  private final Network network;
  private final Shortcuts costs;
  private final int[] order;

  FarStops(Network network, Shortcuts costs) {
    this.network = network;
    this.costs = costs;
    order = IntStream.range(0, network.stops()).toArray();
    IntArrays.mergeSort(order, (a, b) -> Double.compare(legs(b), legs(a)));
  }

  private double legs(int stop) {
    return costs.leg(stop, true) + costs.leg(stop, false);
  }

  /** Returns the number of all stops. */
  int size() {
    return order.length;
  }

  /** Returns the least travel of a route that enters so many of the farthest stops. */
  double trip(int size) {
    return legs(order[size - 1]);
  }

  /** Returns a proven total for so many routes over so many of the farthest stops. */
  double total(int size, int routes, int steps, Patience patience) {
    int[] stops = stops(size);
    CompleteGraph graph = costs.graph(stops);
    Ascent ascent =
        new Ascent(graph, forest(legs(stops, true), legs(stops, false), routes), patience);
    if (ascent.begin() && steps > 0) {
      long stages = Math.max(1, Math.min(MOST_STAGES, PROOF_WORK / graph.spanWork()));
      ascent.climb(Schedule.MOMENTUM, steps, steps / stages + 1);
    }
    return ascent.bound() + rest(size);
  }

  /** Prepares an ascent on the travel of the routes over a set, unless patience runs out. */
  Optional<FlowAscent> ascent(Ring all, int steps, Patience patience) {
    int[] stops = stops(all.size());
    int[] farFirst = new int[stops.length];
    Arrays.setAll(farFirst, place -> Arrays.binarySearch(stops, order[place]));
    return FlowAscent.begin(
        costs.graph(stops),
        new FlowAscent.Terminals(legs(stops, true), legs(stops, false), farFirst),
        (start, end) -> forest(start, end, all.routes()),
        steps,
        patience);
  }

  /** Returns what the total over so many of the farthest stops holds besides their travel. */
  double rest(int size) {
    return Arrays.stream(order, 0, size).mapToDouble(network::dwell).sum() - costs.loss(size);
  }

  private static FleetTree forest(double[] start, double[] end, int routes) {
    return new FleetTree(start, end, new RouteCount(routes, routes, true));
  }

  /** Keeps the network's order, in which neighbours share cache lines. */
  private int[] stops(int size) {
    int[] stops = Arrays.copyOf(order, size);
    Arrays.sort(stops);
    return stops;
  }

  private double[] legs(int[] stops, boolean starting) {
    return IntStream.of(stops).mapToDouble(stop -> costs.leg(stop, starting)).toArray();
  }
}
