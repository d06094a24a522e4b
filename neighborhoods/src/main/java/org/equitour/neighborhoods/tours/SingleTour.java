package org.equitour.neighborhoods.tours;

import jakarta.inject.Inject;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.equitour.api.Setting;
import org.equitour.api.UnsuitableException;
import org.equitour.api.search.Network;
import org.equitour.api.search.Objective;
import org.equitour.api.search.Representation;
import org.equitour.api.search.Routes;
import org.equitour.api.search.Run;
import org.equitour.api.search.Search;
import org.equitour.api.search.Variant;
import org.equitour.api.tour.TourListener;
import org.equitour.api.tour.TourSearch;

/**
 * Solves a problem that is nothing but one tour or path with a tour search, and passes on its
 * progress and its bounds.
 */
final class SingleTour implements Search {
  record Settings(
      @Setting(value = "lin-kernighan", doc = "The search of the tour") TourSearch tour) {}

  private final Network network;
  private final List<Variant> variants;
  private final Objective objective;
  private final Representation representation;
  private final TourSearch search;

  @Inject
  SingleTour(
      Network network,
      List<Variant> variants,
      Objective objective,
      Representation representation,
      Settings settings) {
    if (network.routes() != 1) {
      throw new UnsuitableException(
          "it has %d vehicles; give one, or reorder their routes with each-route"
              .formatted(network.routes()));
    } else if (!objective.sumsTravel()) {
      throw new UnsuitableException("its objective is not the length of the tour; choose min-sum");
    } else if (!variants.stream().allMatch(variant -> keptByTours(variant, network))) {
      throw new UnsuitableException(
          "it has rules that depend on the order of the stops; choose a search of plans, such as race");
    }
    this.network = network;
    this.variants = variants;
    this.objective = objective;
    this.representation = representation;
    search = settings.tour();
  }

  private static boolean keptByTours(Variant variant, Network network) {
    return variant.planRule().isEmpty()
        && (variant.quota().isPresent()
            || (variant.fixedEdges().isPresent() && network.symmetric()));
  }

  @Override
  public Routes improve(Routes start, Run run) {
    RouteOrdering.Source source = new RouteOrdering.Source(network, variants, representation);
    if (run.over() || source.free(0, start.stops(0)) < 2) {
      return start;
    }
    RouteOrdering route = source.of(0, start.stops(0));
    Function<int[], Routes> plan = tour -> source.scored(new int[][] {route.stops(tour)});
    DoubleUnaryOperator travel =
        distance -> route.whole() ? route.tour().travelAtLeast(distance) : Double.NEGATIVE_INFINITY;
    TourListener listener = new PlanRelay(network, objective, start, plan, travel);
    int[] tour = search.prepare(route.tour().tsp(), run, listener).improve(route.start(), run);
    return start.orBetter(plan.apply(tour));
  }
}
