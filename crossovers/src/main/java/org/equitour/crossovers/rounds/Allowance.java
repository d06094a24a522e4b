package org.equitour.crossovers.rounds;

import org.equitour.api.search.Network;
import org.equitour.api.search.Run;

/** Sizes the rounds by the budget. Work is counted in <i>sweeps</i>: iterations for each stop. */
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

  /** Long routes gain from many plans: one for so many stops of a route, but at least these. */
  private static final double STOPS_PER_PLAN = 6;

  private static final int SMALL_POPULATION = 12;

  /** Fewer founders gain less than the lead, and fewer mutants less than a longer settling. */
  private static final int FEWEST_FOUNDERS = 4;

  private static final int FEWEST_MUTANTS = 2;

  /** The share of the whole budget for the anneals of a later round. */
  private static final double ROUND = 0.1;

  /** The most that a round's anneals take of what is left, as they must still be bred. */
  private static final double MOST = 0.6;

  /** Breeding takes a sweep of each plan for so many stops. */
  private static final double STOPS_PER_SWEEP = 8000;

  private final int stops;
  private final Recombination.Settings settings;
  private final double whole;

  private final double routeStops;

  Allowance(Network network, int routes, Recombination.Settings settings, Run run) {
    routeStops = (double) Math.max(1, network.stops()) / Math.max(1, routes);
    this.settings = settings;
    stops = Math.max(1, network.stops());
    whole = sweeps(run);
  }

  /** Returns the mean number of stops on a route. */
  double routeStops() {
    return routeStops;
  }

  /** Returns whether the budget pays for a population. */
  boolean breeds() {
    return (MOST * whole) / (2 * least()) >= Math.min(FEWEST_FOUNDERS, settings.population());
  }

  Brood founders(Run run) {
    return brood(settings.foundingShare() * whole, population(), 0, run);
  }

  /** Returns none if too little is left. */
  Brood mutants(Run run) {
    Brood brood =
        brood(ROUND * whole, Math.max(FEWEST_MUTANTS, population() / 2), 2 * FEWEST_MUTANTS, run);
    return brood.count() < FEWEST_MUTANTS ? new Brood(0, 0) : brood;
  }

  private Brood brood(double wanted, int most, int atLeast, Run run) {
    double all = Math.min(Math.max(wanted, atLeast * least()), MOST * sweeps(run));
    int count = (int) Math.min(most, all / least());
    // Whole waves leave no thread idle.
    count -= count > run.threads() ? count % run.threads() : 0;
    return new Brood(count, Math.min(settings.sweeps(), all / Math.max(1, count)));
  }

  private int population() {
    return (int)
        Math.min(settings.population(), Math.max(SMALL_POPULATION, routeStops / STOPS_PER_PLAN));
  }

  private double least() {
    return Math.max(LEAST_SWEEPS, Math.min(AMPLE_SWEEPS, ROUTE_ITERATIONS / routeStops))
        + stops / STOPS_PER_SWEEP;
  }

  /** Returns the sweeps that a run has left. */
  double sweeps(Run run) {
    return (double) run.iterationsLeft() / stops;
  }

  /** Returns the share of what a run has left that makes so many sweeps. */
  double share(double sweeps, Run run) {
    return sweeps < sweeps(run) ? sweeps / sweeps(run) : 1;
  }
}
