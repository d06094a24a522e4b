package org.equitour.neighborhoods.kopt;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.equitour.api.tour.Tsp;
import org.equitour.toolkit.UnionFind;
import org.equitour.toolkit.tour.Vicinity;

/**
 * The greedy-edge tour (Bentley 1992): the cheapest edges that keep all pieces paths. It takes the
 * candidates first, and then, round after round, edges between near ends of the paths.
 */
final class GreedyEdges {
  private static final int NEAR_ENDS = 5;

  private final int size;
  private final EdgeCosts costs;
  private final int[] mates;
  private final UnionFind paths;
  private final IntArrayList offered = new IntArrayList();
  private int edges;

  private GreedyEdges(int size, EdgeCosts costs) {
    this.size = size;
    this.costs = costs;
    mates = new int[2 * size];
    Arrays.fill(mates, Tsp.NONE);
    paths = new UnionFind(size);
  }

  /** Returns a tour with all fixed edges. */
  static int[] tour(Tsp tsp, CandidateLists candidates, EdgeCosts costs) {
    GreedyEdges greedy = new GreedyEdges(tsp.size(), costs);
    greedy.offered.addElements(0, tsp.fixedEnds());
    for (int city = 0; city < tsp.size(); city++) {
      for (int entry = candidates.begin(city); entry < candidates.end(city); entry++) {
        greedy.offer(city, candidates.city(entry));
      }
    }
    greedy.takeCheapest();
    for (int before = -1; before < greedy.edges && greedy.edges < tsp.size() - 1; ) {
      before = greedy.edges;
      int[] ends = IntStream.range(0, tsp.size()).filter(greedy::isEnd).toArray();
      Vicinity vicinity = Vicinity.of(tsp.cities().only(ends));
      for (int end = 0; end < ends.length; end++) {
        for (int near : vicinity.around(end, NEAR_ENDS, 0)) {
          greedy.offer(ends[end], ends[near]);
        }
      }
      greedy.takeCheapest();
    }
    return greedy.inOrder();
  }

  private boolean isEnd(int city) {
    return mates[2 * city + 1] == Tsp.NONE;
  }

  private void offer(int a, int b) {
    offered.add(a);
    offered.add(b);
  }

  private void takeCheapest() {
    long[] keys = new long[offered.size() / 2];
    Arrays.setAll(keys, i -> costs.between(offered.getInt(2 * i), offered.getInt(2 * i + 1)));
    int[] order = IntStream.range(0, keys.length).toArray();
    LongArrays.radixSortIndirect(order, keys, false);
    for (int edge : order) {
      int a = offered.getInt(2 * edge);
      int b = offered.getInt(2 * edge + 1);
      if (isEnd(a) && isEnd(b) && paths.union(a, b)) {
        mates[2 * a + (mates[2 * a] == Tsp.NONE ? 0 : 1)] = b;
        mates[2 * b + (mates[2 * b] == Tsp.NONE ? 0 : 1)] = a;
        edges++;
      }
    }
    offered.clear();
  }

  /** Several paths are left only where arcs are missing. */
  private int[] inOrder() {
    IntArrayList tour = new IntArrayList(size);
    boolean[] placed = new boolean[size];
    for (int first = 0; first < size; first++) {
      for (int city = isEnd(first) ? first : Tsp.NONE; city != Tsp.NONE && !placed[city]; ) {
        placed[city] = true;
        tour.add(city);
        int one = mates[2 * city];
        city = one != Tsp.NONE && placed[one] ? mates[2 * city + 1] : one;
      }
    }
    return tour.toIntArray();
  }
}
