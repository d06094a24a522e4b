package org.equitour.bounds.assignment;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.equitour.api.search.Run;
import org.equitour.api.tour.TourListener;
import org.equitour.api.tour.TourSearch;
import org.equitour.api.tour.Tsp;
import org.equitour.toolkit.tour.Tours;

/**
 * Builds a tour from the cheapest assignment of successors (Karp 1979): again and again, the two
 * largest cycles are joined by the cheapest exchange of two successors. The assignment's cost is
 * passed on as a bound. It returns the start if that is no longer, or if time runs out first.
 */
final class KarpPatching implements TourSearch {
  private static final int PAIRS_PER_ITERATION = 2000;

  @Override
  public Prepared prepare(Tsp tsp, Run run, TourListener listener) {
    if (tsp.size() < 3) {
      return (start, part) -> start;
    }
    int[] forced = forcedSuccessors(tsp);
    Run half = run.part(0.5);
    Hungarian assignment =
        new Hungarian(
            tsp.size(),
            (from, to) ->
                from == to || (forced[from] != Tsp.NONE && forced[from] != to)
                    ? Double.POSITIVE_INFINITY
                    : tsp.cities().distance(from, to),
            half);
    // One undirected edge may be given either direction; a second one may not.
    if (!tsp.symmetric() || tsp.fixedEnds().length <= 2) {
      listener.proved(assignment.bound(), run);
    }
    int[] next = assignment.columns();
    if (!assignment.complete() || !patch(tsp, next, half)) {
      return (start, part) -> start;
    }
    int[] patched = Tours.following(next);
    return (start, part) -> {
      int[] shorter = Tours.shorter(tsp, start, patched.clone());
      listener.found(shorter, part);
      return shorter;
    };
  }

  /** Gives all fixed edges the direction that they have in one tour. */
  private static int[] forcedSuccessors(Tsp tsp) {
    int[] any = Tours.withFixedEdges(tsp, IntStream.range(0, tsp.size()).toArray());
    int[] next = Tours.successors(any);
    return IntStream.range(0, next.length)
        .map(city -> tsp.fixed(city, next[city]) ? next[city] : Tsp.NONE)
        .toArray();
  }

  /** Turns successors into one cycle, and returns whether there was time for that. */
  private static boolean patch(Tsp tsp, int[] next, Run run) {
    List<IntArrayList> cycles = cycles(next);
    IntArrayList joined = cycles.get(0);
    for (IntArrayList cycle : cycles.subList(1, cycles.size())) {
      long least = Long.MAX_VALUE;
      int bestOne = 0;
      int bestOther = 0;
      for (int k = 0; k < cycle.size(); k++) {
        if (run.over()) {
          return false;
        }
        int one = cycle.getInt(k);
        for (int i = 0; i < joined.size(); i++) {
          int other = joined.getInt(i);
          long added = tsp.cost(one, next[other]) + tsp.cost(other, next[one]);
          added -= tsp.cost(one, next[one]) + tsp.cost(other, next[other]);
          if (added < least) {
            least = added;
            bestOne = one;
            bestOther = other;
          }
        }
        run.spend(joined.size() / PAIRS_PER_ITERATION);
      }
      IntArrays.swap(next, bestOne, bestOther);
      joined.addAll(cycle);
    }
    return true;
  }

  /** Returns the cycles, largest first. */
  private static List<IntArrayList> cycles(int[] next) {
    List<IntArrayList> cycles = new ArrayList<>();
    boolean[] seen = new boolean[next.length];
    for (int first = 0; first < next.length; first++) {
      if (!seen[first]) {
        IntArrayList cycle = new IntArrayList();
        for (int city = first; !seen[city]; city = next[city]) {
          seen[city] = true;
          cycle.add(city);
        }
        cycles.add(cycle);
      }
    }
    cycles.sort(Comparator.comparingInt(cycle -> -cycle.size()));
    return cycles;
  }
}
