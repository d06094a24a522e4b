package org.equitour.neighborhoods.tours;

import jakarta.inject.Inject;
import org.equitour.api.Setting;
import org.equitour.api.search.Run;
import org.equitour.api.tour.TourListener;
import org.equitour.api.tour.TourSearch;
import org.equitour.api.tour.Tsp;

/** Chooses one of two searches by the budget for each city, when a problem is prepared. */
final class ByBudget implements TourSearch {
  record Settings(
      @Setting(value = "lin-kernighan", doc = "The search for a short budget") TourSearch quick,
      @Setting(value = "memetic", doc = "The search for a long budget") TourSearch thorough,
      @Setting(
              value = "100",
              min = 0,
              max = 1e9,
              doc = "From so many iterations for each city, a budget is long")
          double sweeps,
      @Setting(
              value = "0",
              min = 0,
              max = 1e6,
              doc = "Further iterations for each city, times the number of cities")
          double growth) {}

  private final Settings settings;

  @Inject
  ByBudget(Settings settings) {
    this.settings = settings;
  }

  @Override
  public Prepared prepare(Tsp tsp, Run run, TourListener listener) {
    double sweeps = settings.sweeps() + settings.growth() * tsp.size();
    boolean ample = run.iterationsLeft() >= sweeps * tsp.size();
    return (ample ? settings.thorough() : settings.quick()).prepare(tsp, run, listener);
  }
}
