package org.equitour.crossovers.eax;

import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import org.equitour.api.search.Run;
import org.equitour.api.tour.Tsp;
import org.equitour.toolkit.tour.Tours;

/** One tour under {@link TwoOpt}, in an array. */
final class TwoOptDescent {
  /** Work is counted in swaps of two cities. */
  private static final int SWAPS_PER_ITERATION = 10_000;

  private static final int SWAPS_PER_CANDIDATE = 15;

  private final Tsp tsp;
  private final NearTable near;
  private final int[] tour;
  private final int[] position;
  private final IntArrayFIFOQueue queue = new IntArrayFIFOQueue();
  private final boolean[] active;
  private long work;

  TwoOptDescent(Tsp tsp, NearTable near, int[] start) {
    this.tsp = tsp;
    this.near = near;
    tour = start.clone();
    position = Tours.positions(start);
    active = new boolean[start.length];
  }

  int[] tour() {
    return tour;
  }

  /** Searches from some cities, and from the ends of each move. */
  void descend(int[] cities, Run run) {
    for (int city : cities) {
      activate(city);
    }
    while (!queue.isEmpty() && goesOn(run)) {
      int city = queue.dequeueInt();
      active[city] = false;
      move(city);
    }
    settle(run);
  }

  /**
   * Gives all cities one move each, in turn, until none has any. From a random tour this ends about
   * a percent shorter than following the ends of each move.
   */
  void sweep(int[] cities, Run run) {
    for (int at = 0, idle = 0; idle < cities.length && goesOn(run); ) {
      idle = move(cities[at]) ? 0 : idle + 1;
      at = at + 1 == cities.length ? 0 : at + 1;
    }
    settle(run);
  }

  private boolean goesOn(Run run) {
    if (work < 10 * SWAPS_PER_ITERATION) {
      return true;
    }
    settle(run);
    return !run.over();
  }

  private void settle(Run run) {
    run.spend(1 + work / SWAPS_PER_ITERATION);
    work = 0;
  }

  private boolean move(int city) {
    return tsp.symmetric() ? reversePath(city, 1) || reversePath(city, -1) : swapPaths(city);
  }

  private boolean reversePath(int a, int direction) {
    int b = beside(a, direction);
    long removed = tsp.cost(a, b);
    work += SWAPS_PER_CANDIDATE;
    for (int i = near.first[a]; i < near.first[a + 1] && near.costs[i] < removed; i++) {
      int c = near.cities[i];
      int d = beside(c, direction);
      work += SWAPS_PER_CANDIDATE;
      if (d != a && near.costs[i] + tsp.cost(b, d) < removed + tsp.cost(c, d)) {
        reverse(position[direction > 0 ? b : a], position[direction > 0 ? c : d]);
        activate(a);
        activate(b);
        activate(c);
        activate(d);
        return true;
      }
    }
    return false;
  }

  /** The paths from after a to b, and from after b to c, change places. */
  private boolean swapPaths(int a) {
    int afterA = beside(a, 1);
    long removed = tsp.cost(a, afterA);
    work += SWAPS_PER_CANDIDATE;
    for (int i = near.first[a]; i < near.first[a + 1] && near.costs[i] < removed; i++) {
      int b = beside(near.cities[i], -1);
      long gain = removed - near.costs[i] + tsp.cost(b, near.cities[i]);
      for (int j = near.first[b]; j < near.first[b + 1] && near.costs[j] < gain; j++) {
        int c = beside(near.cities[j], -1);
        work += SWAPS_PER_CANDIDATE;
        if (steps(a, b) < steps(a, c)
            && near.costs[j] + tsp.cost(c, afterA) < gain + tsp.cost(c, near.cities[j])) {
          for (int city : new int[] {a, b, c}) {
            activate(city);
            activate(beside(city, 1));
          }
          swapShortest(a, b, c);
          return true;
        }
      }
    }
    return false;
  }

  private int steps(int from, int to) {
    int steps = position[to] - position[from];
    return steps < 0 ? steps + tour.length : steps;
  }

  /** Three cities end three paths, and swapping any two of those gives the same tour. */
  private void swapShortest(int a, int b, int c) {
    int first = steps(a, b);
    int second = steps(b, c);
    if (steps(c, a) < Math.max(first, second)) {
      swapShortest(b, c, a);
      return;
    }
    int from = position[a] + 1;
    flip(from, first + second);
    flip(from, second);
    flip(from + second, first);
  }

  private int beside(int city, int direction) {
    int at = position[city] + direction;
    return tour[at < 0 ? tour.length - 1 : at == tour.length ? 0 : at];
  }

  /** Reverses the positions from one to another, or all others if those are fewer. */
  private void reverse(int from, int to) {
    int size = tour.length;
    int length = to - from + 1 + (to < from ? size : 0);
    if (2 * length > size) {
      flip(to + 1, size - length);
    } else {
      flip(from, length);
    }
  }

  /** Reverses so many positions, which may wrap around, from one on. */
  private void flip(int from, int length) {
    int size = tour.length;
    int up = from % size;
    int down = (from + length - 1) % size;
    work += length / 2;
    for (int swaps = length / 2; swaps > 0; swaps--, up++, down--) {
      up = up == size ? 0 : up;
      down = down < 0 ? size - 1 : down;
      int city = tour[up];
      place(tour[down], up);
      place(city, down);
    }
  }

  private void place(int city, int at) {
    tour[at] = city;
    position[city] = at;
  }

  private void activate(int city) {
    if (!active[city]) {
      active[city] = true;
      queue.enqueue(city);
    }
  }
}
