package org.equitour.neighborhoods.kopt;

import java.util.List;
import java.util.function.Supplier;
import org.equitour.api.search.Run;
import org.equitour.api.tour.CandidateEdges;
import org.equitour.api.tour.TourCrossover;
import org.equitour.api.tour.TourListener;
import org.equitour.api.tour.TourSearch;
import org.equitour.api.tour.Tsp;
import org.equitour.toolkit.tour.Tours;
import org.jspecify.annotations.Nullable;

/**
 * Spreads {@link LinKernighan} over threads. Each makes trials of its own. For kicks they then go
 * on from the best tour in rounds; with a crossover, which joins their gains, each keeps to one
 * region.
 */
final class Runs implements TourSearch.Prepared {
  /** A round has a kick for every so many cities, and at least some. */
  private static final int CITIES_PER_KICK = 20;

  private static final int FEWEST_KICKS = 200;

  private final LinKernighan.Settings settings;
  private final Tsp tsp;
  private final TourListener listener;
  private final CandidateEdges edges;
  private final @Nullable Supplier<TourCrossover.Breeder> breeders;

  Runs(LinKernighan.Settings settings, Tsp tsp, Run run, TourListener listener) {
    this.settings = settings;
    this.tsp = tsp;
    this.listener = listener;
    edges = settings.candidates().choose(tsp, run);
    if (edges.bound() > Double.NEGATIVE_INFINITY) {
      listener.proved(edges.bound(), run);
    }
    breeders = settings.merge().isEmpty() ? null : settings.merge().get(0).prepare(tsp, run);
  }

  /** One thread's search. */
  private final class Lane {
    final Workshop shop = new Workshop(tsp, edges, tsp.size() >= settings.treeFrom());
    final Chains chains = new Chains(shop, settings);
    final Kicks kicks = new Kicks(shop, chains);
    final TourCrossover.@Nullable Breeder breeder = breeders == null ? null : breeders.get();

    int[] trials(int[] start, int count, Run run) {
      Trials trials = new Trials(shop, chains, breeder, listener, start);
      trials.first(settings.start(), run);
      for (int made = 1; made < count && !run.over(); made++) {
        trials.another(run);
      }
      return trials.best();
    }

    /** Kicks around a range of cities, whose numbers follow their places. */
    int[] kick(int[] start, long count, int first, int range, Run run) {
      shop.tour.load(start);
      shop.steps += tsp.size();
      for (long made = 0; made < count && !run.over(); made++) {
        kicks.kick((first + run.random().nextInt(range)) % tsp.size(), run);
        shop.over(run);
      }
      shop.settle(run);
      return shop.tour.toArray();
    }
  }

  @Override
  public int[] improve(int[] start, Run run) {
    if (run.over()) {
      return start;
    }
    int trials = settings.trials() == 0 ? tsp.size() : settings.trials();
    boolean alike = trials == 1 && settings.start() != LinKernighan.Start.WALK;
    // Made by their own threads, so that they share no cache lines.
    Lane[] lanes = new Lane[run.threads()];
    List<int[]> tours =
        run.fork(
            alike ? 1 : lanes.length, 1, (i, part) -> lane(lanes, i).trials(start, trials, part));
    int[] best = merge(start, tours, lanes[0], run);
    long round = Math.max(FEWEST_KICKS, tsp.size() / CITIES_PER_KICK);
    for (double left = settings.kicks() * tsp.size(); left >= 1 && !run.over(); ) {
      int[] from = best;
      long count = Math.min(round, (long) Math.ceil(left / lanes.length));
      int first = run.random().nextInt(tsp.size());
      int range = breeders == null ? tsp.size() : (tsp.size() + lanes.length - 1) / lanes.length;
      tours =
          run.fork(
              lanes.length,
              1,
              (i, part) -> lane(lanes, i).kick(from, count, first + i * range, range, part));
      best = merge(best, tours, lanes[0], run);
      left -= (double) count * lanes.length;
    }
    return best;
  }

  private Lane lane(Lane[] lanes, int index) {
    if (lanes[index] == null) {
      lanes[index] = new Lane();
    }
    return lanes[index];
  }

  private int[] merge(int[] before, List<int[]> tours, Lane lane, Run run) {
    int[] best = tours.get(0);
    for (int[] tour : tours.subList(1, tours.size())) {
      int[] child = lane.breeder == null ? tour : lane.breeder.cross(best, tour, run.random());
      best = Tours.shorter(tsp, Tours.shorter(tsp, best, tour), child);
    }
    if (tsp.length(best) < tsp.length(before)) {
      listener.found(best, run);
    }
    return best;
  }

  @Override
  public int[] improveAround(int[] start, int[] cities, Run run) {
    Lane lane = new Lane();
    lane.shop.tour.load(start);
    for (int city : cities) {
      lane.chains.activate(city);
    }
    lane.chains.descend(run, link -> true, hash -> false);
    lane.shop.steps += 2L * tsp.size();
    lane.shop.settle(run);
    return lane.shop.tour.toArray();
  }
}
