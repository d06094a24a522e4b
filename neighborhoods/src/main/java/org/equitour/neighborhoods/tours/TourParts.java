package org.equitour.neighborhoods.tours;

import org.equitour.api.Registry;
import org.equitour.api.search.Search;
import org.equitour.api.tour.TourCandidates;
import org.equitour.api.tour.TourSearch;
import org.equitour.neighborhoods.partition.Partition;

/** Registers the components of this package. */
public final class TourParts {
  private TourParts() {}

  /** Adds them all. */
  public static void register(Registry registry) {
    registry.add(
        Search.class, "single-tour", "Hands the one route to a tour search", SingleTour.class);
    registry.add(
        Search.class, "each-route", "Reorders every route with a tour search", EachRoute.class);
    registry.add(
        TourCandidates.class,
        "nearest",
        "Each city's nearest cities, in all directions if wanted",
        NearEdges.class);
    registry.add(
        TourSearch.class, "partition", "Improves a very large tour cell by cell", Partition.class);
    registry.add(
        TourSearch.class,
        "by-budget",
        "One of two searches, by the budget for each city",
        ByBudget.class);
  }
}
