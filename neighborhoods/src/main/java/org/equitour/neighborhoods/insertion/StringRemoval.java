package org.equitour.neighborhoods.insertion;

import it.unimi.dsi.fastutil.ints.IntList;
import jakarta.inject.Inject;
import java.util.SplittableRandom;
import org.equitour.api.Setting;
import org.equitour.api.search.Candidates;
import org.equitour.api.search.CoverAware;
import org.equitour.api.search.MoveSink;
import org.equitour.api.search.Neighborhood;
import org.equitour.api.search.Neighbors;
import org.equitour.api.search.Network;
import org.equitour.api.search.Solution;
import org.equitour.neighborhoods.candidates.LongArcs;
import org.jspecify.annotations.Nullable;

/**
 * Removes a few strings of consecutive stops near one stop, and puts each stop back at its cheapest
 * place: SISR (Christiaens and Vanden Berghe 2020).
 *
 * <p>Unlike the paper, it may take several strings from one route, since routes may be few and
 * long. It tries only the places beside a stop's neighbours, the gaps, and now and then a long arc
 * that passes by or the ends of one more route. It gives up once the price has passed the limit.
 *
 * <p>Where the solution allows it, moves are first tried on a {@linkplain DraftBench draft}. Where
 * stops cover each other, a {@link CoverRepair} chooses which ones come back.
 */
@CoverAware
public final class StringRemoval implements Neighborhood {
  /** The settings. */
  public record Settings(
      @Setting(value = "3", min = 1, max = 100, doc = "The most strings removed at once")
          int strings,
      @Setting(value = "10", min = 1, max = 1000, doc = "The most stops in a string") int length,
      @Setting(
              value = "0.02",
              min = 0,
              max = 1,
              doc = "The chance that a stop overlooks its cheapest place")
          double blink,
      @Setting(
              value = "nearest:count=24",
              doc = "Further neighbours, for a stop whose near places break rules")
          Candidates fallback) {}

  /** So many routes are looked at to find an idle one. */
  private static final int IDLE_PROBES = 8;

  private final Network network;
  private final Settings settings;
  private final InsertionOrder order;

  /** Creates the neighborhood for a problem. */
  @Inject
  public StringRemoval(Network network, Settings settings) {
    this.network = network;
    this.settings = settings;
    order = new InsertionOrder(network);
  }

  @Override
  public Scanner open(Solution solution, Neighbors neighbors, SplittableRandom random) {
    return new RuinAndRecreate(solution, neighbors, random);
  }

  private final class RuinAndRecreate implements Scanner, CoverRepair.Places {
    /** Read only, and past any check, as it may show a draft. */
    private final Solution solution;

    private final Neighbors neighbors;
    private final SplittableRandom random;
    private final LongArcs longArcs;
    private final DirectBench direct;
    private final @Nullable DraftBench drafts;
    private final @Nullable CoverRepair repair;
    private Workbench bench;

    /** Fetched on first use, as most plain problems never need it. */
    private @Nullable Neighbors fallback;

    private final int[] removed = new int[settings.strings() * settings.length()];
    private int removedCount;

    /** For each string the node before it, or one before that if it was removed in turn. */
    private final int[] gaps = new int[settings.strings()];

    private int gapCount;

    /** The node before a long arc that passes by, and a route whose ends are tried; or -1. */
    private int passing;

    private int guest;

    RuinAndRecreate(Solution edited, Neighbors neighbors, SplittableRandom random) {
      solution = edited.original();
      this.neighbors = neighbors;
      this.random = random;
      longArcs = new LongArcs(network, solution);
      direct = new DirectBench(network, edited);
      drafts = DraftBench.of(edited, removed.length).orElse(null);
      bench = direct;
      repair =
          network.cover().isEmpty()
              ? null
              : new CoverRepair(network, edited, neighbors, random, order, settings.blink());
    }

    @Override
    public boolean scan(int stop, MoveSink sink) {
      if (solution.locked(solution.routeOf(stop))) {
        return false;
      }
      if (drafts != null && drafts.begin()) {
        bench = drafts;
      } else {
        bench = direct;
        direct.begin();
      }
      ruin(stop);
      return bench.finish(recreate(sink.limit()), sink);
    }

    private void ruin(int seed) {
      removedCount = 0;
      gapCount = 0;
      int strings = 1 + random.nextInt(settings.strings());
      boolean oneEach = random.nextBoolean();
      IntList landmarks = repair == null ? IntList.of() : repair.landmarks(seed);
      removeString(seed);
      for (int entry = neighbors.begin(seed);
          entry < neighbors.end(seed) && gapCount < strings;
          entry++) {
        removeIfFree(neighbors.stop(entry), oneEach);
      }
      for (int i = 0; i < landmarks.size() && gapCount < strings; i++) {
        removeIfFree(landmarks.getInt(i), oneEach);
      }
    }

    private void removeIfFree(int member, boolean oneEach) {
      int route = solution.routeOf(member);
      if (route != Solution.UNROUTED && !solution.locked(route) && !(oneEach && hasGap(route))) {
        removeString(member);
      }
    }

    private boolean hasGap(int route) {
      for (int g = 0; g < gapCount; g++) {
        if (solution.routeOf(gaps[g]) == route) {
          return true;
        }
      }
      return false;
    }

    private void removeString(int member) {
      int length =
          1 + random.nextInt(Math.min(settings.length(), solution.size(solution.routeOf(member))));
      int gap = solution.previous(member);
      for (int back = random.nextInt(length); back > 0 && network.isStop(gap); back--) {
        gap = solution.previous(gap);
      }
      removedCount = bench.cut(gap, length, removed, removedCount);
      for (int g = 0; g < gapCount; g++) {
        if (solution.routeOf(gaps[g]) == Solution.UNROUTED) {
          gaps[g] = gap;
        }
      }
      gaps[gapCount++] = gap;
    }

    /** Returns false if it has given up, because the price would pass the limit. */
    private boolean recreate(double limit) {
      order.arrange(removed, removedCount, random);
      passing = random.nextInt(3) == 0 ? longArcs.closestTo(removed[0]) : -1;
      guest = random.nextBoolean() ? guest() : -1;
      if (repair != null) {
        return repair.recreate(removed, removedCount, this, direct.cost(limit));
      }
      dropDistant(room(limit));
      for (int i = 0; i < removedCount; i++) {
        int stop = removed[i];
        double room = room(limit);
        int after = cheapest(stop, -1, room);
        if (after < 0) {
          return false;
        }
        if (random.nextDouble() < settings.blink()) {
          int second = cheapest(stop, after, room);
          after = second < 0 ? after : second;
        }
        bench.insert(stop, after);
      }
      return true;
    }

    /** A price above the limit holds penalties that later insertions may lift. */
    private double room(double limit) {
      double room = limit - bench.price();
      return room > 0 ? room : Double.POSITIVE_INFINITY;
    }

    /** The removed stops lie together, so a place that is too far for the first is for all. */
    private void dropDistant(double room) {
      if (passing >= 0 && bench.priceAtLeast(removed[0], passing) >= room) {
        passing = -1;
      }
      if (guest >= 0
          && bench.priceAtLeast(removed[0], network.start(guest)) >= room
          && bench.priceAtLeast(removed[0], solution.previous(network.end(guest))) >= room) {
        guest = -1;
      }
    }

    /** Returns an idle route if one is quickly found, else any. */
    private int guest() {
      int route = random.nextInt(network.routes());
      for (int probe = 0;
          probe < IDLE_PROBES && (solution.size(route) > 0 || solution.locked(route));
          probe++) {
        route = route + 1 < network.routes() ? route + 1 : 0;
      }
      return route;
    }

    @Override
    public double price() {
      return direct.place.price();
    }

    @Override
    public int cheapest(int stop, int except, double limit) {
      bench.look(stop, solution.routeOf(gaps[0]), except, limit, neighbors);
      for (int g = 0; g < gapCount; g++) {
        bench.tryAfter(gaps[g]);
      }
      if (passing >= 0) {
        bench.tryAfter(passing);
      }
      if (guest >= 0) {
        bench.tryAfter(network.start(guest));
        bench.tryAfter(solution.previous(network.end(guest)));
      }
      if (repair != null) {
        repair.tryLandmarks(direct.place);
      }
      int after = bench.choose();
      if (!bench.hindered()) {
        return after;
      }
      if (fallback == null) {
        fallback = settings.fallback().neighbors();
      }
      bench.tryNeighbors(fallback);
      return bench.choose();
    }
  }
}
