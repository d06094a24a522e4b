package org.equitour.neighborhoods.search;

import jakarta.inject.Inject;
import java.util.List;
import org.equitour.api.Setting;
import org.equitour.api.search.Construction;
import org.equitour.api.search.CoverAware;
import org.equitour.api.search.Network;
import org.equitour.api.search.Representation;
import org.equitour.api.search.Routes;
import org.equitour.api.search.Run;
import org.equitour.api.search.Search;
import org.equitour.api.search.Solution;
import org.equitour.api.search.Variant;
import org.equitour.toolkit.Elite;
import org.equitour.toolkit.Scale;

/**
 * Gives many starts a short search each, and the best few a long one.
 *
 * <p>How the stops are divided among the vehicles at large is settled early in a search and hardly
 * changes later, so it pays to draw several divisions. The numbers of heats and finals follow from
 * the budget: a small input gets many, and a very large one goes straight to the finals. With many
 * routes, no one division matters, and one long search beats a race.
 *
 * <p>A soft guide leans to a low total, and can hide a best plan that buys a slightly better value
 * with much more travel. Small inputs therefore end with sprints, by default under a hard guide.
 * One sprint also opens the race, as it often meets the bound where one far stop decides the value.
 */
@CoverAware
public final class Race implements Search {
  /** The settings. */
  public record Settings(
      @Setting(
              value = "[random-insertion]",
              min = 1,
              doc = "The constructions that start the heats, in turn")
          List<Construction> starts,
      @Setting(value = "annealing", doc = "The short search") Search heat,
      @Setting(value = "annealing", doc = "The long search") Search finish,
      @Setting(
              value =
                  "annealing:start-temperature=0.7,end-temperature=0.08,start-softness=0.1,end-softness=0.02",
              doc = "The brief search that starts again and again from the leaders")
          Search sprint,
      @Setting(
              value = "200",
              min = 0,
              max = 1e9,
              doc = "Up to so many stops, sprints follow the finals")
          int sprintStops,
      @Setting(value = "0.35", min = 0, max = 0.9, doc = "The share of the budget for the heats")
          double share,
      @Setting(value = "8", min = 1, max = 1000, doc = "The fewest heats, if the budget allows any")
          int heats,
      @Setting(
              value = "100",
              min = 1,
              max = 1e9,
              doc = "Iterations for each stop in a heat, beyond which more heats are run")
          int heatSweeps,
      @Setting(
              value = "1000",
              min = 1,
              max = 1e9,
              doc = "Iterations for each stop in a final, beyond which more finals are run")
          int finishSweeps,
      @Setting(
              value = "16",
              min = 1,
              max = 1e9,
              doc =
                  "From so many routes in use, a short budget goes to one long heat on all threads")
          int sharedRoutes) {}

  /** A heat with fewer iterations for each stop says too little about its start. */
  private static final int SHORTEST_HEAT = 3;

  /** Where no heats fit, threads share one plan from so many routes for each. */
  private static final int SHARED_IN_HASTE = 3;

  /** A budget is short if it pays for fewer finals than this. */
  private static final double SHORT_BUDGET = 12;

  /** The sprints' share of what the heats leave, and the iterations for each stop in one. */
  private static final double SPRINT_SHARE = 0.5;

  private static final int SPRINT_SWEEPS = 200;

  /**
   * The most of the budget that the opening sprint takes, and its fewest iterations for each stop.
   */
  private static final double OPENING_SHARE = 0.05;

  private static final int SHORTEST_OPENING = 25;

  /** The number of results that stay in the race. */
  private static final int FIELD = 8;

  private final Network network;
  private final Representation representation;
  private final Settings settings;
  private final boolean divisible;

  /** Creates the search for a problem. */
  @Inject
  public Race(
      Network network, List<Variant> variants, Representation representation, Settings settings) {
    divisible = Regions.suit(network, variants);
    this.network = network;
    this.representation = representation;
    this.settings = settings;
  }

  @Override
  public Routes improve(Routes start, Run run) {
    Elite field = new Elite(Math.max(FIELD, run.threads()));
    field.offer(start);
    boolean races = settings.share() * sweepsLeft(run) >= (double) SHORTEST_HEAT * settings.heats();
    int routes = Scale.routesInUse(start.stops());
    boolean shared =
        divisible
            && routes
                >= (races || settings.share() == 0
                    ? settings.sharedRoutes()
                    : SHARED_IN_HASTE * run.threads())
            && sweepsLeft(run) < SHORT_BUDGET * settings.finishSweeps();
    double opening =
        Math.min(OPENING_SHARE, (double) SPRINT_SWEEPS * run.threads() / sweepsLeft(run));
    if (opening * sweepsLeft(run) >= (double) SHORTEST_OPENING * run.threads()) {
      finals(field, settings.sprint(), SPRINT_SWEEPS, run.part(opening));
    }
    if (races && !shared) {
      heats(field.get(0), field, run.part(settings.share()));
    }
    boolean sprints =
        network.stops() <= settings.sprintStops()
            && SPRINT_SHARE * sweepsLeft(run) >= SPRINT_SWEEPS / 2.0;
    Run main = run.part(sprints ? 1 - SPRINT_SHARE : 1);
    if (shared) {
      field.offer(settings.heat().improve(field.get(0), main));
    } else {
      finals(field, settings.finish(), settings.finishSweeps(), main);
    }
    if (sprints) {
      finals(field, settings.sprint(), SPRINT_SWEEPS, run);
    }
    return field.get(0);
  }

  private void heats(Routes start, Elite field, Run run) {
    long waves = waves(Math.max(settings.heats(), sweepsLeft(run) / settings.heatSweeps()), run);
    for (long wave = 0; wave < waves && !run.over(); wave++) {
      long first = wave * run.threads();
      run.fork(run.threads(), 1.0 / (waves - wave), (lane, part) -> heat(first + lane, start, part))
          .forEach(field::offer);
    }
  }

  private Routes heat(long index, Routes start, Run run) {
    if (index == 0) {
      return settings.heat().improve(start, run);
    }
    Solution solution = representation.create();
    int turn = (int) (index % settings.starts().size());
    settings.starts().get(turn).complete(solution, run.random());
    return settings.heat().improve(solution.snapshot(), run);
  }

  /** The first wave takes the leaders; later ones favour them, but reach down the field. */
  private void finals(Elite field, Search search, int sweeps, Run run) {
    long waves = waves(sweepsLeft(run) / sweeps, run);
    for (long wave = 0; wave < waves && !run.over(); wave++) {
      boolean first = wave == 0;
      run.fork(
              run.threads(),
              1.0 / (waves - wave),
              (lane, part) -> {
                int rank = first ? lane : part.random().nextInt(1 + part.random().nextInt(FIELD));
                return search.improve(field.get(rank % field.size()), part);
              })
          .forEach(field::offer);
    }
  }

  private double sweepsLeft(Run run) {
    return Scale.sweepsLeft(network, run);
  }

  /** Tasks run in waves of one for each thread, so that a met bound ends the race in between. */
  private static long waves(double tasks, Run run) {
    return Math.max(1, Math.round(tasks / run.threads()));
  }
}
