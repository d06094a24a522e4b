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
  record Settings(
      @Setting(value = "memetic", doc = "The search of the tour through stops and copies")
          TourSearch tour,
      @Setting(
              value = "5000",
              min = 0,
              max = 1e9,
              doc =
                  "The most stops where all pairs are looked at: under a matrix, or if routes are no round trips")
          int pairedStops) {}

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
    if (!GiantTour.located(network) && network.stops() > settings.pairedStops()) {
      throw new UnsuitableException(
          "it has %d stops, and only round trips among coordinates may have over %d; raise paired-stops"
              .formatted(network.stops(), settings.pairedStops()));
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
