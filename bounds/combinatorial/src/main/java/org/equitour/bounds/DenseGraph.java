package org.equitour.bounds;

import java.util.Arrays;
import java.util.Optional;
import org.equitour.api.search.Network;
import org.equitour.toolkit.Smallest;

/** Looks at every edge, so it suits any costs. Trees are by Prim (1957), in O(n) memory. */
final class DenseGraph implements CompleteGraph {
  private final Arcs arcs;
  private final int size;

  DenseGraph(Network network) {
    arcs = new Arcs(network);
    size = network.stops();
  }

  @Override
  public Optional<Forest> span(double[] weights, Patience patience) {
    Forest forest = new Forest(size);
    int[] outside = new int[size];
    int[] link = new int[size];
    double[] key = new double[size];
    Arrays.setAll(outside, stop -> stop);
    Arrays.fill(key, Double.POSITIVE_INFINITY);
    int next = 0;
    for (int left = size - 1; left >= 0; left--) {
      if (patience.lostAfter(left)) {
        return Optional.empty();
      }
      int joined = outside[next];
      System.arraycopy(outside, next + 1, outside, next, left - next);
      if (key[joined] < Double.POSITIVE_INFINITY) {
        forest.add(link[joined], joined, cost(link[joined], joined));
      }
      next = 0;
      double least = Double.POSITIVE_INFINITY;
      for (int i = 0; i < left; i++) {
        int stop = outside[i];
        double weighted = cost(joined, stop) + (weights[joined] + weights[stop]);
        if (weighted < key[stop]) {
          key[stop] = weighted;
          link[stop] = joined;
        }
        if (key[stop] < least) {
          least = key[stop];
          next = i;
        }
      }
    }
    return Optional.of(forest);
  }

  @Override
  public long spanWork() {
    return (long) size * size / 2;
  }

  @Override
  public int[] nearest(int stop, int count) {
    Smallest nearest = new Smallest(count);
    // Starting after the stop spreads ties, which would otherwise all go to the first stops.
    for (int i = stop + 1; i < stop + size; i++) {
      int other = i < size ? i : i - size;
      nearest.offer(other, cost(stop, other));
    }
    return nearest.toArray();
  }

  @Override
  public double cost(int a, int b) {
    return arcs.edge(a, b);
  }
}
