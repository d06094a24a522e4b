package org.equitour.crossovers.rounds;

import java.util.List;
import java.util.stream.Stream;
import org.equitour.api.search.Network;
import org.equitour.api.search.Run;
import org.equitour.toolkit.Scale;

/**
 * Sizes the rounds by the budget. Work is counted in <i>sweeps</i>: iterations for each stop.
 *
 * <p>Half of a round goes to a few long anneals, which find the divisions that take time to form,
 * as among clusters or many narrow routes. The other half goes to many brief ones, whose variety
 * the breeding needs.
 */
final class Allowance {
  /** How many plans to anneal, and for how many sweeps each. */
  record Brood(int count, double sweeps) {}

  /**
   * An anneal must even the routes out, while breeding mends their insides. So a plan needs so many
   * iterations for each route, within these limits in sweeps.
   */
  private static final double ROUTE_ITERATIONS = 600;

  private static final double LEAST_SWEEPS = 0.5;
  private static final double AMPLE_SWEEPS = 8;

  /** Breeding takes a sweep of each plan for so many stops. */
  private static final double STOPS_PER_SWEEP = 8000;

  /** Long routes gain from many plans: one for so many stops of a route, but at least these. */
  private static final double STOPS_PER_PLAN = 6;

  private static final int SMALL_POPULATION = 12;

  /** There are more than the fewest long anneals once each has so many sweeps. */
  private static final double LONG_SWEEPS = 40;

  private static final int FEWEST_LONG = 2;
  private static final int MOST_LONG = 6;

  /** A brief anneal has at most this share of the sweeps that the settings allow. */
  private static final double BRIEF = 0.15;

  /** A budget for fewer than so many brief anneals gains more from the lead. */
  private static final int FEWEST_IN_ALL = 24;

  private static final int FEWEST_PER_THREAD = 6;

  /** The share of the whole budget for the anneals of a later round. */
  private static final double ROUND = 0.12;

  /** The most that a round's anneals take of what is left, as they must still be bred. */
  private static final double MOST = 0.6;

  /** A leader settles for this share of a long anneal, but at least so many sweeps. */
  private static final double SETTLING = 0.2;

  private static final double SHORTEST_SETTLING = 3;

  /** The most that all leaders take for that of what is left. */
  private static final double MOST_SETTLING = 0.3;

  private final Network network;
  private final int threads;
  private final double routeStops;
  private final Recombination.Settings settings;
  private final double whole;

  /** The fewest sweeps that make a plan worth breeding. */
  private final double least;

  private final int population;

  /** Takes the number of routes that have stops. */
  Allowance(Network network, int routes, Recombination.Settings settings, Run run) {
    this.settings = settings;
    this.network = network;
    threads = run.threads();
    int stops = Math.max(1, network.stops());
    routeStops = (double) stops / Math.max(1, routes);
    whole = sweeps(run);
    least =
        Math.max(LEAST_SWEEPS, Math.min(AMPLE_SWEEPS, ROUTE_ITERATIONS / routeStops))
            + stops / STOPS_PER_SWEEP;
    int wanted = Math.max(SMALL_POPULATION, (int) (routeStops / STOPS_PER_PLAN));
    population = Math.min(settings.population(), wanted);
  }

  /** Returns the mean number of stops on a route. */
  double routeStops() {
    return routeStops;
  }

  /** Returns whether the budget pays for a population. */
  boolean breeds() {
    return whole >= Math.max(FEWEST_IN_ALL, FEWEST_PER_THREAD * threads) * least;
  }

  /** Returns the long and the brief anneals of a first round; none if too little is left. */
  List<Brood> founders(Run run) {
    return broods(settings.foundingShare() * whole, population, run);
  }

  /** The same for a later round. */
  List<Brood> mutants(Run run) {
    double fewest = 2 * Math.max(FEWEST_LONG, threads) * least;
    return broods(Math.max(ROUND * whole, fewest), population / 2, run);
  }

  private List<Brood> broods(double wanted, int mostBrief, Run run) {
    double half = Math.min(wanted, MOST * sweeps(run)) / 2;
    if (half < FEWEST_LONG * least / 2) {
      return List.of();
    }
    double fewest = Math.max(FEWEST_LONG, Math.min(threads, half / least + 0.5));
    double count = Math.max(fewest, Math.min(MOST_LONG, half / LONG_SWEEPS));
    return Stream.of(
            brood(half, count, settings.sweeps()),
            brood(
                half,
                Math.min(Math.max(threads, mostBrief), half / least + 0.5),
                BRIEF * settings.sweeps()))
        .filter(brood -> brood.count() > 0)
        .toList();
  }

  private Brood brood(double all, double wanted, double mostSweeps) {
    int count = (int) wanted;
    // Whole waves leave no thread idle.
    count -= count > threads ? count % threads : 0;
    return new Brood(count, Math.min(mostSweeps, all / Math.max(1, count)));
  }

  /** Returns the share of what a run has left that settles so many leaders after these anneals. */
  double settling(int leaders, Brood longest, Run run) {
    double each = Math.max(SHORTEST_SETTLING, SETTLING * longest.sweeps());
    return Math.min(MOST_SETTLING, share(leaders * each, run));
  }

  private double sweeps(Run run) {
    return Scale.sweepsLeft(network, run);
  }

  /** Returns the share of what a run has left that makes so many sweeps. */
  double share(double sweeps, Run run) {
    return sweeps < sweeps(run) ? sweeps / sweeps(run) : 1;
  }
}
