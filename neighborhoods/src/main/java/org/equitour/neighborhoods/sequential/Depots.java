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
 * The distinct places where routes start or end, and the neighbour lists between them and the
 * stops, which {@link Neighbors} lacks. One entry stands for all copies of a depot, so the copies
 * crowd no stop out of a list. Immutable.
 */
final class Depots {
  /** Lists up to this length are picked out, and longer ones come from a sort. */
  private static final int SHORT_LIST = 64;

  /** For each stop the nearest depots, and for each depot the nearest stops, nearest first. */
  final int[][] nearStop;

  final int[][] nearDepot;

  private final int[] site;

  /** One start or end node of each depot. */
  private final int[] copy;

  /** Makes the lists as long as the longest of the stops, and complete if those are. */
  Depots(Network network, Neighbors neighbors) {
    int stops = network.stops();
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
    int width = longest >= stops - 1 ? Integer.MAX_VALUE : Math.max(1, longest);
    nearStop = new int[stops][];
    Arrays.setAll(nearStop, s -> nearest(copy.length, width, d -> network.travel(s, copy[d])));
    nearDepot = new int[copy.length][];
    Arrays.setAll(nearDepot, d -> nearest(stops, width, s -> network.travel(s, copy[d])));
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

  int count() {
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
