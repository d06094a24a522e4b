package org.equitour.neighborhoods.sequential;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.equitour.api.search.Neighbors;
import org.equitour.api.search.Network;
import org.equitour.toolkit.Smallest;

/**
 * The sorted lists of stops and of depots, the distinct places where routes start or end (Irnich,
 * Funke and Gruenert 2006, section 4.2). One entry stands for all copies of a depot, so the copies
 * crowd no stop out of a list. Immutable.
 */
final class NeighborLists {
  /** Lists up to this length are picked out, and longer ones come from a sort. */
  private static final int SHORT_LIST = 64;

  /** Most scans read no further than so many entries. */
  private static final int HEAD = 8;

  private final Neighbors between;

  /** The first entries of each list again, where they share cache lines. */
  private final Neighbors heads;

  /** For each stop the nearest depots, and for each depot the nearest stops, nearest first. */
  final int[][] nearStop;

  final int[][] nearDepot;

  /** By node: the cost to the nearest depot. */
  final double[] radius;

  /**
   * The most that a stop saves by reaching a depot through a neighbour: 0 if costs keep the
   * triangle inequality, and about 1 if they are rounded.
   */
  final double shortcut;

  private final int[] site;

  /** One start or end node of each depot. */
  private final int[] copy;

  /** Makes the lists as long as the longest of the stops, and complete if those are. */
  NeighborLists(Network network, Neighbors neighbors) {
    int stops = network.stops();
    between = neighbors;
    heads =
        new Neighbors(
            network, IntStream.range(0, stops).mapToObj(this::head).toArray(int[][]::new));
    site = IntStream.range(0, network.nodes()).toArray();
    Int2IntMap numbers = new Int2IntOpenHashMap();
    IntArrayList copies = new IntArrayList();
    for (int node = stops; node < site.length; node++) {
      if (!numbers.containsKey(network.place(node))) {
        numbers.put(network.place(node), copies.size());
        copies.add(node);
      }
      site[node] = stops + numbers.get(network.place(node));
    }
    copy = copies.toIntArray();
    int longest =
        IntStream.range(0, stops).map(s -> neighbors.end(s) - neighbors.begin(s)).max().orElse(0);
    // Where arcs are missing, even a short list may be complete.
    boolean complete = longest >= stops - 1 || Double.isFinite(network.missing());
    int width = complete ? Integer.MAX_VALUE : Math.max(1, longest);
    nearStop = new int[stops][];
    Arrays.setAll(nearStop, s -> nearest(copy.length, width, d -> network.travel(s, copy[d])));
    nearDepot = new int[copy.length][];
    Arrays.setAll(nearDepot, d -> nearest(stops, width, s -> network.travel(s, copy[d])));
    radius = new double[site.length];
    Arrays.setAll(radius, s -> s < stops ? network.travel(s, copy[nearStop[s][0]]) : 0);
    double saved = 0;
    for (int s = 0; s < stops; s++) {
      for (int entry = neighbors.begin(s); entry < neighbors.end(s); entry++) {
        double way = neighbors.outward(entry) + radius[neighbors.stop(entry)];
        saved = Math.max(saved, radius[s] - way);
      }
    }
    shortcut = saved;
  }

  private int[] head(int stop) {
    return IntStream.range(between.begin(stop), between.end(stop))
        .limit(HEAD)
        .map(between::stop)
        .toArray();
  }

  /** Returns lists that hold all of a stop's neighbours below a cost. */
  Neighbors below(int stop, double cost) {
    int end = heads.end(stop);
    return end > heads.begin(stop) && heads.outward(end - 1) >= cost ? heads : between;
  }

  /** Returns the cheapest of the items 0 to {@code items - 1}, cheapest first. */
  static int[] nearest(int items, int most, IntToDoubleFunction cost) {
    int count = Math.min(items, most);
    if (count <= SHORT_LIST) {
      Smallest smallest = new Smallest(Math.max(1, count));
      for (int item = 0; item < items; item++) {
        smallest.offer(item, cost.applyAsDouble(item));
      }
      return smallest.toArray();
    }
    int[] order = IntStream.range(0, items).toArray();
    DoubleArrays.quickSortIndirect(order, Arrays.stream(order).mapToDouble(cost).toArray());
    return Arrays.copyOf(order, count);
  }

  int depots() {
    return copy.length;
  }

  /** Returns a number that copies of a depot share: a stop's own, or the stops plus the depot's. */
  int site(int node) {
    return site[node];
  }

  /** Returns a node at a depot. */
  int node(int depot) {
    return copy[depot];
  }
}
