package org.equitour.crossovers.arcs;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.equitour.api.search.Run;
import org.equitour.api.tour.Tsp;

/**
 * The order of the tries of one {@link ArcInsertion}. A city tries an arc that leaves it, and then
 * one that enters it. After each move its six cities come first, through a stack of their own.
 */
final class Recursion {
  private static final int PLACES_PER_ITERATION = 3000;

  private final LinkedTour tour;
  private final int[][] heads;
  private final int[][] tails;
  private final int[] odds;
  private final Run run;

  /** 2c for the first try of city c, and 2c + 1 for its second. */
  private final IntArrayList tries = new IntArrayList();

  Recursion(LinkedTour tour, int[][] heads, int[][] tails, int[] odds, Run run) {
    this.tour = tour;
    this.heads = heads;
    this.tails = tails;
    this.odds = odds;
    this.run = run;
  }

  void searchFrom(int[] cities) {
    for (int i = cities.length - 1; i >= 0; i--) {
      tries.push(2 * cities[i]);
    }
    long spent = 0;
    while (!tries.isEmpty()) {
      int popped = tries.popInt();
      int city = popped / 2;
      if (popped % 2 == 0) {
        tries.push(popped + 1);
        attempt(city, draw(heads[city], tour.next(city)));
      } else {
        attempt(draw(tails[city], tour.previous(city)), city);
      }
      if (tour.scanned() / PLACES_PER_ITERATION >= spent + 10) {
        run.spend(tour.scanned() / PLACES_PER_ITERATION - spent);
        spent = tour.scanned() / PLACES_PER_ITERATION;
        if (run.over()) {
          break;
        }
      }
    }
    run.spend(1 + tour.scanned() / PLACES_PER_ITERATION - spent);
  }

  /** Returns a near city other than the present neighbour, or none if there is no other. */
  private int draw(int[] near, int present) {
    int total = 0;
    for (int i = 0; i < near.length; i++) {
      total += near[i] == present ? 0 : odds[i];
    }
    int lot = total == 0 ? 0 : run.random().nextInt(total);
    for (int i = 0; i < near.length; i++) {
      lot -= near[i] == present ? 0 : odds[i];
      if (lot < 0) {
        return near[i];
      }
    }
    return Tsp.NONE;
  }

  private void attempt(int from, int to) {
    if (from == Tsp.NONE || to == Tsp.NONE) {
      return;
    }
    int first = tour.next(from);
    int last = tour.previous(to);
    int left = tour.insert(from, to);
    if (left != Tsp.NONE) {
      tries.push(2 * from);
      tries.push(2 * to);
      tries.push(2 * left);
      tries.push(2 * tour.next(last));
      tries.push(2 * last);
      tries.push(2 * first);
    }
  }
}
