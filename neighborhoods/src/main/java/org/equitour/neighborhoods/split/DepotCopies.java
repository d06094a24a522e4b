package org.equitour.neighborhoods.split;

import jakarta.inject.Inject;
import java.util.List;
import org.equitour.api.Setting;
import org.equitour.api.search.Network;
import org.equitour.api.search.Objective;
import org.equitour.api.search.Representation;
import org.equitour.api.search.Routes;
import org.equitour.api.search.Run;
import org.equitour.api.search.Search;
import org.equitour.api.search.Variant;
import org.equitour.api.tour.TourSearch;

/**
 * Finds the least total travel of like vehicles with a tour search, on their {@link GiantTour} (He
 * and Hao 2022, appendix A.2). The shortest tour is an optimal plan.
 */
final class DepotCopies implements Search {
  record Settings(
      @Setting(value = "memetic", doc = "The search of the tour through stops and copies")
          TourSearch tour,
      @Setting(
              value = GiantTours.PAIRED_STOPS,
              min = 0,
              max = 1e9,
              doc = GiantTours.PAIRED_STOPS_DOC)
          int pairedStops) {}

  private final Search search;

  @Inject
  DepotCopies(
      Network network,
      List<Variant> variants,
      Objective objective,
      Representation representation,
      Settings settings) {
    GiantTours.Settings limit = new GiantTours.Settings(settings.pairedStops());
    GiantTours copies = new GiantTours(network, variants, objective, representation, limit);
    search =
        new Transformed(
            network, objective, representation, new Transformed.Settings(copies, settings.tour()));
  }

  @Override
  public Routes improve(Routes start, Run run) {
    return search.improve(start, run);
  }
}
