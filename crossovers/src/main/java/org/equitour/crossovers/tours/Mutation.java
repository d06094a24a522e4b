package org.equitour.crossovers.tours;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.SplittableRandom;
import org.equitour.api.tour.Tsp;

/** Moves one random city to a random place (Buriol, Franca and Moscato 2004). */
final class Mutation {
  private Mutation() {}

  /**
   * Returns a new tour, and adds the five cities whose arcs change to a list. If the draw would
   * break a fixed edge, it returns the tour as it is.
   */
  static int[] apply(Tsp tsp, int[] tour, IntArrayList touched, SplittableRandom random) {
    int size = tour.length;
    if (size < 3) {
      return tour;
    }
    int from = random.nextInt(size);
    int behind = (from + 1 + random.nextInt(size - 2)) % size;
    int city = tour[from];
    int before = tour[(from + size - 1) % size];
    int after = tour[(from + 1) % size];
    int left = tour[behind];
    int right = tour[(behind + 1) % size];
    if (tsp.fixed(before, city) || tsp.fixed(city, after) || tsp.fixed(left, right)) {
      return tour;
    }
    touched.addAll(IntArrayList.of(city, before, after, left, right));
    IntArrayList moved = new IntArrayList(tour);
    moved.removeInt(from);
    moved.add(behind < from ? behind + 1 : behind, city);
    return moved.toIntArray();
  }
}
