package org.equitour.neighborhoods.kopt;

import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import org.equitour.api.search.Run;

/**
 * Chained Lin-Kernighan (Martin, Otto and Felten 1991): a double bridge among near cities, chains
 * from its ends, and back if the tour is longer. The cities are found by random walks on the
 * candidates (Applegate, Cook and Rohe 2003), and a kick's cost hardly depends on n.
 */
final class Kicks {
  private static final int WALK_STEPS = 100;
  private static final int BRIDGE_EDGES = 4;

  private final Workshop shop;
  private final WorkingTour tour;
  private final Chains chains;
  private final IntPredicate breakable;
  private long era;

  /** A double bridge's flips, which are the same for all once its edges are in tour order. */
  private int[] flips = new int[0];

  Kicks(Workshop shop, Chains chains) {
    this.shop = shop;
    this.chains = chains;
    tour = shop.tour;
    breakable = link -> tour.madeSince(link, era);
  }

  /** Kicks the tour around a city, and leaves it no longer than it was. */
  void kick(int city, Run run) {
    tour.commit();
    long length = tour.length();
    long hash = tour.hash();
    era = tour.newEra();
    shop.steps += WALK_STEPS;
    if (bridge(city, run.random())) {
      for (int end = 0; end < 2 * BRIDGE_EDGES; end++) {
        chains.activate(shop.move.city(end));
      }
      chains.descend(run, breakable, now -> now == hash);
    }
    if (tour.length() > length) {
      tour.undo(0);
    }
  }

  /** Makes a double bridge, unless the walks meet. */
  private boolean bridge(int centre, SplittableRandom random) {
    int[] tails = new int[BRIDGE_EDGES];
    for (int edge = 0; edge < BRIDGE_EDGES; edge++) {
      int city = edge == 0 ? centre : wander(centre, random);
      if (shop.tsp.fixed(city, tour.mate(tour.forward(city)))) {
        city = tour.mate(tour.forward(city) ^ 1);
      }
      int at = edge;
      for (; at > 0 && tour.position(tails[at - 1]) > tour.position(city); at--) {
        tails[at] = tails[at - 1];
      }
      tails[at] = city;
      if ((at > 0 && tails[at - 1] == city)
          || shop.tsp.fixed(city, tour.mate(tour.forward(city)))) {
        return false;
      }
    }
    Exchange move = shop.move;
    for (int edge = 0; edge < BRIDGE_EDGES; edge++) {
      move.remove(2 * edge, tails[edge], tour.mate(tour.forward(tails[edge])));
    }
    move.close(0, 2 * BRIDGE_EDGES);
    for (int edge = 0; edge < BRIDGE_EDGES; edge++) {
      move.join(2 * edge, 2 * ((edge + 2) % BRIDGE_EDGES) + 1);
    }
    if (flips.length == 0) {
      shop.segments.cut(move);
      flips = Reversals.of(move, shop.segments);
    }
    tour.apply(move, flips);
    return true;
  }

  private int wander(int from, SplittableRandom random) {
    CandidateLists candidates = shop.candidates;
    int city = from;
    for (int step = random.nextInt(WALK_STEPS); step >= 0; step--) {
      int listed = candidates.end(city) - candidates.begin(city);
      int choice = random.nextInt(listed + 2);
      city =
          choice < listed
              ? candidates.city(candidates.begin(city) + choice)
              : tour.mate(2 * city + choice - listed);
    }
    return city;
  }
}
