package org.equitour.neighborhoods.tours;

import jakarta.inject.Inject;
import org.equitour.api.Setting;
import org.equitour.api.search.Run;
import org.equitour.api.tour.TourListener;
import org.equitour.api.tour.TourSearch;
import org.equitour.api.tour.Tsp;
import org.equitour.toolkit.tour.Tours;

/**
 * Searches a tour of the {@link Places}, if many cities share one. They would fill each other's
 * lists of candidates, and hide all edges that matter.
 *
 * <p>Under the triangle inequality some best tour visits a place just once. That is not checked, so
 * bounds on a tour of places are not passed on.
 */
final class DistinctPlaces implements TourSearch {
  record Settings(
      @Setting(value = "lin-kernighan", doc = "The search of the tour") TourSearch tour,
      @Setting(value = "3", min = 2, max = 1e9, doc = "The fewest cities that count as one place")
          int fewest) {}

  private final Settings settings;

  @Inject
  DistinctPlaces(Settings settings) {
    this.settings = settings;
  }

  @Override
  public Prepared prepare(Tsp tsp, Run run, TourListener listener) {
    Places places = new Places(tsp, settings.fewest());
    if (places.count() == tsp.size()) {
      return settings.tour().prepare(tsp, run, listener);
    }
    TourListener relay =
        new TourListener() {
          @Override
          public void found(int[] tour, Run part) {
            listener.found(places.cities(tour), part);
          }
        };
    Prepared inner = settings.tour().prepare(places.problem(), run, relay);
    return (start, part) ->
        Tours.shorter(tsp, start, places.cities(inner.improve(places.of(start), part)));
  }
}
