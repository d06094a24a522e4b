package org.equitour.neighborhoods.kopt;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.function.IntPredicate;
import org.equitour.api.search.Run;
import org.equitour.api.tour.TourCrossover;
import org.equitour.api.tour.TourListener;
import org.equitour.api.tour.Tsp;
import org.equitour.toolkit.Shuffle;
import org.equitour.toolkit.tour.Tours;
import org.jspecify.annotations.Nullable;

/**
 * One run of Helsgaun (2000): descents from walks, each guided by the best tour so far. That tour's
 * edges shape the walk, begin no chain, and move to the front of the candidates.
 */
final class Trials {
  private final Workshop shop;
  private final Tsp tsp;
  private final Chains chains;
  private final TourCrossover.@Nullable Breeder breeder;
  private final TourListener listener;
  private final Walk walk;

  /** The hashes of the tours that earlier trials ended in. */
  private final LongSet optima = new LongOpenHashSet();

  private final int[] next;
  private final int[] previous;
  private int[] best;

  /** The trials since the last gain that ended in a known tour. */
  private int repeats;

  private long bestLength;

  /** Begins with a tour as the best. */
  Trials(
      Workshop shop,
      Chains chains,
      TourCrossover.@Nullable Breeder breeder,
      TourListener listener,
      int[] start) {
    this.shop = shop;
    this.chains = chains;
    this.breeder = breeder;
    this.listener = listener;
    tsp = shop.tsp;
    walk = new Walk(tsp, shop.candidates);
    next = new int[tsp.size()];
    previous = new int[tsp.size()];
    best = start;
    bestLength = tsp.length(start);
    remember(start);
  }

  int[] best() {
    return best;
  }

  /** Makes the first trial, in which after a walk no chain begins with a favourite edge. */
  void first(LinKernighan.Start start, Run run) {
    int[] tour =
        switch (start) {
          case GIVEN -> best;
          case GREEDY -> GreedyEdges.tour(tsp, shop.candidates, shop.costs);
          case WALK -> walk.from(next, previous, 0, run.random());
        };
    descend(
        tour,
        link ->
            start != LinKernighan.Start.WALK
                || !shop.candidates.favours(link / 2, shop.tour.mate(link)),
        run);
  }

  /** Makes a further trial. The more often they have come to nothing new, the more it strays. */
  void another(Run run) {
    double follow = 1 - 2.0 * repeats / tsp.size();
    IntPredicate breakable =
        link ->
            shop.tour.mate(link) != next[link / 2] && shop.tour.mate(link) != previous[link / 2];
    descend(walk.from(next, previous, follow, run.random()), breakable, run);
  }

  private void descend(int[] start, IntPredicate breakable, Run run) {
    WorkingTour tour = shop.tour;
    tour.load(start);
    for (int city : Shuffle.permutation(start.length, run.random())) {
      chains.activate(city);
    }
    chains.descendFully(
        run,
        breakable,
        hash -> {
          tour.commit();
          return optima.contains(hash);
        });
    shop.steps += 2L * tsp.size();
    shop.settle(run);
    if (!optima.add(tour.hash())) {
      repeats++;
    } else {
      int[] result = tour.toArray();
      if (breeder != null) {
        result = Tours.shorter(tsp, result, breeder.cross(best, result, run.random()));
      }
      offer(result, run);
    }
  }

  /** A tour as long as the best takes its place too, so that trials can cross a plateau. */
  private void offer(int[] result, Run run) {
    long length = tsp.length(result);
    if (length > bestLength) {
      return;
    }
    // The first trial's edges need no promotion: all that it shares them with is the start.
    for (int at = 0; at < result.length && optima.size() > 1; at++) {
      int a = result[at == 0 ? result.length - 1 : at - 1];
      int b = result[at];
      if ((next[a] == b || next[b] == a) && !tsp.fixed(a, b) && tsp.cost(a, b) < tsp.missing()) {
        shop.candidates.promote(a, b);
        shop.candidates.promote(b, a);
      }
    }
    if (length < bestLength) {
      listener.found(result, run);
      repeats = 0;
    }
    best = result;
    bestLength = length;
    remember(result);
  }

  private void remember(int[] tour) {
    for (int at = 0; at < tour.length; at++) {
      previous[tour[at]] = tour[at == 0 ? tour.length - 1 : at - 1];
      next[previous[tour[at]]] = tour[at];
    }
  }
}
