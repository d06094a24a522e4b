package org.equitour.neighborhoods.search;

import jakarta.inject.Inject;
import java.util.List;
import org.equitour.api.InputException;
import org.equitour.api.Setting;
import org.equitour.api.search.Candidates;
import org.equitour.api.search.CoverAware;
import org.equitour.api.search.Guide;
import org.equitour.api.search.Neighborhood;
import org.equitour.api.search.Neighbors;
import org.equitour.api.search.Network;
import org.equitour.api.search.Objective;
import org.equitour.api.search.Representation;
import org.equitour.api.search.Routes;
import org.equitour.api.search.Run;
import org.equitour.api.search.Search;
import org.equitour.api.search.Solution;
import org.equitour.api.search.Variant;
import org.equitour.neighborhoods.ranked.Order;
import org.equitour.neighborhoods.ranked.Passes;
import org.equitour.neighborhoods.ranked.Rank;
import org.equitour.neighborhoods.ranked.Ranking;
import org.equitour.neighborhoods.ranked.Referee;
import org.equitour.toolkit.Scale;

/**
 * Makes improving moves until no neighborhood has one around any stop. The settings choose what
 * counts as an improvement, and which of them is made next.
 */
@CoverAware
public final class Descent implements Search {
  /** The settings. */
  public record Settings(
      @Setting(
              value = "[two-opt, or-opt, swap, tail-swap]",
              min = 1,
              doc = "The moves, in the order of trying")
          List<Neighborhood> neighborhoods,
      @Setting(value = "quadrant", doc = "The neighbours that moves try") Candidates candidates,
      @Setting(
              value = "[30, 3, 0.3]",
              min = 1,
              doc = "The guide's softness for one descent after another, in mean arcs")
          List<Double> softness,
      @Setting(
              value = "guide",
              doc =
                  "What moves are ranked by: the smooth guide, the objective, or that of the touched routes alone")
          Rank rank,
      @Setting(value = "around", doc = "Which improving move is made next") Order order,
      @Setting(value = "false", doc = "Whether moves start in a longest route; a sum ignores it")
          boolean longest) {}

  private final Network network;
  private final Objective objective;
  private final Representation representation;
  private final Ranking ranking;
  private final Settings settings;

  /** Creates the search for a problem. */
  @Inject
  public Descent(
      Network network,
      List<Variant> variants,
      Objective objective,
      Representation representation,
      Settings settings) {
    if (settings.softness().stream().anyMatch(softness -> !(softness >= 1e-9 && softness <= 1e9))) {
      throw new InputException(
          "descent has a softness out of range; give numbers from 1e-9 to 1e9");
    }
    this.network = network;
    this.objective = objective;
    this.representation = representation;
    this.settings = settings;
    ranking = new Ranking(network, variants, objective, settings.rank(), settings.longest());
  }

  @Override
  public Routes improve(Routes start, Run run) {
    if (run.over()) {
      return start;
    }
    Solution solution = representation.create();
    solution.load(start.stops());
    Neighbors neighbors = settings.candidates().neighbors();
    List<Neighborhood.Scanner> scanners =
        settings.neighborhoods().stream()
            .map(n -> n.open(solution, neighbors, run.random()))
            .toList();
    Guide guide = objective.guide();
    double penalty = Scale.prohibitive(network);
    for (double softness : settings.rank() == Rank.GUIDE ? settings.softness() : List.of(1.0)) {
      // The guide stays fixed within a descent, so the cost only falls and the descent ends.
      solution.steer(guide, softness * Scale.meanArc(solution, network), penalty);
      Referee referee = ranking.open(solution);
      new Passes(network, solution, referee, scanners, settings.order(), run).descend();
      run.report(solution.best());
    }
    return start.orBetter(solution.best());
  }
}
