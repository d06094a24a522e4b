package org.equitour.neighborhoods.kopt;

import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.LongPredicate;
import org.equitour.api.search.Run;
import org.jspecify.annotations.Nullable;

/**
 * Lin and Kernighan's (1973) descent: chains of submoves from the cities in a queue, each kept if
 * it ends in a gain and undone otherwise (Helsgaun 2000, sections 4.2, 4.3 and 5.3).
 */
final class Chains {
  /** The largest cycle that a chain patches; without a limit each try would cost O(n). */
  private static final int PATCHED_CITIES = 1000;

  /** The rare moves after a descent go further, as only they remove some very long edges. */
  private static final Patching.Limits SPLICES = new Patching.Limits(2, 1, false, 2, 50_000);

  private final Workshop shop;
  private final WorkingTour tour;
  private final Submoves opening;
  private final Submoves later;
  private final @Nullable Submoves nonSequential;
  private final Continuations openings;
  private final Continuations single = new Continuations(1);
  private final int depth;
  private final IntArrayFIFOQueue queue = new IntArrayFIFOQueue();
  private final boolean[] queued;
  private final IntConsumer activator = this::activate;

  /** Where the round of non-sequential moves goes on. */
  private int cursor;

  Chains(Workshop shop, LinKernighan.Settings settings) {
    this.shop = shop;
    tour = shop.tour;
    opening = submoves(shop, settings.k(), settings);
    later = settings.laterK() < 2 ? opening : submoves(shop, settings.laterK(), settings);
    nonSequential =
        settings.nonSequential() ? new Submoves(shop, 3, new Patching(shop, SPLICES)) : null;
    openings = new Continuations(settings.breadth());
    depth = settings.depth();
    queued = new boolean[tour.size()];
  }

  private static Submoves submoves(Workshop shop, int k, LinKernighan.Settings settings) {
    int cycles = Math.min(k, settings.patchingCycles());
    int alternating = Math.min(cycles - 1, settings.patchingAlternating());
    Patching.Limits limits =
        new Patching.Limits(cycles, alternating, settings.restricted(), k, PATCHED_CITIES);
    return new Submoves(shop, k, cycles < 2 ? null : new Patching(shop, limits));
  }

  void activate(int city) {
    if (!queued[city]) {
      queued[city] = true;
      queue.enqueue(city);
    }
  }

  /**
   * Empties the queue. Each gain puts the cities that it touches back in.
   *
   * @param breakable which links a chain may begin with
   * @param settled told the tour's hash after each gain; true ends the descent
   * @return whether it came to its own end, and was not ended by that or by the run
   */
  boolean descend(Run run, IntPredicate breakable, LongPredicate settled) {
    boolean going = true;
    while (!queue.isEmpty()) {
      int city = queue.dequeueInt();
      queued[city] = false;
      going = going && !shop.over(run);
      for (int link = 2 * city; going && link < 2 * city + 2; link++) {
        long mark = tour.mark();
        if (breakable.test(link) && chain(link, run)) {
          tour.touchedSince(mark, activator);
          going = !settled.test(tour.hash());
          break;
        }
      }
    }
    return going;
  }

  /**
   * As {@link #descend}, but goes on with non-sequential moves, and after each gain of theirs with
   * chains again, until a round of all cities gains nothing.
   */
  void descendFully(Run run, IntPredicate breakable, LongPredicate settled) {
    while (descend(run, breakable, settled)
        && nonSequential != null
        && splice(nonSequential, run)) {
      if (settled.test(tour.hash())) {
        descend(run, link -> false, settled);
        return;
      }
    }
  }

  private boolean splice(Submoves search, Run run) {
    for (int idle = 0; idle < 2 * tour.size() && !shop.over(run); idle++) {
      cursor = cursor + 1 < 2 * tour.size() ? cursor + 1 : 0;
      long mark = tour.mark();
      if (search.search(cursor / 2, tour.mate(cursor), tour.cost(cursor), tour.newEra(), single)) {
        tour.touchedSince(mark, activator);
        return true;
      }
    }
    return false;
  }

  private boolean chain(int link, Run run) {
    int anchor = link / 2;
    long era = tour.newEra();
    long mark = tour.mark();
    if (opening.search(anchor, tour.mate(link), tour.cost(link), era, openings)) {
      return true;
    }
    for (int rank = 0; rank < openings.size() && depth > 1; rank++) {
      Submoves search = opening;
      Continuations found = openings;
      int chosen = rank;
      for (int made = 1; made < depth && found.size() > 0 && !shop.over(run); made++) {
        long gain = found.gain(chosen);
        search.apply(found, chosen);
        if (later.search(anchor, shop.move.city(shop.move.ends() - 1), gain, era, single)) {
          return true;
        }
        search = later;
        found = single;
        chosen = 0;
      }
      tour.undo(mark);
    }
    return false;
  }
}
