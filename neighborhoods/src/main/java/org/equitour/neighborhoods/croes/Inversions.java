package org.equitour.neighborhoods.croes;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import org.equitour.api.tour.Tsp;
import org.equitour.toolkit.MaxHeap;
import org.equitour.toolkit.tour.Meter;

/**
 * The second stage of Croes, now known as 2-opt. A round lists all improving reversals, and makes
 * the best ones that do not interfere.
 *
 * <p>An inversion is the number {@code cut * n + count}: it reverses so many cities after the
 * position {@code cut}. Among asymmetric cities it may run on round the end of the array, since a
 * segment and its complement are then different moves.
 */
final class Inversions {
  private final Tsp tsp;
  private final int size;
  private final Meter meter;
  private final MaxHeap desirable = new MaxHeap();
  private final IntArrayList chosen = new IntArrayList();

  /** The tour twice over, the cost of each of its arcs, and what reversing that arc saves. */
  private final int[] cities;

  private final long[] arcs;
  private final long[] turns;

  Inversions(Tsp tsp, Meter meter) {
    this.tsp = tsp;
    this.meter = meter;
    size = tsp.size();
    cities = new int[2 * size + 1];
    arcs = new long[2 * size];
    turns = new long[2 * size];
  }

  /** Changes a tour by one round, and returns the gain: 0 if it is 2-optimal, or time is up. */
  long round(int[] tour) {
    list(tour);
    chosen.clear();
    long gain = 0;
    while (!desirable.isEmpty() && meter.allows(Meter.HEAP_STEPS + chosen.size())) {
      long own = desirable.key();
      int inversion = desirable.poll();
      if (fits(inversion)) {
        chosen.add(inversion);
        gain += own;
      }
    }
    // An inner segment goes first, while its positions still hold.
    chosen.sort((one, other) -> Integer.compare(one % size, other % size));
    for (int i = 0; i < chosen.size(); i++) {
      reverse(tour, chosen.getInt(i) / size, chosen.getInt(i) % size);
    }
    return gain;
  }

  /** Returns the improving inversions with their gains, in a heap that the next call reuses. */
  MaxHeap list(int[] tour) {
    for (int i = 0; i < cities.length; i++) {
      cities[i] = tour[i % size];
    }
    for (int i = 0; i < arcs.length; i++) {
      arcs[i] = tsp.cost(cities[i], cities[i + 1]);
      turns[i] = tsp.symmetric() ? 0 : arcs[i] - tsp.cost(cities[i + 1], cities[i]);
    }
    desirable.clear();
    for (int cut = 0; cut < size && meter.allows(2L * size); cut++) {
      int end = tsp.symmetric() ? Math.min(size, cut + size - 1) : cut + size;
      long inside = 0;
      for (int last = cut + 2; last < end; last++) {
        // A fixed arc cannot be turned round, though enough missing arcs would outweigh its bonus.
        if (!tsp.symmetric() && fixed(last - 1)) {
          break;
        }
        inside += turns[last - 1];
        long added =
            tsp.cost(cities[cut], cities[last]) + tsp.cost(cities[cut + 1], cities[last + 1]);
        long gain = arcs[cut] + arcs[last] - added + inside;
        if (gain > 0 && !fixed(cut) && !fixed(last)) {
          desirable.add(cut * size + last - cut, gain);
        }
      }
    }
    return desirable;
  }

  private boolean fixed(int cut) {
    return tsp.fixed(cities[cut], cities[cut + 1]);
  }

  private boolean fits(int inversion) {
    for (int i = 0; i < chosen.size(); i++) {
      int other = chosen.getInt(i);
      // The other's two cuts, counted from this one's first.
      int from = Math.floorMod(other / size - inversion / size, size);
      int to = from + other % size;
      int count = inversion % size;
      boolean apart = from > count && to < size;
      boolean nested = (from > 0 && to < count) || (from > count && to > size + count);
      if (!apart && !(nested && tsp.symmetric())) {
        return false;
      }
    }
    return true;
  }

  private void reverse(int[] tour, int cut, int count) {
    for (int first = cut + 1, last = cut + count; first < last; first++, last--) {
      IntArrays.swap(tour, first % size, last % size);
    }
  }
}
