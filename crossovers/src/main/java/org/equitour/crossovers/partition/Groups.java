package org.equitour.crossovers.partition;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * The candidate components of a partition: sets of gaps whose nodes are each other's mates. A group
 * is named after one of its gaps. A <i>portal</i> is a node whose link leaves its group.
 */
final class Groups {
  private final Partition partition;
  private final int[] mates;
  private final int[] group;

  /** Joins the gaps of each group in a ring. */
  private final int[] next;

  /** The gaps of each group; 0 once it is merged into another, or accepted. */
  private final int[] size;

  private final IntArrayList waiting = new IntArrayList();

  /** Takes each gap's group. */
  Groups(Partition partition, int[] group) {
    this.partition = partition;
    this.group = group;
    mates = partition.graph().mates();
    size = new int[group.length];
    next = new int[group.length];
    Arrays.setAll(next, gap -> gap);
    for (int gap = 0; gap < group.length; gap++) {
      size[group[gap]]++;
      if (group[gap] == gap) {
        waiting.add(gap);
      } else {
        joinRings(gap, group[gap]);
      }
    }
  }

  private void joinRings(int one, int other) {
    int after = next[one];
    next[one] = next[other];
    next[other] = after;
  }

  /** Returns the groups that are no components yet. */
  int[] waiting() {
    int kept = 0;
    for (int i = 0; i < waiting.size(); i++) {
      if (size[waiting.getInt(i)] > 0) {
        waiting.set(kept++, waiting.getInt(i));
      }
    }
    waiting.size(kept);
    return waiting.toIntArray();
  }

  /** Returns the group of a node. */
  int of(int node) {
    return group[node >> 1];
  }

  /** Returns the group that a node's link leads to. */
  int beyond(int node) {
    return of(partition.link(node));
  }

  int size(int name) {
    return size[name];
  }

  /** Returns the next node of a group. From twice its name, this leads through all and back. */
  int after(int node) {
    return node % 2 == 0 ? node + 1 : 2 * next[node >> 1];
  }

  /** Unites two different groups. */
  void merge(int one, int other) {
    int larger = size[one] >= size[other] ? one : other;
    int smaller = one + other - larger;
    for (int gap = smaller; group[gap] == smaller; gap = next[gap]) {
      group[gap] = larger;
    }
    joinRings(larger, smaller);
    size[larger] += size[smaller];
    size[smaller] = 0;
  }

  int portals(int name) {
    int portals = 0;
    for (int left = 2 * size[name], node = 2 * name; left > 0; left--, node = after(node)) {
      portals += beyond(node) == name ? 0 : 1;
    }
    return portals;
  }

  /** The inner test: whether both parents pair up a group's portals in the same way. */
  boolean recombines(int name) {
    for (int left = size[name], gap = name; left > 0; left--, gap = next[gap]) {
      if (beyond(2 * gap) != name && firstExit(2 * gap) != secondExit(2 * gap)) {
        return false;
      }
    }
    return true;
  }

  private int firstExit(int portal) {
    int node = portal ^ 1;
    while (beyond(node) == of(portal)) {
      node = partition.link(node) ^ 1;
    }
    return node;
  }

  private int secondExit(int portal) {
    int node = mates[portal];
    while (beyond(node) == of(portal)) {
      node = mates[partition.link(node)];
    }
    return node;
  }

  /** Makes a component of a group. */
  void accept(int name) {
    partition.begin();
    for (int gap = name; size[name] > 0; size[name]--, gap = next[gap]) {
      partition.add(gap);
    }
  }

  /**
   * Accepts the groups that pass the inner test, in rounds while any does. Links skip what is
   * accepted, so this is the outer test too: a group that is now entered only once passes.
   */
  void acceptAll(int rounds) {
    for (int round = 0, before = -1; round < rounds && partition.open() != before; round++) {
      before = partition.open();
      for (int name : waiting()) {
        if (recombines(name)) {
          accept(name);
        }
      }
    }
  }
}
