package org.equitour.neighborhoods.fouropt;

import java.util.Arrays;
import org.equitour.api.tour.Tsp;
import org.equitour.toolkit.MaxHeap;
import org.equitour.toolkit.tour.Meter;
import org.equitour.toolkit.tour.SortedArcs;

/**
 * The values of all terms of a tour, in falling order.
 *
 * <p>The 100 terms of the 25 schemes are of only eight kinds: by the side at either cut, and by
 * which cut comes first. And the terms that leave one side of one cut fall as that city's arcs
 * rise. So one heap with an entry for each side of each cut merges them all, and takes O(n) to
 * build, where the paper builds 90 heaps of O(n^2) entries for each move.
 */
final class Terms {
  private final Cuts cuts;
  private final SortedArcs arcs;
  private final Meter meter;
  private final MaxHeap heap = new MaxHeap();
  private final Ranking[] kinds = new Ranking[8];

  /** At 2p + s, for side s of cut p: the rank of its next arc, and its highest term. */
  private final int[] ranks;

  private final long[] highest;
  private long ceiling;

  Terms(Cuts cuts, SortedArcs arcs, Meter meter) {
    this.cuts = cuts;
    this.arcs = arcs;
    this.meter = meter;
    Arrays.setAll(kinds, kind -> new Ranking(this::advance));
    ranks = new int[2 * cuts.size()];
    highest = new long[2 * cuts.size()];
  }

  /** Starts afresh from the tour as it is now. */
  void reset() {
    for (Ranking kind : kinds) {
      kind.clear();
    }
    heap.clear();
    for (int end = 0; end < ranks.length && meter.allows(10); end++) {
      ranks[end] = 0;
      highest[end] = next(end);
      heap.add(end, highest[end]);
    }
    ceiling = heap.key();
  }

  private long next(int end) {
    int head = arcs.head(cuts.city(end / 2, end % 2), ranks[end]);
    return head == Tsp.NONE ? Cuts.NEVER : cuts.term(end / 2, end % 2, head);
  }

  private boolean advance(long floor) {
    long value = heap.key();
    if (value <= Math.max(floor, Cuts.NEVER / 2) || !meter.allows(Meter.HEAP_STEPS)) {
      return false;
    }
    int end = heap.item();
    int cut = end / 2;
    int head = arcs.head(cuts.city(cut, end % 2), ranks[end]++);
    for (int side = 0; side < 2; side++) {
      int target = cuts.at(head, side);
      if (target != cut && cuts.removed(target) != Cuts.NEVER) {
        of(end % 2, side, cut < target).append(Ranking.pair(cut, target), value);
      }
    }
    heap.replace(end, next(end));
    return true;
  }

  Ranking of(Scheme.Term term) {
    return of(term.from() % 2, term.to() % 2, term.owner() < term.target());
  }

  Ranking of(int fromSide, int toSide, boolean forward) {
    return kinds[4 * fromSide + 2 * toSide + (forward ? 1 : 0)];
  }

  /** Returns the highest of the terms that leave one side of a cut. */
  long highest(int cut, int side) {
    return highest[2 * cut + side];
  }

  /** Returns the highest of all terms. */
  long ceiling() {
    return ceiling;
  }
}
