package org.equitour.bounds.ascent;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.equitour.toolkit.Bottlenecks;

/**
 * The groups of nodes that lie well apart from all others, by single linkage. A tree enters such a
 * group once and a tour at least twice, so all its weights must fall by about the width of the gap.
 * Steps at single nodes need very long for that, as only one edge of the whole group is amiss.
 */
final class Clusters {
  /** A group counts if the gap around it is so many times its own dearest edge. */
  private static final double APART = 1.3;

  private final int[] order;

  /** For each cluster in turn, the first position of the order and the one after the last. */
  private final int[] ranges;

  /** By how much the gap around each cluster exceeds its own dearest edge. */
  private final double[] moats;

  private final int[] sums;
  private final double[] shifts;

  /** Takes the minimum spanning forest without weights. */
  Clusters(Forest tree) {
    int nodes = tree.nodes();
    Bottlenecks paths = tree.bottlenecks(new double[nodes]);
    order = new int[nodes];
    Arrays.setAll(order, paths::nodeAt);
    IntArrayList found = new IntArrayList();
    DoubleArrayList widths = new DoubleArrayList();
    // The gaps that no later one has exceeded so far. A gap's group ends at the dearer ones.
    IntArrayList open = new IntArrayList();
    for (int at = 0; at < nodes; at++) {
      while (!open.isEmpty() && paths.gap(open.topInt()) <= paths.gap(at)) {
        double inner = paths.gap(open.popInt());
        double outer = Math.min(paths.gap(at), paths.gap(open.isEmpty() ? at : open.topInt()));
        if (inner >= 0 && outer > APART * inner && outer < Double.POSITIVE_INFINITY) {
          found.add(open.isEmpty() ? 0 : open.topInt() + 1);
          found.add(at + 1);
          widths.add(outer - inner);
        }
      }
      open.add(at);
    }
    ranges = found.toIntArray();
    moats = widths.toDoubleArray();
    sums = new int[nodes + 1];
    shifts = new double[nodes + 1];
  }

  /** Returns by how much the gap around each cluster exceeds its own dearest edge. */
  double[] moats() {
    return moats.clone();
  }

  /** Sums a number of each node over each cluster. */
  void gather(int[] byNode, int[] byCluster) {
    int sum = 0;
    for (int at = 0; at < order.length; at++) {
      sum += byNode[order[at]];
      sums[at + 1] = sum;
    }
    for (int cluster = 0; cluster < byCluster.length; cluster++) {
      byCluster[cluster] = sums[ranges[2 * cluster + 1]] - sums[ranges[2 * cluster]];
    }
  }

  /** Adds a number of each cluster to that of each of its nodes. */
  void spread(double[] byCluster, double[] byNode) {
    for (int cluster = 0; cluster < byCluster.length; cluster++) {
      shifts[ranges[2 * cluster]] += byCluster[cluster];
      shifts[ranges[2 * cluster + 1]] -= byCluster[cluster];
    }
    double shift = 0;
    for (int at = 0; at < order.length; at++) {
      shift += shifts[at];
      shifts[at] = 0;
      byNode[order[at]] += shift;
    }
  }
}
