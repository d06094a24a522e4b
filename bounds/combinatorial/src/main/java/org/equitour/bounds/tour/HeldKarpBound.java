package org.equitour.bounds.tour;

import jakarta.inject.Inject;
import java.util.List;
import java.util.stream.IntStream;
import org.equitour.api.Setting;
import org.equitour.api.UnsuitableException;
import org.equitour.api.model.FixedEdges;
import org.equitour.api.model.RadialRule;
import org.equitour.api.search.Bound;
import org.equitour.api.search.Network;
import org.equitour.api.search.Objective;
import org.equitour.api.search.Run;
import org.equitour.api.search.Variant;
import org.equitour.api.tour.Tsp;
import org.equitour.bounds.ascent.Patience;
import org.equitour.bounds.ascent.Schedule;
import org.equitour.toolkit.tour.RouteTour;
import org.equitour.toolkit.tour.Twins;

/**
 * Held and Karp's bound on the one route of a problem, by the iterative estimate of Valenzuela and
 * Jones (1997). The value is always that of a tree over all edges, so it is proven.
 */
final class HeldKarpBound implements Bound {
  /** The arc look-ups allowed for the first tree even if the run is over. */
  private static final long GRACE = 40_000_000;

  // The momentum rule takes so many steps times cities, within these limits on the steps.
  private static final int STEP_WORK = 100_000_000;
  private static final int FEWEST_STEPS = 1000;
  private static final int MOST_STEPS = 4000;

  /** A value that lacks only this share of a whole number is rounded up in any case. */
  private static final double MARGIN = 1e-8;

  record Settings(
      @Setting(value = "momentum", doc = "The step rule of the ascent") Schedule ascent,
      @Setting(
              value = "-1",
              min = -1,
              max = 1e8,
              doc = "Steps of the ascent, or of its first period; -1 lets the rule choose")
          int steps,
      @Setting(
              value = "0",
              min = 0,
              max = 100,
              doc = "Nearest stops that the sparse graph holds besides the alpha-nearest")
          int neighbors,
      @Setting(value = "0", min = 0, max = 25, doc = "How many of those come from each quadrant")
          int quadrant,
      @Setting(value = "true", doc = "Whether the bound is rounded up where distances are whole")
          boolean roundUp) {}

  private final Network network;
  private final List<Variant> variants;
  private final Objective objective;
  private final Settings settings;

  @Inject
  HeldKarpBound(Network network, List<Variant> variants, Objective objective, Settings settings) {
    if (network.routes() != 1) {
      throw new UnsuitableException(
          "it has %d vehicles; give one, or choose the bound one-tree".formatted(network.routes()));
    } else if (network.stops() > FreeCities.MOST_PLAIN_POINTS
        && network.rule().filter(rule -> !(rule instanceof RadialRule)).isPresent()) {
      throw new UnsuitableException(
          "it has more than %d stops, and a distance rule that needs a look at every pair"
              .formatted(FreeCities.MOST_PLAIN_POINTS));
    }
    this.network = network;
    this.variants = variants;
    this.objective = objective;
    this.settings = settings;
  }

  @Override
  public boolean slow() {
    return true;
  }

  @Override
  public double compute(Run run) {
    double travel = network.travelIsWorkload() && network.stops() > 0 ? travel(run) : 0;
    double workload =
        travel + IntStream.range(0, network.stops()).mapToDouble(network::dwell).sum();
    return Double.isFinite(workload) ? objective.atLeast(workload, workload) : workload;
  }

  private double travel(Run run) {
    Patience patience = Patience.charging(run, GRACE);
    List<FixedEdges.Edge> fixed =
        variants.stream()
            .map(Variant::fixedEdges)
            .flatMap(rule -> rule.map(FixedEdges::edges).orElse(List.of()).stream())
            .toList();
    int[] stops = IntStream.range(0, network.stops()).toArray();
    RouteTour route = new RouteTour(network, network.start(0), stops, network.end(0), fixed);
    Tsp tsp = route.tsp().symmetric() ? route.tsp() : new Twins(route.tsp()).doubled();
    FreeCities cities = new FreeCities(tsp);
    if (cities.size() < 3) {
      return route.travelAtLeast(cities.forcedDistance());
    }
    TourAscent ascent = new TourAscent(cities, settings.ascent(), patience);
    if (settings.neighbors() + settings.quadrant() > 0) {
      ascent.suggestNearest(settings.neighbors(), settings.quadrant(), new Patience(run, 0));
    }
    int usual = Math.max(FEWEST_STEPS, Math.min(MOST_STEPS, STEP_WORK / tsp.size()));
    ascent.climb(
        settings.steps() < 0 ? settings.ascent().usualSteps(tsp.size(), usual) : settings.steps(),
        run);
    double bound = ascent.bound();
    double rounding = tsp.whole() && !settings.roundUp() ? Math.ceil(bound) - bound : 0;
    double unrounded = rounding > MARGIN * bound ? RouteTour.travel(network, rounding) : 0;
    return Math.max(0, route.travelAtLeast(bound) - unrounded);
  }
}
