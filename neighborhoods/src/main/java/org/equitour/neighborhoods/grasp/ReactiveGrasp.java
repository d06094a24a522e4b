package org.equitour.neighborhoods.grasp;

import jakarta.inject.Inject;
import java.util.List;
import org.equitour.api.InputException;
import org.equitour.api.Setting;
import org.equitour.api.search.CoverAware;
import org.equitour.api.search.Network;
import org.equitour.api.search.Representation;
import org.equitour.api.search.Routes;
import org.equitour.api.search.Run;
import org.equitour.api.search.Search;
import org.equitour.api.search.Solution;
import org.equitour.toolkit.Overheard;

/**
 * Builds one plan after another by {@link GreedyCover} and improves each, on every thread, learning
 * how greedy to be (Valle et al. 2011, section 4.1). It reports each improved plan, and no others.
 */
@CoverAware
final class ReactiveGrasp implements Search {
  record Settings(
      @Setting(
              value = "[0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 0.35, 0.4, 0.45, 0.5]",
              min = 1,
              doc = "The construction's alphas, whose chances are learnt")
          List<Double> alphas,
      @Setting(
              value = "50",
              min = 1,
              max = 1e9,
              doc = "The plans between two renewals of the chances")
          int period,
      @Setting(
              value = "0.15",
              min = 0,
              max = 1000,
              doc = "The reward for covering a stop, in longest arcs")
          double reward,
      @Setting(value = "false", doc = "Whether a covered stop may be visited to cover others")
          boolean covered,
      @Setting(value = "ils", doc = "The search from each plan; it should end by itself")
          Search improve) {}

  private final Network network;
  private final Representation representation;
  private final Settings settings;
  private final GreedyCover construction;

  @Inject
  ReactiveGrasp(Network network, Representation representation, Settings settings) {
    if (settings.alphas().stream().anyMatch(alpha -> !(alpha >= 0 && alpha <= 1000))) {
      throw new InputException("grasp has an alpha out of range; give numbers from 0 to 1000");
    }
    this.network = network;
    this.representation = representation;
    this.settings = settings;
    construction =
        new GreedyCover(
            network, new GreedyCover.Settings(0, settings.reward(), settings.covered()));
  }

  @Override
  public Routes improve(Routes start, Run run) {
    return run.fork(run.threads(), 1, (lane, own) -> repeat(start, own)).stream()
        .reduce(start, Routes::orBetter);
  }

  private Routes repeat(Routes start, Run run) {
    Alphas alphas = new Alphas(settings.alphas().size(), settings.period());
    Routes best = start;
    while (!run.over()) {
      int choice = alphas.draw(run.random());
      Solution solution = representation.create();
      construction.complete(solution, run.random(), settings.alphas().get(choice));
      run.spend(1 + network.stops() / 2);
      Routes result = settings.improve().improve(solution.snapshot(), Overheard.muted(run));
      alphas.learn(choice, result.score().value());
      run.report(result);
      best = best.orBetter(result);
    }
    return best;
  }
}
