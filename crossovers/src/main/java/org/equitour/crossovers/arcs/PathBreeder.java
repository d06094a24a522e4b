package org.equitour.crossovers.arcs;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.equitour.api.tour.Tsp;
import org.equitour.crossovers.tours.SeamBreeder;
import org.equitour.toolkit.Shuffle;

/** A {@link PathCrossover} on one thread. */
final class PathBreeder implements SeamBreeder {
  private final PathCrossover kind;
  private final Tsp tsp;
  private final Paths paths;

  /** At 2c and 2c + 1, the successor of city c in the first and the second parent. */
  private final int[] next;

  private final int[] previous;
  private final boolean[] used;
  private int[] seams = {};

  PathBreeder(PathCrossover kind, Tsp tsp, Paths paths) {
    this.kind = kind;
    this.tsp = tsp;
    this.paths = paths;
    next = new int[2 * tsp.size()];
    previous = new int[2 * tsp.size()];
    used = new boolean[tsp.size()];
  }

  @Override
  public int[] cross(int[] first, int[] second, SplittableRandom random) {
    read(first, 0, next, previous);
    read(second, 1, next, previous);
    if (tsp.symmetric() && common(previous) > common(next)) {
      read(second, 1, previous, next);
    }
    paths.reset(first);
    for (int city = 0; city < first.length && kind != PathCrossover.SAX; city++) {
      if (next[2 * city] == next[2 * city + 1]) {
        paths.add(city, next[2 * city]);
      }
    }
    switch (kind) {
      case SAX -> growPaths(random);
      case MFNN -> addCheapest();
      case UNN -> addByLot(random);
      case DPX -> {}
    }
    seams = paths.ends();
    return paths.link(random.nextInt(first.length), this::banned, arcs -> true);
  }

  @Override
  public int[] seams() {
    return seams;
  }

  private static void read(int[] tour, int parent, int[] ahead, int[] behind) {
    int from = tour[tour.length - 1];
    for (int to : tour) {
      ahead[2 * from + parent] = to;
      behind[2 * to + parent] = from;
      from = to;
    }
  }

  /** Counts the first parent's arcs that the second has, if it runs in one direction. */
  private int common(int[] direction) {
    int count = 0;
    for (int i = 0; i < next.length; i += 2) {
      count += next[i] == direction[i + 1] ? 1 : 0;
    }
    return count;
  }

  private boolean banned(int from, int to) {
    return kind == PathCrossover.DPX && (next[2 * from] == to || next[2 * from + 1] == to);
  }

  private void growPaths(SplittableRandom random) {
    Arrays.fill(used, false);
    for (int seed : Shuffle.permutation(used.length, random)) {
      if (!used[seed] && paths.isFirst(seed)) {
        used[seed] = true;
        used[paths.opposite(seed)] = true;
        grow(paths.opposite(seed), true, random);
        grow(seed, false, random);
      }
    }
  }

  private void grow(int from, boolean forwards, SplittableRandom random) {
    int[] arcs = forwards ? next : previous;
    int end = from;
    int arc = 2 * end + random.nextInt(2);
    for (int failures = 0; failures < 2; ) {
      int city = arcs[arc];
      int beyond = paths.opposite(city);
      if (!used[city] && (forwards ? paths.add(end, city) : paths.add(city, end))) {
        used[city] = true;
        used[beyond] = true;
        end = beyond;
        arc = 2 * end + random.nextInt(2);
        failures = 0;
      } else {
        arc ^= 1;
        failures++;
      }
    }
  }

  private void addCheapest() {
    IntArrayList arcs = new IntArrayList();
    for (int arc = 0; arc < next.length; arc++) {
      if (next[arc] != next[arc ^ 1]) {
        arcs.add(arc);
      }
    }
    arcs.sort((int a, int b) -> Long.compare(tsp.cost(a / 2, next[a]), tsp.cost(b / 2, next[b])));
    arcs.forEach((int arc) -> paths.add(arc / 2, next[arc]));
  }

  private void addByLot(SplittableRandom random) {
    for (int city : Shuffle.permutation(used.length, random)) {
      int arc = 2 * city + random.nextInt(2);
      if (!paths.add(city, next[arc])) {
        paths.add(city, next[arc ^ 1]);
      }
    }
  }
}
