package org.equitour.crossovers.arcs;

import org.equitour.api.tour.Tsp;
import org.equitour.toolkit.tour.Tours;

/** A directed tour as successors and predecessors, in which a path moves in O(1). */
final class LinkedTour {
  private final Tsp tsp;
  private final int[] next;
  private final int[] previous;
  private long gain;
  private long scanned;

  LinkedTour(Tsp tsp, int[] tour) {
    this.tsp = tsp;
    next = Tours.successors(tour);
    previous = new int[tour.length];
    for (int city = 0; city < next.length; city++) {
      previous[next[city]] = city;
    }
  }

  int next(int city) {
    return next[city];
  }

  int previous(int city) {
    return previous[city];
  }

  /**
   * Adds an arc that the tour lacks, if the path that it skips fits in elsewhere at a gain. Returns
   * the city that the path now follows, or {@link Tsp#NONE}.
   */
  int insert(int from, int to) {
    int first = next[from];
    int last = previous[to];
    long saved = tsp.cost(from, first) + tsp.cost(last, to) - tsp.cost(from, to);
    for (int left = to; left != from; left = next[left]) {
      int right = next[left];
      long added = tsp.cost(left, first) + tsp.cost(last, right) - tsp.cost(left, right);
      scanned++;
      if (added < saved) {
        gain += saved - added;
        link(from, to);
        link(left, first);
        link(last, right);
        return left;
      }
    }
    return Tsp.NONE;
  }

  private void link(int from, int to) {
    next[from] = to;
    previous[to] = from;
  }

  /** Returns by how much all moves together have shortened the tour. */
  long gain() {
    return gain;
  }

  /** Returns the number of places that have been priced. */
  long scanned() {
    return scanned;
  }

  int[] cities() {
    return Tours.following(next);
  }
}
