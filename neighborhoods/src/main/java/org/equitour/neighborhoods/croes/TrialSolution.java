package org.equitour.neighborhoods.croes;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.equitour.api.tour.Tsp;
import org.equitour.toolkit.MaxHeap;
import org.equitour.toolkit.tour.Meter;
import org.equitour.toolkit.tour.SortedArcs;
import org.equitour.toolkit.tour.Tours;

/** The first stage of Croes: a greedy assignment of successors, whose cycles are then patched. */
final class TrialSolution {
  private final Tsp tsp;
  private final Meter meter;

  /** Each city's successor over a fixed edge, or none. */
  private final int[] held;

  /** Takes a tour with all fixed edges, whose directions it keeps. */
  TrialSolution(Tsp tsp, int[] tour, Meter meter) {
    this.tsp = tsp;
    this.meter = meter;
    int[] next = Tours.successors(tour);
    held = new int[next.length];
    Arrays.setAll(held, city -> tsp.fixed(city, next[city]) ? next[city] : Tsp.NONE);
  }

  /**
   * Returns successors that form cycles. Arcs are taken by rising cost, then by tail and head,
   * unless an end is taken or the reverse arc is. Cities that this leaves over, as the end of the
   * run does too, are joined in any way: perhaps to themselves.
   */
  int[] assign() {
    int size = held.length;
    int[] next = held.clone();
    boolean[] entered = new boolean[size];
    int[] ranks = new int[size];
    SortedArcs arcs = new SortedArcs(tsp, meter);
    MaxHeap tails = new MaxHeap();
    for (int city = 0; city < size; city++) {
      if (next[city] != Tsp.NONE) {
        entered[next[city]] = true;
      } else if (!meter.over()) {
        queue(tails, city, arcs.head(city, 0));
      }
    }
    while (!tails.isEmpty() && meter.allows(Meter.HEAP_STEPS)) {
      int city = tails.poll();
      int head = arcs.head(city, ranks[city]);
      if (entered[head] || next[head] == city) {
        queue(tails, city, arcs.head(city, ++ranks[city]));
      } else {
        next[city] = head;
        entered[head] = true;
      }
    }
    int spare = 0;
    for (int city = 0; city < size; city++) {
      for (; next[city] == Tsp.NONE; spare++) {
        next[city] = entered[spare] ? Tsp.NONE : spare;
      }
    }
    return next;
  }

  private void queue(MaxHeap tails, int city, int head) {
    if (head != Tsp.NONE) {
      tails.add(city, -tsp.cost(city, head));
    }
  }

  /**
   * Returns one tour made of cycles. Each in turn is joined to those before: the dearest arcs of
   * both, i to j and k to l, give way to i to l and k to j.
   */
  int[] patch(int[] cycles) {
    int[] next = cycles.clone();
    boolean[] seen = new boolean[next.length];
    MaxHeap joined = new MaxHeap();
    MaxHeap cycle = new MaxHeap();
    for (int first = 0; first < next.length; first++) {
      for (int city = first; !seen[city]; city = next[city]) {
        seen[city] = true;
        cycle.add(city, worth(city, next));
      }
      if (!joined.isEmpty() && !cycle.isEmpty()) {
        IntArrays.swap(next, joined.item(), cycle.item());
        joined.replace(joined.item(), worth(joined.item(), next));
      }
      while (!cycle.isEmpty()) {
        int city = cycle.poll();
        joined.add(city, worth(city, next));
      }
    }
    meter.allows((long) Meter.HEAP_STEPS * next.length);
    return Tours.following(next);
  }

  private long worth(int city, int[] next) {
    return next[city] == held[city] ? Long.MIN_VALUE : tsp.cost(city, next[city]);
  }
}
