package org.equitour.toolkit;

import java.util.Arrays;

/** A binary heap of items under exact keys: the highest key first, and then the lowest item. */
public final class MaxHeap {
  private long[] keys = new long[16];
  private int[] items = new int[16];
  private int size;

  /** Creates an empty heap. */
  public MaxHeap() {}

  /** Removes all items, and keeps the room. */
  public void clear() {
    size = 0;
  }

  /** Returns whether there is no item. */
  public boolean isEmpty() {
    return size == 0;
  }

  /** Returns the key of the first item. */
  public long key() {
    return keys[0];
  }

  /** Returns the first item. */
  public int item() {
    return items[0];
  }

  /** Adds an item, which may be there already. */
  public void add(int item, long key) {
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, size + size / 2);
      items = Arrays.copyOf(items, keys.length);
    }
    int slot = size++;
    while (slot > 0 && precedes(item, key, (slot - 1) / 2)) {
      keys[slot] = keys[(slot - 1) / 2];
      items[slot] = items[(slot - 1) / 2];
      slot = (slot - 1) / 2;
    }
    keys[slot] = key;
    items[slot] = item;
  }

  /** Removes and returns the first item. */
  public int poll() {
    int first = items[0];
    size--;
    replace(items[size], keys[size]);
    return first;
  }

  /** Removes the first item and adds another. */
  public void replace(int item, long key) {
    int slot = 0;
    for (int child = 1; child < size; child = 2 * slot + 1) {
      if (child + 1 < size && precedes(items[child + 1], keys[child + 1], child)) {
        child++;
      }
      if (precedes(item, key, child)) {
        break;
      }
      keys[slot] = keys[child];
      items[slot] = items[child];
      slot = child;
    }
    keys[slot] = key;
    items[slot] = item;
  }

  private boolean precedes(int item, long key, int slot) {
    return key > keys[slot] || (key == keys[slot] && item < items[slot]);
  }
}
