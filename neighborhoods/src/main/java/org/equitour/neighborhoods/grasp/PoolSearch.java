package org.equitour.neighborhoods.grasp;

import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.equitour.api.Setting;
import org.equitour.api.UnsuitableException;
import org.equitour.api.model.Fleet;
import org.equitour.api.search.Construction;
import org.equitour.api.search.Cover;
import org.equitour.api.search.CoverAware;
import org.equitour.api.search.Formula;
import org.equitour.api.search.Network;
import org.equitour.api.search.Objective;
import org.equitour.api.search.Representation;
import org.equitour.api.search.Routes;
import org.equitour.api.search.Run;
import org.equitour.api.search.Search;
import org.equitour.api.search.Solution;
import org.equitour.neighborhoods.grasp.RoutePool.Entry;
import org.equitour.toolkit.Overheard;
import org.equitour.toolkit.Scale;

/**
 * Gathers routes in a pool, and makes a plan of the best cover among them: the column generation
 * heuristic of Valle et al. (2011, section 4.2). The pool hears whatever a search reports, and
 * gains the routes that a construction builds around some of those.
 *
 * <p>A round that gains is followed by one around the best plan. After one that does not, the paper
 * stops, and this begins again with the pool that it has. Each phase also ends with its share of
 * the budget.
 */
@CoverAware
final class PoolSearch implements Search {
  record Settings(
      @Setting(value = "grasp", doc = "The search that fills the pool") Search populate,
      @Setting(value = "12500", min = 1, max = 1e6, doc = "The routes that it must report")
          int populated,
      @Setting(value = "35000", min = 0, max = 1e6, doc = "The routes to build around those")
          int recombined,
      @Setting(value = "ils:patience=0", doc = "The search that refills it from a new best plan")
          Search repopulate,
      @Setting(value = "5000", min = 1, max = 1e6, doc = "The routes that it must report")
          int repopulated,
      @Setting(value = "15000", min = 0, max = 1e6, doc = "The routes to build around those")
          int recombinedAgain,
      @Setting(value = "greedy-cover", doc = "Completes a plan of some routes")
          Construction construction,
      @Setting(value = "descent", doc = "The search from each cover") Search improve) {}

  /** Shares of what is left. */
  private static final double POPULATE_SHARE = 0.4;

  private static final double REPOPULATE_SHARE = 0.2;
  private static final double RECOMBINE_SHARE = 0.25;
  private static final double COVER_SHARE = 0.3;

  /** A round that has fewer iterations for each stop takes all that is left. */
  private static final int SHORTEST_ROUND = 50;

  /** The search for a cover goes one call deeper for each vehicle. */
  private static final int MOST_VEHICLES = 100;

  /** It keeps a bit for each pair of stops. */
  private static final int MOST_STOPS = 10_000;

  /** What a phase has found. */
  private record Harvest(RoutePool pool, Routes best) {}

  private final Network network;
  private final Cover cover;
  private final Representation representation;
  private final Settings settings;

  @Inject
  PoolSearch(
      Network network, Objective objective, Representation representation, Settings settings) {
    Fleet fleet = network.problem().fleet();
    boolean longest = objective.formula().filter(Formula.Longest.class::isInstance).isPresent();
    if (!longest && !(fleet.size() == 1 && objective.sumsTravel())) {
      throw new UnsuitableException("it lowers the longest route; choose the objective min-max");
    } else if (network.stops() > MOST_STOPS) {
      throw new UnsuitableException("it takes up to " + MOST_STOPS + " stops");
    } else if (fleet.size() > MOST_VEHICLES || fleet.restricted() || !alike(fleet)) {
      throw new UnsuitableException(
          "it needs up to " + MOST_VEHICLES + " vehicles that could all drive each other's routes");
    }
    this.network = network;
    this.representation = representation;
    this.settings = settings;
    cover = network.cover().orElseGet(() -> Cover.none(network.stops()));
  }

  private static boolean alike(Fleet fleet) {
    return IntStream.range(0, fleet.size())
            .mapToObj(
                v ->
                    List.of(
                        fleet.start(v),
                        fleet.end(v),
                        fleet.minStops(v),
                        fleet.maxStops(v),
                        fleet.vehicle(v).values()))
            .distinct()
            .count()
        == 1;
  }

  @Override
  public Routes improve(Routes start, Run run) {
    RoutePool pool = new RoutePool();
    Routes best = start;
    for (boolean gained = false; !run.over(); ) {
      if (Scale.sweepsLeft(network, run) < SHORTEST_ROUND) {
        return settings.repopulate().improve(best, run);
      }
      Harvest first =
          gained
              ? gather(
                  settings.repopulate(), settings.repopulated(), best, run.part(REPOPULATE_SHARE))
              : gather(settings.populate(), settings.populated(), best, run.part(POPULATE_SHARE));
      int wanted = gained ? settings.recombinedAgain() : settings.recombined();
      Harvest second = recombine(first, wanted, run.part(RECOMBINE_SHARE));
      best = second.best();
      pool.addAll(first.pool());
      pool.addAll(second.pool());
      pool.discardAbove(best.score().feasible() ? best.score().value() : Double.POSITIVE_INFINITY);
      Routes chosen =
          MinMaxCover.of(
                  pool.entries(), cover, network.stops(), network.routes(), run.part(COVER_SHARE))
              .map(routes -> settings.improve().improve(plan(routes, run).snapshot(), run))
              .orElse(best);
      gained = chosen.score().betterThan(best.score());
      best = best.orBetter(chosen);
      run.report(best);
    }
    return best;
  }

  private Harvest gather(Search search, int wanted, Routes start, Run run) {
    return onAllThreads(
        run,
        (lane, own) -> {
          RoutePool pool = new RoutePool();
          Solution solution = representation.create();
          long[] heard = {0};
          Predicate<Routes> listener =
              routes -> {
                solution.load(routes.stops());
                collect(solution, routes, pool);
                heard[0] += network.routes();
                return true;
              };
          Run listened = new Overheard(own, listener, () -> heard[0] * run.threads() >= wanted);
          Routes best = search.improve(start, listened);
          listened.report(best);
          return new Harvest(pool, best);
        });
  }

  /** Keeps some routes of the first harvest, and constructs the others, until enough are new. */
  private Harvest recombine(Harvest first, int wanted, Run run) {
    List<Entry> known = first.pool().entries();
    boolean possible = network.routes() > 1 && !known.isEmpty();
    return onAllThreads(
        run,
        (lane, own) -> {
          RoutePool pool = new RoutePool();
          Routes best = first.best();
          for (long built = 0; possible && built * run.threads() < wanted && !own.over(); ) {
            int kept = own.random().nextInt(1, network.routes());
            Solution solution =
                plan(own.random().ints(kept, 0, known.size()).mapToObj(known::get).toList(), own);
            Routes routes = solution.snapshot();
            collect(solution, routes, pool);
            best = best.orBetter(routes);
            built += network.routes() - kept;
          }
          return new Harvest(pool, best);
        });
  }

  private static Harvest onAllThreads(Run run, Run.Task<Harvest> task) {
    List<Harvest> parts = run.fork(run.threads(), 1, task);
    RoutePool pool = new RoutePool();
    parts.forEach(part -> pool.addAll(part.pool()));
    return new Harvest(
        pool, parts.stream().map(Harvest::best).reduce(Routes::orBetter).orElseThrow());
  }

  private static void collect(Solution solution, Routes routes, RoutePool pool) {
    for (int route = 0; routes.score().feasible() && route < solution.routes(); route++) {
      if (solution.size(route) > 0) {
        pool.add(new Entry(routes.stops(route), solution.workload(route)));
      }
    }
  }

  /** Returns a whole plan with these routes. A stop on several stays on the shortest of them. */
  private Solution plan(List<Entry> routes, Run run) {
    int[][] stops = new int[network.routes()][0];
    BitSet seen = new BitSet();
    int route = 0;
    for (Entry entry :
        routes.stream().sorted(Comparator.comparingDouble(Entry::workload)).toList()) {
      stops[route] = Arrays.stream(entry.stops()).filter(stop -> !seen.get(stop)).toArray();
      Arrays.stream(stops[route++]).forEach(seen::set);
    }
    Solution solution = representation.create();
    solution.load(stops);
    settings.construction().complete(solution, run.random());
    run.spend(1 + network.stops() / 2);
    return solution;
  }
}
