package org.equitour.toolkit;

/** A binary min-heap of the items 0 to capacity - 1, whose keys can be lowered. */
public final class IndexHeap {
  private final int[] items;
  private final double[] keys;

  /** Each item's slot, from 1; 0 if it is not in the heap. */
  private final int[] slotOf;

  private int size;

  /** Starts empty. */
  public IndexHeap(int capacity) {
    items = new int[capacity + 1];
    keys = new double[capacity + 1];
    slotOf = new int[capacity];
  }

  /** Returns the number of items held. */
  public int size() {
    return size;
  }

  /** Returns the smallest key. The heap must not be empty. */
  public double leastKey() {
    return keys[1];
  }

  /** Adds an item or lowers its key. Returns false, changing nothing, if its key is no larger. */
  public boolean offer(int item, double key) {
    int slot = slotOf[item];
    if (slot == 0) {
      slot = ++size;
    } else if (keys[slot] <= key) {
      return false;
    }
    for (; slot > 1 && keys[slot >> 1] > key; slot >>= 1) {
      put(slot, items[slot >> 1], keys[slot >> 1]);
    }
    put(slot, item, key);
    return true;
  }

  /** Removes and returns the item with the smallest key. The heap must not be empty. */
  public int poll() {
    int least = items[1];
    int last = items[size];
    double key = keys[size--];
    int slot = 1;
    for (int child = 2; child <= size; child = 2 * slot) {
      child += child < size && keys[child + 1] < keys[child] ? 1 : 0;
      if (keys[child] >= key) {
        break;
      }
      put(slot, items[child], keys[child]);
      slot = child;
    }
    put(slot, last, key);
    slotOf[least] = 0;
    return least;
  }

  private void put(int slot, int item, double key) {
    items[slot] = item;
    keys[slot] = key;
    slotOf[item] = slot;
  }
}
