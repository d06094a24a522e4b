package org.equitour.neighborhoods.kopt;

/** A tour in an array: the quickest to read, while a reversal takes O(n). */
final class ArrayOrder implements TourOrder {
  private final int[] cities;
  private final int[] positions;

  ArrayOrder(int size) {
    cities = new int[size];
    positions = new int[size];
  }

  @Override
  public void load(int[] tour) {
    for (int at = 0; at < tour.length; at++) {
      cities[at] = tour[at];
      positions[tour[at]] = at;
    }
  }

  @Override
  public int position(int city) {
    return positions[city];
  }

  @Override
  public void reverse(int first, int last) {
    int size = cities.length;
    int low = positions[first];
    int high = positions[last];
    int length = high - low + 1 + (high < low ? size : 0);
    if (2 * length > size) {
      low = high + 1;
      high = positions[first] - 1;
      length = size - length;
    }
    for (int swaps = length / 2; swaps > 0; ) {
      low = low == size ? 0 : low;
      high = high < 0 ? size - 1 : high;
      int straight = Math.min(swaps, Math.min(size - low, high + 1));
      swaps -= straight;
      for (int end = low + straight; low < end; low++, high--) {
        int left = cities[low];
        int right = cities[high];
        cities[low] = right;
        cities[high] = left;
        positions[right] = low;
        positions[left] = high;
      }
    }
  }
}
