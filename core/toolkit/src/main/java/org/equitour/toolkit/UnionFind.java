package org.equitour.toolkit;

import java.util.Arrays;

/** Disjoint sets of the items 0 to size - 1, with union by size and path halving. */
public final class UnionFind {
  /** An item's parent, or minus the size of the set that it stands for. */
  private final int[] parent;

  /** Puts each item in a set of its own. */
  public UnionFind(int size) {
    parent = new int[size];
    Arrays.fill(parent, -1);
  }

  /** Returns the item that stands for an item's set until the next union. */
  public int find(int item) {
    int at = item;
    while (parent[at] >= 0) {
      if (parent[parent[at]] >= 0) {
        parent[at] = parent[parent[at]];
      }
      at = parent[at];
    }
    return at;
  }

  /** Joins the sets of two items, and returns whether they were apart. */
  public boolean union(int a, int b) {
    int first = find(a);
    int second = find(b);
    if (first == second) {
      return false;
    }
    int larger = parent[first] <= parent[second] ? first : second;
    int smaller = first + second - larger;
    parent[larger] += parent[smaller];
    parent[smaller] = larger;
    return true;
  }
}
