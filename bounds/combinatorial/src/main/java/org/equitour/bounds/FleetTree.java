package org.equitour.bounds;

import java.util.Arrays;
import org.equitour.bounds.ascent.FlowAscent;
import org.equitour.bounds.ascent.Forest;
import org.equitour.toolkit.IndexHeap;

/**
 * Held and Karp's (1970) 1-tree, for a fleet. Without their terminals, k routes are a forest of k
 * trees; k different stops follow a start, and k different stops precede an end. The cheapest such
 * structure costs no more than any plan travels. That stays so when every edge is charged the
 * weights of its stops and twice their sum is refunded, since a plan has two edges at each stop.
 *
 * <p>An instance holds working state, so it serves one thread.
 */
final class FleetTree implements FlowAscent.Cover {
  private final double[] startCost;
  private final double[] endCost;
  private final RouteCount routes;

  /** Whether starts and ends cost the same and no stop has both, so that 2k stops are chosen. */
  private final boolean pooled;

  private final IndexHeap heap;
  private final double[] keys;
  private int[] cut = {};

  /** Takes each stop's edges to the merged terminals, and a feasible count of at least 1. */
  FleetTree(double[] startCost, double[] endCost, RouteCount routes) {
    this.startCost = startCost;
    this.endCost = endCost;
    this.routes = routes;
    pooled = !routes.singles() && Arrays.equals(startCost, endCost);
    heap = new IndexHeap(startCost.length);
    keys = new double[startCost.length];
  }

  @Override
  public double solve(Forest forest, double[] weights, int[] degree) {
    int trees = forest.trees();
    if (trees > routes.most()) {
      return Double.POSITIVE_INFINITY;
    }
    for (int edge = 0; edge < forest.edges(); edge++) {
      keys[edge] = -forest.weighted(edge, weights);
    }
    int[] dearest = smallestKeys(forest.edges(), routes.most() - trees);
    int[] starts = cheapest(startCost, weights, pooled ? 2 * routes.most() : routes.most());
    int[] ends = pooled ? starts : cheapest(endCost, weights, routes.most());
    double travel = 0;
    int cuts = 0;
    // Each further route saves a cheaper edge for dearer terminal edges, so the first loss ends it.
    for (int route = 0; route < routes.most(); route++) {
      int first = starts[pooled ? 2 * route : route];
      int last = ends[pooled ? 2 * route + 1 : route];
      if (route >= trees) {
        int edge = dearest[route - trees];
        double added = (startCost[first] + weights[first]) + (endCost[last] + weights[last]);
        if (route >= routes.fewest() && added >= forest.weighted(edge, weights)) {
          break;
        }
        cuts++;
      }
      travel += startCost[first] + endCost[last];
      degree[first]++;
      degree[last]++;
    }
    Arrays.sort(dearest, 0, cuts);
    cut = Arrays.copyOf(dearest, cuts);
    return travel + forest.tally(degree, cut);
  }

  @Override
  public int[] cut() {
    return cut;
  }

  private int[] cheapest(double[] cost, double[] weights, int count) {
    for (int stop = 0; stop < keys.length; stop++) {
      keys[stop] = cost[stop] + weights[stop];
    }
    return smallestKeys(keys.length, count);
  }

  /** Selects in order by a heap, as a large fleet asks for too many to keep in a sorted list. */
  private int[] smallestKeys(int size, int count) {
    for (int item = 0; item < size && count > 0; item++) {
      if (item < count) {
        heap.offer(item, -keys[item]);
      } else if (-keys[item] > heap.leastKey()) {
        heap.poll();
        heap.offer(item, -keys[item]);
      }
    }
    int[] smallest = new int[count];
    for (int rank = count - 1; rank >= 0; rank--) {
      smallest[rank] = heap.poll();
    }
    return smallest;
  }
}
