package org.equitour.neighborhoods.search;

import jakarta.inject.Inject;
import java.util.List;
import org.equitour.api.Setting;
import org.equitour.api.search.Construction;
import org.equitour.api.search.Network;
import org.equitour.api.search.Representation;
import org.equitour.api.search.Routes;
import org.equitour.api.search.Run;
import org.equitour.api.search.Search;
import org.equitour.api.search.Solution;
import org.equitour.toolkit.Elite;

/**
 * Gives many starts a short search each, and the best few a long one.
 *
 * <p>How the stops are divided among the vehicles at large is settled early in a search and hardly
 * changes later, so it pays to draw several divisions. The numbers of heats and finals follow from
 * the budget: a small input gets many, and a very large one goes straight to the finals.
 */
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
          int finishSweeps) {}

  /** A heat with fewer iterations for each stop says too little about its start. */
  private static final int SHORTEST_HEAT = 3;

  /** The most heats or finals, which bounds the memory for their results. */
  private static final int MOST_TASKS = 1024;

  private final Network network;
  private final Representation representation;
  private final Settings settings;

  /** Creates the search for a problem. */
  @Inject
  public Race(Network network, Representation representation, Settings settings) {
    this.network = network;
    this.representation = representation;
    this.settings = settings;
  }

  @Override
  public Routes improve(Routes start, Run run) {
    Elite field = heats(start, run);
    int finals = tasks(sweepsLeft(run) / settings.finishSweeps(), run);
    // With many finals, each of the leaders gets several.
    int leaders = Math.min(field.size(), Math.max(2, finals / 2));
    List<Routes> results =
        run.fork(finals, 1, (i, part) -> settings.finish().improve(field.get(i % leaders), part));
    return results.stream().reduce(start, Routes::orBetter);
  }

  /** Returns the results of the heats that differ in score, best first. */
  private Elite heats(Routes start, Run run) {
    Elite field = new Elite(MOST_TASKS);
    double sweeps = settings.share() * sweepsLeft(run);
    if (sweeps < (double) SHORTEST_HEAT * settings.heats()) {
      field.offer(start);
    } else {
      int heats = tasks(Math.max(settings.heats(), sweeps / settings.heatSweeps()), run);
      run.fork(heats, settings.share(), (i, part) -> heat(i, start, part)).forEach(field::offer);
    }
    return field;
  }

  private Routes heat(int index, Routes start, Run run) {
    if (index == 0 || run.over()) {
      return settings.heat().improve(start, run);
    }
    Solution solution = representation.create();
    settings.starts().get(index % settings.starts().size()).complete(solution, run.random());
    return settings.heat().improve(solution.snapshot(), run);
  }

  private double sweepsLeft(Run run) {
    return (double) run.iterationsLeft() / Math.max(1, network.stops());
  }

  /** Rounds to a number of tasks that keeps every thread busy. */
  private static int tasks(double wanted, Run run) {
    return run.threads()
        * (int) Math.max(1, Math.round(Math.min(wanted, MOST_TASKS) / run.threads()));
  }
}
