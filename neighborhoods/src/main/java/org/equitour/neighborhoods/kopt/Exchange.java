package org.equitour.neighborhoods.kopt;

/**
 * An exchange of k edges, feasible or not (Helsgaun 2009, section 5.3). Ends 2i and 2i + 1 are the
 * cities of a removed edge, and an added edge joins each end to its partner. The object is reused.
 */
final class Exchange {
  /** The most edges in a submove. */
  static final int MOST_SEQUENTIAL = 8;

  /** The most edges once it is patched. */
  static final int MOST_EDGES = 3 * MOST_SEQUENTIAL - 2;

  private final int[] cities = new int[2 * MOST_EDGES];
  private final int[] partners = new int[2 * MOST_EDGES];
  private int ends;

  int ends() {
    return ends;
  }

  int city(int end) {
    return cities[end];
  }

  int partner(int end) {
    return partners[end];
  }

  /** Sets the removed edge that begins at an even end. */
  void remove(int end, int from, int to) {
    cities[end] = from;
    cities[end + 1] = to;
  }

  /** Joins the ends from {@code first} on into an alternating cycle, and makes them the last. */
  void close(int first, int endCount) {
    for (int end = first + 1; end < endCount; end += 2) {
      join(end, end + 1 < endCount ? end + 1 : first);
    }
    ends = endCount;
  }

  void join(int end, int other) {
    partners[end] = other;
    partners[other] = end;
  }

  /** Copies the cities of a sequential exchange out. */
  void save(int[] to, int at, int endCount) {
    System.arraycopy(cities, 0, to, at, endCount);
  }

  /** Becomes a sequential exchange that was saved. */
  void restore(int[] from, int at, int endCount) {
    System.arraycopy(from, at, cities, 0, endCount);
    close(0, endCount);
  }
}
