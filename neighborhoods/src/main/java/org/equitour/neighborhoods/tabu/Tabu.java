package org.equitour.neighborhoods.tabu;

import jakarta.inject.Inject;
import java.util.List;
import org.equitour.api.Setting;
import org.equitour.api.search.Candidates;
import org.equitour.api.search.Move;
import org.equitour.api.search.Neighborhood;
import org.equitour.api.search.Network;
import org.equitour.api.search.Objective;
import org.equitour.api.search.Representation;
import org.equitour.api.search.Routes;
import org.equitour.api.search.Run;
import org.equitour.api.search.Score;
import org.equitour.api.search.Search;
import org.equitour.api.search.Solution;
import org.equitour.api.search.Variant;
import org.equitour.neighborhoods.ranked.Rank;
import org.equitour.neighborhoods.ranked.Ranking;
import org.equitour.neighborhoods.ranked.Referee;
import org.equitour.neighborhoods.tours.RememberingRun;

/**
 * Tabu search (Glover 1989) in rounds, as in He and Hao (2022). In a round each neighborhood has a
 * phase, which always makes the best move that is allowed. Other searches then improve the present
 * routes, and the next round goes on from those.
 */
public final class Tabu implements Search {
  /** The settings. */
  public record Settings(
      @Setting(
              value = "['relocate:between=true', 'cross-exchange:between=true']",
              min = 1,
              doc = "The moves of one phase after another")
          List<Neighborhood> neighborhoods,
      @Setting(value = "quadrant", doc = "The neighbours that moves try") Candidates candidates,
      @Setting(value = "true", doc = "Whether moves start in a longest route; a sum ignores it")
          boolean longest,
      @Setting(
              value = "20",
              min = 1,
              max = 1e6,
              doc = "A stop may not return to a route for so many steps, or up to twice as many")
          int tenure,
      @Setting(value = "false", doc = "Whether one barred stop bars a move of several, or only all")
          boolean strict,
      @Setting(value = "50", min = 1, max = 1e9, doc = "Steps without a new best that end a phase")
          int patience,
      @Setting(value = "[descent]", doc = "Searches that follow the phases of each round")
          List<Search> improve,
      @Setting(
              value = "0",
              min = 0,
              max = 1e9,
              doc = "Rounds without a new best that end the search; 0 for no end")
          int rounds) {}

  private final Network network;
  private final Representation representation;
  private final Ranking ranking;
  private final Settings settings;

  /** Creates the search for a problem. */
  @Inject
  public Tabu(
      Network network,
      List<Variant> variants,
      Objective objective,
      Representation representation,
      Settings settings) {
    this.network = network;
    this.representation = representation;
    this.settings = settings;
    ranking = new Ranking(network, variants, objective, Rank.OBJECTIVE, settings.longest());
  }

  @Override
  public Routes improve(Routes start, Run whole) {
    Run run = RememberingRun.of(whole);
    Solution solution = representation.create();
    Routes best = start;
    Routes present = start;
    for (int vain = 0; !run.over() && (settings.rounds() == 0 || vain < settings.rounds()); ) {
      Score before = best.score();
      solution.load(present.stops());
      Referee referee = ranking.open(solution);
      for (Neighborhood neighborhood : settings.neighborhoods()) {
        Neighborhood.Scanner scanner =
            neighborhood.open(solution, settings.candidates().neighbors(), run.random());
        best = phase(solution, referee, scanner, best, run);
      }
      present = solution.snapshot();
      for (Search search : settings.improve()) {
        present = search.improve(present, run);
      }
      best = best.orBetter(present);
      run.spend(1);
      run.report(best);
      vain = best.score().betterThan(before) ? 0 : vain + 1;
    }
    return best;
  }

  /** Returns the best routes after a phase, which also ends when every move is barred. */
  private Routes phase(
      Solution solution, Referee referee, Neighborhood.Scanner scanner, Routes before, Run run) {
    TabuList tabu = new TabuList(solution, settings.tenure(), settings.strict(), run.random());
    Routes best = before;
    for (int vain = 0; vain < settings.patience(); vain++) {
      tabu.compareWith(referee.value(), best.score().value());
      if (!step(referee, scanner, tabu, run)) {
        break;
      }
      solution.keepIfBest();
      // Only a value as low as the best one is worth a copy of the routes.
      boolean contends =
          !best.score().feasible()
              || referee.value() <= best.score().value() * (1 + Score.TOLERANCE);
      if (contends && solution.best().score().betterThan(best.score())) {
        best = solution.best();
        vain = -1;
      }
    }
    return best.orBetter(solution.best());
  }

  /** Makes the best move that is allowed, and returns whether there was one. */
  private boolean step(Referee referee, Neighborhood.Scanner scanner, TabuList tabu, Run run) {
    referee.seekAny(tabu);
    // Of equal moves the first wins, so the scan starts anywhere.
    int first = run.random().nextInt(Math.max(1, network.stops()));
    for (int k = 0, scans = 0; k < network.stops(); k++) {
      int stop = (first + k) % network.stops();
      if (!referee.concerns(stop)) {
        continue;
      }
      if (scans++ % 16 == 0 && run.over()) {
        return false;
      }
      run.spend(1);
      if (scanner.scan(stop, referee)) {
        return true;
      }
    }
    Move move = referee.held();
    if (move != null) {
      tabu.record(move);
      referee.make(move);
    }
    return move != null;
  }
}
