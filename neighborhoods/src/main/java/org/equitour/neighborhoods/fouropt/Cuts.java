package org.equitour.neighborhoods.fouropt;

import org.equitour.api.tour.Tsp;

/** A tour by its edges. Cut p removes the edge from position p, its side 0, to the next, side 1. */
final class Cuts {
  /** Lower than any gain, also in a sum of a few. It is what a fixed edge yields when removed. */
  static final long NEVER = Long.MIN_VALUE / 16;

  private final Tsp tsp;

  /** The tour, with its first city once more at the end. */
  private final int[] cities;

  private final int[] positions;
  private final long[] removed;
  private final int[] tour;

  Cuts(Tsp tsp, int[] start) {
    this.tsp = tsp;
    tour = start.clone();
    cities = new int[tour.length + 1];
    positions = new int[tour.length];
    removed = new long[tour.length];
    index();
  }

  private void index() {
    System.arraycopy(tour, 0, cities, 0, tour.length);
    cities[tour.length] = tour[0];
    for (int cut = 0; cut < tour.length; cut++) {
      positions[tour[cut]] = cut;
      int next = cities[cut + 1];
      removed[cut] = tsp.fixed(tour[cut], next) ? NEVER : tsp.cost(tour[cut], next);
    }
  }

  void apply(Scheme scheme, int[] at) {
    scheme.apply(cities, at, tour);
    index();
  }

  /** Returns the tour itself, which the next move changes. */
  int[] tour() {
    return tour;
  }

  int size() {
    return tour.length;
  }

  int city(int cut, int side) {
    return cities[cut + side];
  }

  /** Returns the cut that has a city on some side. */
  int at(int city, int side) {
    int cut = positions[city] - side;
    return cut < 0 ? tour.length - 1 : cut;
  }

  long removed(int cut) {
    return removed[cut];
  }

  /** Returns the value of a term: the edge at a cut, less an edge from there to a city. */
  long term(int cut, int side, int city) {
    return removed[cut] - tsp.cost(cities[cut + side], city);
  }

  /** Returns the value of a scheme's term for the positions of its two cuts. */
  long term(Scheme.Term term, int owner, int target) {
    return term(owner, term.from() & 1, cities[target + (term.to() & 1)]);
  }

  /**
   * Returns the gain of exchanging two edges, as half of a perfect split.
   *
   * @param side of the second cut, that side 0 of the first is joined to; 0 gives a 2-opt move
   */
  long exchange(int first, int second, int side) {
    return term(first, 0, cities[second + side]) + term(second, 1 - side, cities[first + 1]);
  }
}
