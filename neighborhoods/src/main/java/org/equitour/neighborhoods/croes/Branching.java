package org.equitour.neighborhoods.croes;

import java.util.Arrays;
import org.equitour.api.tour.Tsp;

/** Finds what keeps the full set of a {@link ReducedMatrix} from being one tour. */
final class Branching {
  private final ReducedMatrix matrix;
  private final int size;
  private final boolean[] seen;

  /** All cities, with those of each connected part side by side. */
  private final int[] queue;

  Branching(ReducedMatrix matrix) {
    this.matrix = matrix;
    size = matrix.size();
    seen = new boolean[size];
    queue = new int[size];
  }

  /**
   * Returns an open chosen entry as {@code row * n + column}, or none if the set is a tour. It is
   * from the subsequence with the fewest such entries; if there is only one, it lacks its mirror.
   */
  int entry() {
    Arrays.fill(seen, false);
    int fewest = Integer.MAX_VALUE;
    int first = 0;
    int last = 0;
    int end = 0;
    for (int city = 0; city < size; city++) {
      if (!seen[city]) {
        int begin = end;
        int open = 0;
        seen[city] = true;
        queue[end++] = city;
        for (int i = begin; i < end; i++) {
          for (int slot = 0; slot < matrix.degree(); slot++) {
            int to = matrix.head(queue[i], slot);
            open += matrix.open(queue[i], to) ? 1 : 0;
            if (!seen[to]) {
              seen[to] = true;
              queue[end++] = to;
            }
          }
        }
        if (open < fewest) {
          fewest = open;
          first = begin;
          last = end;
        }
      }
    }
    boolean whole = last - first == size;
    return whole && matrix.degree() == 1 ? Tsp.NONE : dearestToLose(first, last, whole);
  }

  private int dearestToLose(int first, int last, boolean whole) {
    int best = Tsp.NONE;
    long dearest = Long.MIN_VALUE;
    for (int i = first; i < last; i++) {
      int from = queue[i];
      for (int slot = 0; slot < matrix.degree(); slot++) {
        int to = matrix.head(from, slot);
        if (matrix.open(from, to) && !(whole && matrix.chosen(to, from))) {
          long loss = -matrix.reduced(from, to);
          if (loss > dearest) {
            dearest = loss;
            best = from * size + to;
          }
        }
      }
    }
    return best;
  }

  /** Returns the tour that the set is. */
  int[] tour() {
    int[] tour = new int[size];
    for (int i = 1; i < size; i++) {
      int next = matrix.head(tour[i - 1], 0);
      tour[i] = i > 1 && next == tour[i - 2] ? matrix.head(tour[i - 1], 1) : next;
    }
    return tour;
  }
}
