package org.equitour.crossovers.partition;

import java.util.Arrays;
import org.equitour.toolkit.UnionFind;

/**
 * GPX (Whitley, Hains and Howe 2010): the components are those connected parts of the parents'
 * difference that just two common edges leave.
 */
public final class Gpx extends PartitionCrossover {
  /** Creates the crossover. */
  public Gpx() {}

  @Override
  void divide(Partition partition) {
    UnionGraph graph = partition.graph();
    int[] mates = graph.mates();
    UnionFind parts = new UnionFind(graph.gaps());
    for (int node = 0; node < mates.length; node++) {
      parts.union(node / 2, mates[node] / 2);
      if (graph.ghost(node)) {
        parts.union(node / 2, graph.across(node) / 2);
      }
    }
    int[] part = new int[graph.gaps()];
    Arrays.setAll(part, parts::find);
    Groups groups = new Groups(partition, part);
    // All are counted before any is accepted, which would close portals of those around it.
    int[] entered =
        Arrays.stream(groups.waiting()).filter(name -> groups.portals(name) == 2).toArray();
    Arrays.stream(entered).forEach(groups::accept);
  }
}
