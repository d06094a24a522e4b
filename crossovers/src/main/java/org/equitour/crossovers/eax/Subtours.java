package org.equitour.crossovers.eax;

import java.util.Arrays;

/**
 * The subtours of an {@link Intermediate}, as lists of its segments (Nagata and Kobayashi 2013,
 * supplement 2.2). A subtour goes by the number of one of its segments. Joins change only which
 * subtour a segment belongs to.
 */
final class Subtours {
  /** The end of a list of segments. */
  static final int END = -1;

  private final Intermediate tour;

  /** By segment, its last position. A segment is a run of positions between two cuts. */
  private final int[] ends;

  /** By position, if that is the first or last of a segment, the segment. */
  private final int[] endOf;

  private final int[] owner;
  private final int[] next;
  private final int[] cities;
  private final int[] alive;
  private int segments;
  private int count;

  Subtours(Intermediate tour, int size) {
    this.tour = tour;
    ends = new int[size];
    endOf = new int[size];
    owner = new int[size];
    next = new int[size];
    cities = new int[size];
    alive = new int[size];
  }

  /** Finds the subtours anew. */
  void find() {
    segments = tour.sortedCuts(ends);
    for (int segment = 0; segment < segments; segment++) {
      owner[segment] = END;
      endOf[first(segment)] = segment;
      endOf[last(segment)] = segment;
    }
    count = 0;
    for (int subtour = 0; subtour < segments; subtour++) {
      if (owner[subtour] == END) {
        trace(subtour);
        alive[count++] = subtour;
      }
    }
  }

  private void trace(int subtour) {
    cities[subtour] = 0;
    int entry = 2 * first(subtour);
    for (int segment = subtour; segment != END; segment = next[segment]) {
      owner[segment] = subtour;
      cities[subtour] += last(segment) - first(segment) + 1;
      entry = tour.mate((entry & 1) == 0 ? 2 * last(segment) + 1 : 2 * first(segment));
      int following = endOf[entry >> 1];
      next[segment] = following == subtour ? END : following;
    }
  }

  /** Returns the first position of a segment. */
  int first(int segment) {
    return segment == 0 ? 0 : ends[segment - 1] + 1;
  }

  /** Returns the last position of a segment. */
  int last(int segment) {
    return ends[segment];
  }

  int count() {
    return count;
  }

  /** Returns the number of cities in a subtour. */
  int size(int subtour) {
    return cities[subtour];
  }

  /** Returns the segment that follows another in its subtour's list, which begins with its name. */
  int next(int segment) {
    return next[segment];
  }

  /** Returns the subtour that holds a position. */
  int at(int position) {
    int found = Arrays.binarySearch(ends, 0, segments, position);
    return owner[found >= 0 ? found : -found - 1];
  }

  int largest() {
    int largest = alive[0];
    for (int i = 1; i < count; i++) {
      largest = cities[alive[i]] > cities[largest] ? alive[i] : largest;
    }
    return largest;
  }

  /** Returns the smallest subtour, which counts no longer, and must be {@link #absorb}ed. */
  int removeSmallest() {
    int least = 0;
    for (int i = 1; i < count; i++) {
      least = cities[alive[i]] < cities[alive[least]] ? i : least;
    }
    int smallest = alive[least];
    alive[least] = alive[--count];
    return smallest;
  }

  /** Gives the segments of a removed subtour to another. */
  void absorb(int removed, int host) {
    int last = removed;
    for (int segment = removed; segment != END; segment = next[segment]) {
      owner[segment] = host;
      last = segment;
    }
    next[last] = next[host];
    next[host] = removed;
    cities[host] += cities[removed];
  }
}
