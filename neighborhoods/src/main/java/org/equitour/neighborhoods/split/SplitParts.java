package org.equitour.neighborhoods.split;

import org.equitour.api.Registry;
import org.equitour.api.search.Construction;
import org.equitour.api.search.Search;
import org.equitour.api.tour.TourSearch;
import org.equitour.api.tour.Transformation;

/** Registers the components of this package. */
public final class SplitParts {
  private SplitParts() {}

  /** Adds them all. */
  public static void register(Registry registry) {
    registry.add(
        Search.class,
        "depot-copies",
        "Hands like vehicles to a tour search, as one tour through copies of their depot",
        DepotCopies.class);
    registry.add(
        Search.class,
        "transform",
        "Hands the total travel to a tour search, through a transformation",
        Transformed.class);
    registry.add(
        Transformation.class,
        "giant-tour",
        "Like vehicles as one tour, through copies of their depot",
        GiantTours.class);
    registry.add(
        Search.class,
        "tour-split",
        "Cuts one tour of all stops into routes, so that the largest is small",
        TourSplit.class);
    registry.add(
        TourSearch.class,
        "christofides",
        "A spanning tree and a least matching; within 1.5 of the shortest metric tour",
        Christofides.class);
    registry.add(
        Construction.class,
        "input-order",
        "All stops on the first vehicle that may serve them, in the order of the input",
        InputOrder.class);
  }
}
