package org.equitour.exact.total;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.equitour.api.exact.Node;
import org.equitour.api.exact.Row;
import org.equitour.api.exact.Variable;
import org.equitour.toolkit.MinCut;

/**
 * Sums the variables of each edge into one, which is branched on first, and separates the rounded
 * capacity rows over these: a set S of stops that takes k vehicles holds at most |S| - k edges.
 */
final class StopSets {
  private static final double VIOLATED = 0.02;
  private static final double ZERO = 1e-7;
  private static final int MOST_CUTS = 12;

  private final int stops;

  /** The variable of each pair of stops, or -1. */
  private final int[][] edges;

  private final double[][] values;
  private final MinCut graph;

  /** By the size of a set, the fewest vehicles that can serve it. */
  private final int[] needed;

  StopSets(Arcs arcs) {
    stops = arcs.stops;
    edges = new int[stops][stops];
    values = new double[stops][stops];
    graph = new MinCut(stops + 1);
    for (int a = 0; a < stops; a++) {
      edges[a][a] = -1;
      for (int b = 0; b < a; b++) {
        edges[a][b] = sum(arcs, arcs.ofEdge(a, b));
        edges[b][a] = edges[a][b];
      }
    }
    needed = new int[stops + 1];
    int[] limits = arcs.routing.singles().stream().mapToInt(Crew::most).sorted().toArray();
    for (int size = 1, room = 0, used = 0; size <= stops; size++) {
      if (size > room) {
        room += limits[limits.length - ++used];
      }
      needed[size] = used;
    }
  }

  private static int sum(Arcs arcs, List<Integer> parts) {
    if (parts.isEmpty()) {
      return -1;
    }
    int edge = arcs.program.add(Variable.binary(0).withPriority(1));
    Row row = Row.exactly(0).add(edge, -1);
    parts.forEach(part -> row.add(part, 1));
    arcs.program.add(row);
    return edge;
  }

  void separate(Node node) {
    load(node);
    Map<BitSet, Double> found = new HashMap<>();
    BitSet covered = new BitSet();
    for (int stop = 0; stop < stops; stop++) {
      double enough = 2 * (1 - VIOLATED);
      double border = covered.get(stop) ? enough : graph.between(stop, stops, enough);
      if (border < enough) {
        BitSet set = new BitSet();
        IntStream.range(0, stops).filter(graph::onSourceSide).forEach(set::set);
        covered.or(set);
        found.put(set, needed[set.cardinality()] - border / 2);
      }
      if (needed[stops] > 1) {
        grow(stop, found);
      }
    }
    found.entrySet().stream()
        .sorted(
            Comparator.comparingDouble(e -> -e.getValue() / Math.sqrt(e.getKey().cardinality())))
        .limit(MOST_CUTS)
        .forEach(entry -> node.cut(row(entry.getKey().stream().toArray())));
  }

  /** The depots become one node, which takes up the rest of each stop's degree. */
  private void load(Node node) {
    graph.clear();
    for (int a = 0; a < stops; a++) {
      double rest = 2;
      for (int b = 0; b < stops; b++) {
        values[a][b] = edges[a][b] < 0 ? 0 : node.value(edges[a][b]);
        rest -= values[a][b];
        if (b < a && values[a][b] > ZERO) {
          graph.add(a, b, values[a][b], values[a][b]);
        }
      }
      if (rest > ZERO) {
        graph.add(a, stops, rest, rest);
      }
    }
  }

  /** Adds the most closely tied stop again and again, and keeps the most violated set. */
  private void grow(int seed, Map<BitSet, Double> found) {
    BitSet set = new BitSet();
    double[] ties = new double[stops];
    ties[seed] = Double.MIN_VALUE;
    double inside = 0;
    double worst = VIOLATED;
    BitSet best = null;
    for (int size = 1; size <= stops; size++) {
      int next = set.nextClearBit(0);
      for (int stop = next; stop < stops; stop = set.nextClearBit(stop + 1)) {
        next = ties[stop] > ties[next] ? stop : next;
      }
      set.set(next);
      inside += ties[next];
      double[] added = values[next];
      Arrays.setAll(ties, stop -> ties[stop] + added[stop]);
      if (inside - (size - needed[size]) > worst + ZERO) {
        worst = inside - (size - needed[size]);
        best = (BitSet) set.clone();
      }
    }
    if (best != null) {
      found.put(best, worst);
    }
  }

  private Row row(int[] set) {
    Row row = Row.atMost(set.length - needed[set.length]);
    for (int a : set) {
      for (int b : set) {
        if (b < a && edges[a][b] >= 0) {
          row.add(edges[a][b], 1);
        }
      }
    }
    return row;
  }
}
