package org.equitour.neighborhoods.search;

import jakarta.inject.Inject;
import java.util.List;
import org.equitour.api.InputException;
import org.equitour.api.Setting;
import org.equitour.api.search.Candidates;
import org.equitour.api.search.Guide;
import org.equitour.api.search.MoveSink;
import org.equitour.api.search.Neighborhood;
import org.equitour.api.search.Neighbors;
import org.equitour.api.search.Network;
import org.equitour.api.search.Objective;
import org.equitour.api.search.Representation;
import org.equitour.api.search.Routes;
import org.equitour.api.search.Run;
import org.equitour.api.search.Score;
import org.equitour.api.search.Search;
import org.equitour.api.search.Solution;
import org.equitour.neighborhoods.scale.Scale;
import org.equitour.toolkit.Shuffle;

/**
 * Makes improving moves until no neighborhood has one around any stop. A stop is looked at again
 * only after its links change (Bentley 1992), and a last pass over all stops confirms the end.
 */
public final class Descent implements Search {
  /** The settings. */
  public record Settings(
      @Setting(
              value = "[two-opt, or-opt, swap, tail-swap]",
              min = 1,
              doc = "The moves, tried in this order around each stop")
          List<Neighborhood> neighborhoods,
      @Setting(value = "quadrant", doc = "The neighbours that moves try") Candidates candidates,
      @Setting(
              value = "[30, 3, 0.3]",
              min = 1,
              doc = "The guide's softness for one descent after another, in mean arcs")
          List<Double> softness) {}

  private final Network network;
  private final Objective objective;
  private final Representation representation;
  private final Settings settings;

  /** Creates the search for a problem. */
  @Inject
  public Descent(
      Network network, Objective objective, Representation representation, Settings settings) {
    if (settings.softness().stream().anyMatch(softness -> !(softness >= 1e-9 && softness <= 1e9))) {
      throw new InputException(
          "descent has a softness out of range; give numbers from 1e-9 to 1e9");
    }
    this.network = network;
    this.objective = objective;
    this.representation = representation;
    this.settings = settings;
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
    for (double softness : settings.softness()) {
      double unit = Scale.meanArc(solution, network);
      // The guide stays fixed within a descent, so the cost only falls and the descent ends.
      solution.steer(guide, softness * unit, penalty);
      descend(solution, scanners, unit, run);
      solution.keepIfBest();
      run.report(solution.best());
    }
    return start.orBetter(solution.best());
  }

  private void descend(
      Solution solution, List<Neighborhood.Scanner> scanners, double unit, Run run) {
    FirstBelow sink = new FirstBelow(solution, network);
    int[] order = Shuffle.permutation(network.stops(), run.random());
    // The links that a stop had when it last offered nothing, as a sum that reversal keeps.
    int[] seen = new int[order.length];
    boolean all = true;
    for (int scans = 0; ; ) {
      boolean moved = false;
      sink.setLimit(-Score.TOLERANCE * (unit + Math.abs(solution.cost())));
      for (int stop : order) {
        while (all || seen[stop] != links(solution, stop)) {
          if (scans++ % 64 == 0 && run.over()) {
            return;
          }
          run.spend(1);
          if (!scanAll(scanners, stop, sink)) {
            seen[stop] = links(solution, stop);
            break;
          }
          moved = true;
        }
      }
      if (all && !moved) {
        return;
      }
      all = !moved;
    }
  }

  private static int links(Solution solution, int stop) {
    return solution.next(stop) + solution.previous(stop);
  }

  private static boolean scanAll(List<Neighborhood.Scanner> scanners, int stop, MoveSink sink) {
    for (int i = 0; i < scanners.size(); i++) {
      if (scanners.get(i).scan(stop, sink)) {
        return true;
      }
    }
    return false;
  }
}
