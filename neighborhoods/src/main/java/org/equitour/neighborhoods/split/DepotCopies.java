package org.equitour.neighborhoods.split;

import jakarta.inject.Inject;
import java.util.List;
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
import org.equitour.neighborhoods.tours.PlanRelay;

/**
 * Finds the least total travel of like vehicles with a tour search, on their {@link GiantTour} (He
 * and Hao 2022, appendix A.2). The shortest tour is an optimal plan.
 */
final class DepotCopies implements Search {
  /** The most stops whose coordinates are given up for a look at all pairs. */
  private static final int MOST_PAIRED_STOPS = 3000;

  record Settings(
      @Setting(value = "memetic", doc = "The search of the tour through stops and copies")
          TourSearch tour) {}

  private final Network network;
  private final Objective objective;
  private final LikeVehicles vehicles;
  private final TourSearch search;

  @Inject
  DepotCopies(
      Network network,
      List<Variant> variants,
      Objective objective,
      Representation representation,
      Settings settings) {
    if (!objective.sumsTravel()) {
      throw new UnsuitableException("its objective is not the total travel; choose min-sum");
    } else if (!variants.isEmpty()) {
      throw new UnsuitableException("it has rules that a tour cannot keep" + LikeVehicles.REMEDY);
    }
    vehicles = new LikeVehicles(network, representation);
    if (network.rule().isPresent()
        && !GiantTour.located(network)
        && network.stops() > MOST_PAIRED_STOPS) {
      throw new UnsuitableException(
          "it has %d stops, and routes that are no round trips are limited to %d%s"
              .formatted(network.stops(), MOST_PAIRED_STOPS, LikeVehicles.REMEDY));
    }
    this.network = network;
    this.objective = objective;
    search = settings.tour();
  }

  @Override
  public Routes improve(Routes start, Run run) {
    if (run.over() || network.stops() == 0) {
      return start;
    }
    GiantTour giant = new GiantTour(network, vehicles);
    Function<int[], Routes> plan = tour -> vehicles.plan(giant.routes(tour));
    TourListener listener = new PlanRelay(network, objective, start, plan, giant::travelAtLeast);
    int[] first = giant.tour(LikeVehicles.driven(start));
    return start.orBetter(
        plan.apply(search.prepare(giant.tsp(), run, listener).improve(first, run)));
  }
}
