package org.equitour.crossovers.rounds;

import jakarta.inject.Inject;
import java.util.List;
import org.equitour.api.Setting;
import org.equitour.api.search.Candidates;
import org.equitour.api.search.Construction;
import org.equitour.api.search.Coupling;
import org.equitour.api.search.Network;
import org.equitour.api.search.Objective;
import org.equitour.api.search.Representation;
import org.equitour.api.search.Routes;
import org.equitour.api.search.Run;
import org.equitour.api.search.Search;
import org.equitour.api.search.Variant;
import org.equitour.crossovers.multiroute.Interbreeding;
import org.equitour.toolkit.Scale;

/**
 * Breeds briefly annealed plans in rounds. The first round starts from new plans, and each later
 * one from mutants of the best so far, the <i>elders</i>. When those stall, it begins again.
 *
 * <p>A brief anneal settles how the stops are divided, and gets the details right only in places.
 * {@link Interbreeding} gives every plan the best details of all, at a fraction of an anneal's
 * cost. So many divisions can be compared fairly, and every thread's work counts.
 *
 * <p>With short routes, and all the more under rules, few children are valid or better, and long
 * anneals gain more. There the lead takes the place of the first round. It has all of a budget that
 * is too short for a population, unless routes are very long.
 */
public final class Recombination implements Search {
  /** The settings. */
  public record Settings(
      @Setting(value = "race", doc = "The search where a population would gain less") Search lead,
      @Setting(
              value = "0.8",
              min = 0,
              max = 1,
              doc = "The lead's share of the budget where routes are short")
          double leadShare,
      @Setting(
              value = "0.42",
              min = 0,
              max = 1,
              doc = "Elsewhere, the most of the budget for the first round's anneals")
          double foundingShare,
      @Setting(
              value =
                  "annealing:start-temperature=0.7,end-temperature=0.08,start-softness=0.1,end-softness=0.02",
              doc = "A brief search before that round, to meet a bound that one far stop sets")
          Search opening,
      @Setting(
              value = "[random-insertion]",
              min = 1,
              doc = "The constructions of the first round's plans, in turn")
          List<Construction> starts,
      @Setting(value = "[annealing]", min = 1, doc = "The searches that these then get, in turn")
          List<Search> founders,
      @Setting(
              value = "[annealing]",
              min = 1,
              doc = "The searches that make a mutant of an elder, in turn")
          List<Search> mutations,
      @Setting(
              value = "annealing:start-temperature=0.1,end-temperature=0.01,start-softness=2",
              doc = "A brief search for the best plans of each round, and for the result")
          Search settle,
      @Setting(value = "annealing", doc = "The search for very long routes on a short budget")
          Search haste,
      @Setting(
              value = "100",
              min = 2,
              max = 1000,
              doc = "The most brief anneals of the first round; later ones have half as many")
          int population,
      @Setting(value = "6", min = 1, max = 1000, doc = "The plans that outlive a round") int elders,
      @Setting(
              value = "400",
              min = 1,
              max = 1e9,
              doc = "The most iterations for each stop in a founder or a mutant")
          int sweeps,
      @Setting(
              value = "5",
              min = 1,
              max = 1e9,
              doc = "Rounds without a better plan before it begins again")
          int patience,
      @Setting(value = "quadrant", doc = "The neighbours through which a child is repaired")
          Candidates candidates) {}

  /** Routes of fewer stops are short: without rules, and with. */
  private static final int SHORT_ROUTE = 20;

  private static final int SHORT_RULED_ROUTE = 50;

  /** From so many stops on a route, their order matters more than the division. */
  private static final int VERY_LONG_ROUTE = 400;

  /** The iterations for each stop that settle the lead's plan, and the most of its budget. */
  private static final double SETTLE_SWEEPS = 30;

  private static final double SETTLE_SHARE = 0.2;

  /** The same for the result. */
  private static final double LAST_SWEEPS = 500;

  private static final double LAST_SHARE = 0.05;

  /** The same for the opening. */
  private static final double OPENING_SWEEPS = 200;

  private static final double OPENING_SHARE = 0.04;

  /** A new population would not catch up after this share of the budget. */
  private static final double LAST_RESTART = 0.7;

  private final Network network;
  private final Objective objective;
  private final Representation representation;
  private final Settings settings;
  private final Interbreeding interbreeding;
  private final boolean ruled;

  /** A child is judged route by route, which then says little. */
  private final boolean coupled;

  /** Creates the search for a problem. */
  @Inject
  public Recombination(
      Network network,
      List<Variant> variants,
      Objective objective,
      Representation representation,
      Settings settings) {
    this.network = network;
    this.objective = objective;
    this.representation = representation;
    this.settings = settings;
    interbreeding = new Interbreeding(network, variants, objective, settings.candidates());
    ruled = !variants.isEmpty();
    coupled = Coupling.among(variants).isPresent();
  }

  @Override
  public Routes improve(Routes start, Run run) {
    Allowance allowance = new Allowance(network, Scale.routesInUse(start.stops()), settings, run);
    if (coupled) {
      return settings.lead().improve(start, run);
    } else if (!allowance.breeds()) {
      return !ruled && allowance.routeStops() >= VERY_LONG_ROUTE
          ? settings.haste().improve(start, run)
          : lead(start, allowance, run);
    }
    boolean led = allowance.routeStops() < (ruled ? SHORT_RULED_ROUTE : SHORT_ROUTE);
    Run main = run.part(1 - Math.min(LAST_SHARE, allowance.share(LAST_SWEEPS, run)));
    Lineage lineage =
        new Lineage(
            settings,
            new Nursery(representation, settings, allowance, start),
            interbreeding,
            new Ranking(network, objective, representation),
            allowance);
    if (led) {
      lineage.adopt(lead(start, allowance, main.part(settings.leadShare())));
    } else {
      // The start is bred along, as it may be a good plan from an earlier search.
      double opening = Math.min(OPENING_SHARE, allowance.share(OPENING_SWEEPS, main));
      lineage.adopt(onAllThreads(settings.opening(), start, main.part(opening)));
      lineage.found(/* afresh= */ false, main);
    }
    Routes best = lineage.best();
    while (!main.over() && lineage.mutate(main)) {
      best = best.orBetter(lineage.best());
      if (lineage.stalled() && !led && main.progress() < LAST_RESTART && !main.over()) {
        lineage.found(/* afresh= */ true, main);
        best = best.orBetter(lineage.best());
      }
    }
    return onAllThreads(settings.settle(), best, run);
  }

  private static Routes onAllThreads(Search search, Routes start, Run run) {
    return run
        .fork(run.threads(), 1, (i, part) -> part.over() ? start : search.improve(start, part))
        .stream()
        .reduce(start, Routes::orBetter);
  }

  private Routes lead(Routes start, Allowance allowance, Run run) {
    Run first = run.part(1 - Math.min(SETTLE_SHARE, allowance.share(SETTLE_SWEEPS, run)));
    Routes led = settings.lead().improve(start, first);
    return run.over() ? led : settings.settle().improve(led, run);
  }
}
