package org.equitour.roads;

import java.util.function.IntUnaryOperator;

/**
 * The items 0 to n - 1 by group. Those of group g are at first[g] up to first[g + 1], ascending.
 */
final class Grouping {
  final int[] first;
  final int[] items;

  /** Leaves out an item whose group is negative. */
  Grouping(int count, int groups, IntUnaryOperator groupOf) {
    first = new int[groups + 1];
    for (int item = 0; item < count; item++) {
      int group = groupOf.applyAsInt(item);
      if (group >= 0) {
        first[group]++;
      }
    }
    for (int group = 0; group < groups; group++) {
      first[group + 1] += first[group];
    }
    items = new int[first[groups]];
    for (int item = count - 1; item >= 0; item--) {
      int group = groupOf.applyAsInt(item);
      if (group >= 0) {
        items[--first[group]] = item;
      }
    }
  }
}
