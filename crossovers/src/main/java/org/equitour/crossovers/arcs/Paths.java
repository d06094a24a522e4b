package org.equitour.crossovers.arcs;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.equitour.api.tour.Tsp;

/** Directed paths that cover all cities, on their way to becoming one tour. Serves one thread. */
final class Paths {
  private static final int NONE = Tsp.NONE;

  /** Which arcs a link should rather not use. */
  interface Ban {
    boolean on(int from, int to);
  }

  private final Tsp tsp;
  private final int[][] near;
  private final int[] next;
  private final int[] previous;

  /** For a city at an end of its path, the other end. */
  private final int[] opposite;

  /** While linking, the first cities of the paths that are still to come, and where each is. */
  private final int[] waiting;

  private final int[] place;
  private int waits;

  /** Takes, for each city, the heads of its cheapest arcs in order. */
  Paths(Tsp tsp, int[][] near) {
    this.tsp = tsp;
    this.near = near;
    next = new int[tsp.size()];
    previous = new int[tsp.size()];
    opposite = new int[tsp.size()];
    waiting = new int[tsp.size()];
    place = new int[tsp.size()];
  }

  /** Leaves only the fixed edges, each in the direction that a tour has it. */
  void reset(int[] tour) {
    Arrays.fill(next, NONE);
    Arrays.fill(previous, NONE);
    Arrays.setAll(opposite, city -> city);
    int from = tour[tour.length - 1];
    for (int to : tour) {
      if (tsp.fixed(from, to)) {
        add(from, to);
      }
      from = to;
    }
  }

  /** Adds an arc if it leads from the end of one path to the start of another; says if it did. */
  boolean add(int from, int to) {
    if (next[from] != NONE || previous[to] != NONE || opposite[from] == to) {
      return false;
    }
    int first = opposite[from];
    int last = opposite[to];
    next[from] = to;
    previous[to] = from;
    opposite[first] = last;
    opposite[last] = first;
    return true;
  }

  boolean isFirst(int city) {
    return previous[city] == NONE;
  }

  /** Returns the other end of the path that a city ends. */
  int opposite(int city) {
    return opposite[city];
  }

  /** Returns the two ends of each path in turn, or the one city that it has. */
  int[] ends() {
    IntArrayList ends = new IntArrayList();
    for (int city = 0; city < next.length; city++) {
      if (isFirst(city)) {
        ends.add(city);
        if (opposite[city] != city) {
          ends.add(opposite[city]);
        }
      }
    }
    return ends.toIntArray();
  }

  /**
   * Returns the tour that begins with a city's path, and goes on from each path to the nearest.
   *
   * @param affordable is told how many paths a search through all that are left would look at, and
   *     may refuse it; then any path comes next
   */
  int[] link(int start, Ban ban, IntPredicate affordable) {
    waits = 0;
    for (int city = 0; city < next.length; city++) {
      place[city] = isFirst(city) ? waits : NONE;
      waiting[waits] = city;
      waits += isFirst(city) ? 1 : 0;
    }
    int city = start;
    while (!isFirst(city)) {
      city = previous[city];
    }
    int[] tour = new int[next.length];
    for (int filled = 0; ; city = nearest(tour[filled - 1], ban, affordable)) {
      int moved = waiting[--waits];
      waiting[place[city]] = moved;
      place[moved] = place[city];
      place[city] = NONE;
      for (; city != NONE; city = next[city]) {
        tour[filled++] = city;
      }
      if (waits == 0) {
        return tour;
      }
    }
  }

  /** If all arcs are banned, it takes one all the same. */
  private int nearest(int from, Ban ban, IntPredicate affordable) {
    for (int to : near[from]) {
      if (place[to] != NONE && !ban.on(from, to)) {
        return to;
      }
    }
    int nearest = waiting[0];
    long least = Long.MAX_VALUE;
    for (int i = affordable.test(waits) ? 0 : waits; i < waits; i++) {
      long cost = tsp.cost(from, waiting[i]);
      if (cost < least && !ban.on(from, waiting[i])) {
        least = cost;
        nearest = waiting[i];
      }
    }
    return nearest;
  }
}
