package org.equitour.toolkit;

import java.util.Arrays;

/** Keeps the few items with the smallest keys, in order. Of equal keys the earlier stays ahead. */
public final class Smallest {
  private final int[] items;
  private final double[] keys;
  private int size;

  /** Keeps up to {@code capacity} items, at least 1. */
  public Smallest(int capacity) {
    items = new int[capacity];
    keys = new double[capacity];
  }

  /** Returns the key that an item must stay below to be kept. */
  public double limit() {
    return size < keys.length ? Double.POSITIVE_INFINITY : keys[size - 1];
  }

  /** Keeps an item if its key is below the limit. */
  public void offer(int item, double key) {
    if (key >= limit()) {
      return;
    }
    int at = size < keys.length ? size++ : size - 1;
    for (; at > 0 && keys[at - 1] > key; at--) {
      keys[at] = keys[at - 1];
      items[at] = items[at - 1];
    }
    keys[at] = key;
    items[at] = item;
  }

  /** Returns the number of kept items. */
  public int size() {
    return size;
  }

  /** Returns the kept item of a rank; 0 has the smallest key. */
  public int item(int rank) {
    return items[rank];
  }

  /** Forgets all items. */
  public void clear() {
    size = 0;
  }

  /** Returns the kept items, smallest key first. */
  public int[] toArray() {
    return Arrays.copyOf(items, size);
  }
}
