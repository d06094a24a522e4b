package org.equitour.bounds.ascent;

import java.util.Arrays;
import java.util.Optional;
import org.equitour.toolkit.Bottlenecks;
import org.equitour.toolkit.KdAlphaSearch;

/** Looks at every edge, so it suits any costs. Trees are by Prim (1957), in O(n) memory. */
public final class DenseGraph implements CompleteGraph {
  private final Costs costs;
  private final int size;

  /** Takes the number of nodes, and their costs. */
  public DenseGraph(int size, Costs costs) {
    this.costs = costs;
    this.size = size;
  }

  @Override
  public int nodes() {
    return size;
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
  public AlphaSearch alphaSearch(double[] weights, Bottlenecks paths) {
    return (node, found) -> {
      int own = paths.position(node);
      // Going outward along the line of nodes, the dearest edge of the path only ever grows.
      for (int step = -1; step <= 1; step += 2) {
        double dearest = Double.NEGATIVE_INFINITY;
        for (int at = own + step; at >= 0 && at < size; at += step) {
          double gap = paths.gap(step < 0 ? at : at - 1);
          dearest = gap > dearest ? gap : dearest;
          int other = paths.nodeAt(at);
          double weighted = cost(node, other) + (weights[node] + weights[other]);
          double alpha = KdAlphaSearch.TIE_BREAK * weighted - dearest;
          if (alpha < found.limit()) {
            found.offer(other, alpha);
          }
        }
      }
    };
  }

  @Override
  public double cost(int a, int b) {
    return costs.between(a, b);
  }
}
