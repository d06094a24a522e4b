package org.equitour.neighborhoods.insertion;

import jakarta.inject.Inject;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.equitour.api.Setting;
import org.equitour.api.search.Construction;
import org.equitour.api.search.Network;
import org.equitour.api.search.Routes;
import org.equitour.api.search.Solution;

/** Completes a plan several times over, and keeps the best (He and Hao 2022, section 3.2). */
public final class BestOf implements Construction {
  /** The settings. */
  public record Settings(
      @Setting(value = "random-insertion", doc = "The construction") Construction of,
      @Setting(value = "20", min = 1, max = 1000, doc = "The number of tries") int count) {}

  /** A construction cannot be cut short, so all tries together place about so many stops. */
  private static final int MOST_STOPS = 200_000;

  private final Network network;
  private final Settings settings;

  /** Creates the construction for a problem. */
  @Inject
  public BestOf(Network network, Settings settings) {
    this.network = network;
    this.settings = settings;
  }

  @Override
  public void complete(Solution solution, SplittableRandom random) {
    int[] open =
        IntStream.range(0, network.stops())
            .filter(stop -> solution.routeOf(stop) == Solution.UNROUTED)
            .toArray();
    int tries = Math.min(settings.count(), MOST_STOPS / Math.max(1, open.length));
    Routes best = attempt(solution, open, random);
    for (int done = 1; done < tries; done++) {
      best = best.orBetter(attempt(solution, open, random));
    }
    // Loading would lift the locks.
    for (int route = 0; route < network.routes(); route++) {
      int before = network.start(route);
      for (int stop : best.stops(route)) {
        if (solution.routeOf(stop) == Solution.UNROUTED) {
          solution.insert(stop, before);
        }
        before = stop;
      }
    }
    solution.commit();
  }

  private Routes attempt(Solution solution, int[] open, SplittableRandom random) {
    settings.of().complete(solution, random);
    Routes routes = solution.snapshot();
    IntStream.of(open).forEach(solution::remove);
    solution.commit();
    return routes;
  }
}
