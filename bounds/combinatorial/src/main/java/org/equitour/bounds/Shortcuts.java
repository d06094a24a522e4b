package org.equitour.bounds;

import java.util.Arrays;
import java.util.Optional;
import org.equitour.api.model.StandardRule;
import org.equitour.api.search.Network;
import org.equitour.bounds.ascent.CompleteGraph;
import org.equitour.bounds.ascent.DenseGraph;
import org.equitour.bounds.ascent.Patience;

/**
 * Costs under which a route grows no longer when stops are left out of it: each is at most that of
 * any path between its ends, with the dwell of the stops on the way. All starts are merged into
 * one, as are all ends.
 *
 * <p>A metric rule gives them as they are, and other costs by shortest paths. Rounded distances of
 * too many stops for that are kept too, at a {@link #loss}.
 */
final class Shortcuts {
  /** The most stops for shortest paths between all pairs, which take cubic time. */
  static final int MOST_PAIRED = 1200;

  /** The most stops for shortest paths from the terminals, which take quadratic time. */
  private static final int MOST_SEARCHED = 20_000;

  /** Additions in a row of a table that take the time of one arc look-up. */
  private static final int ROW_SPEED = 4;

  private final Network network;
  private final double[] startCost;
  private final double[] endCost;

  /** The least costs between stops, in the cheaper direction; empty if the arcs' own are used. */
  private final double[][] paths;

  private final boolean lossy;

  private Shortcuts(
      Network network, double[] startCost, double[] endCost, double[][] paths, boolean lossy) {
    this.network = network;
    this.startCost = startCost;
    this.endCost = endCost;
    this.paths = paths;
    this.lossy = lossy;
  }

  /** Returns the costs, unless the problem is too large for them or patience runs out. */
  static Optional<Shortcuts> of(Network network, int mostPaired, Patience patience) {
    Crews crews = new Crews(network);
    double[] start = TerminalEdges.of(network, crews, true);
    double[] end = TerminalEdges.of(network, crews, false);
    double[][] none = {};
    if (new Arcs(network).metric()) {
      return Optional.of(new Shortcuts(network, start, end, none, false));
    }
    boolean paired = network.stops() <= mostPaired;
    boolean rounded = network.rule().orElse(null) == StandardRule.EUCLIDEAN_ROUNDED;
    if (!paired && !(rounded && network.stops() <= MOST_SEARCHED)) {
      return Optional.empty();
    }
    ShortestPaths searches = new ShortestPaths(network, patience);
    double[] there = searches.from(start, true);
    double[] back =
        network.symmetric() && Arrays.equals(start, end) ? there : searches.from(end, false);
    double[][] paths = paired ? allPairs(network, patience) : none;
    return patience.lostAfter(0)
        ? Optional.empty()
        : Optional.of(new Shortcuts(network, there, back, paths, !paired));
  }

  /** Floyd's (1962) algorithm. */
  private static double[][] allPairs(Network network, Patience patience) {
    int stops = network.stops();
    Arcs arcs = new Arcs(network);
    double[][] paths = new double[stops][stops];
    for (int from = 0; from < stops; from++) {
      for (int to = 0; to < stops; to++) {
        paths[from][to] = from == to ? 0 : arcs.arc(from, to);
      }
    }
    long work = (long) stops * stops / ROW_SPEED;
    for (int via = 0; via < stops && !patience.lostAfter(work); via++) {
      for (double[] row : paths) {
        relax(row, row[via] + network.dwell(via), paths[via]);
      }
    }
    for (int from = 0; from < stops; from++) {
      for (int to = 0; to < from; to++) {
        paths[from][to] = Math.min(paths[from][to], paths[to][from]);
        paths[to][from] = paths[from][to];
      }
    }
    return paths;
  }

  private static void relax(double[] row, double head, double[] tails) {
    for (int to = 0; to < row.length; to++) {
      if (head + tails[to] < row[to]) {
        row[to] = head + tails[to];
      }
    }
  }

  /** Returns the cost from the starts to a stop, or from the stop to the ends. */
  double leg(int stop, boolean starting) {
    return starting ? startCost[stop] : endCost[stop];
  }

  /** Returns the edges between some stops, which it numbers from 0. */
  CompleteGraph graph(int[] stops) {
    return paths.length > 0
        ? new DenseGraph(stops.length, (a, b) -> paths[stops[a]][stops[b]])
        : new Arcs(network).graph(stops);
  }

  /**
   * Returns how much all routes together may grow when only so many stops are kept. A rounded edge
   * that skips k stops exceeds the k + 1 rounded arcs by less than (k + 2) / 2, and so, being
   * whole, by at most (k + 1) / 2.
   */
  double loss(int kept) {
    int skipped = network.stops() - kept;
    return lossy ? (skipped + Math.min(kept, skipped)) / 2.0 / new Arcs(network).speed() : 0;
  }
}
