package org.equitour.crossovers.partition;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Iterative partial transcription (Möbius et al. 1999): the components are subpaths that have the
 * same ends and the same cities in both parents. The shortest go first, and once they are skipped
 * the search begins again. Quadratic in the parents' difference at worst.
 */
public final class Ipt extends PartitionCrossover {
  /** Creates the crossover. */
  public Ipt() {}

  @Override
  void divide(Partition partition) {
    for (int before = -1; partition.open() != before; ) {
      before = partition.open();
      new Scan(partition).acceptInnermost();
    }
  }

  /** So many open gaps in a row, from the one of some rank. */
  private record Subpath(int from, int length) {}

  /** One search of the open gaps, which are ranked along the first parent. */
  private static final class Scan {
    private final Partition partition;
    private final UnionGraph graph;
    private final int[] mates;
    private final int[] gaps;
    private final int[] rank;

    Scan(Partition partition) {
      this.partition = partition;
      graph = partition.graph();
      mates = graph.mates();
      gaps = IntStream.range(0, graph.gaps()).filter(partition::open).toArray();
      rank = new int[graph.gaps()];
      for (int i = 0; i < gaps.length; i++) {
        rank[gaps[i]] = i;
      }
    }

    void acceptInnermost() {
      List<Subpath> found = new ArrayList<>();
      for (int from = 0; from < gaps.length; from++) {
        int tail = 2 * gaps[from];
        follow(from, tail, found);
        if (maySwap(tail)) {
          follow(from, graph.across(tail), found);
        }
      }
      found.sort(Comparator.comparingInt(Subpath::length));
      for (Subpath path : found) {
        if (IntStream.range(0, path.length()).allMatch(i -> partition.open(gap(path, i)))) {
          accept(path);
        }
      }
    }

    private boolean maySwap(int node) {
      return graph.ghost(node) && partition.open(graph.across(node) / 2);
    }

    /** Follows the second parent from a node, until it has caught up with the first. */
    private void follow(int from, int start, List<Subpath> found) {
      int farthest = 0;
      for (int steps = 1, node = mates[start]; 2 * farthest <= gaps.length; steps++) {
        int ahead = offset(node, from) + node % 2;
        if (ahead == 0) {
          return;
        }
        farthest = Math.max(farthest, ahead);
        if (ahead == steps && farthest == steps && (node % 2 == 1 || maySwap(node))) {
          found.add(new Subpath(from, steps));
          return;
        }
        node = mates[partition.link(node)];
      }
    }

    /** Returns how far a node's gap lies ahead of a rank. */
    private int offset(int node, int from) {
      int offset = rank[node / 2] - from;
      return offset < 0 ? offset + gaps.length : offset;
    }

    private int gap(Subpath path, int i) {
      return gaps[(path.from() + i) % gaps.length];
    }

    private void accept(Subpath path) {
      turnInwards(2 * gap(path, 0), path);
      turnInwards(2 * gap(path, path.length() - 1) + 1, path);
      partition.begin();
      for (int i = 0; i < path.length(); i++) {
        partition.add(gap(path, i));
      }
    }

    /** Gives the end of a subpath the one of its city's two mates that lies inside. */
    private void turnInwards(int end, Subpath path) {
      int ahead = offset(mates[end], path.from()) + mates[end] % 2;
      if (ahead == 0 || ahead >= path.length()) {
        graph.swap(mates, end);
      }
    }
  }
}
