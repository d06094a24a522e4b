package org.equitour.crossovers.partition;

import org.equitour.api.Registry;
import org.equitour.api.tour.TourCrossover;
import org.equitour.api.tour.TourSearch;

/** Registers the components of this package. */
public final class PartitionParts {
  private PartitionParts() {}

  /** Adds them all. */
  public static void register(Registry registry) {
    registry.add(
        TourCrossover.class,
        "gpx2",
        "Takes the cheaper parent in each independent group of alternating cycles",
        Gpx2.class);
    registry.add(
        TourCrossover.class,
        "gpx",
        "Takes the cheaper parent in each part of their difference that is entered once",
        Gpx.class);
    registry.add(
        TourCrossover.class,
        "ipt",
        "Takes the cheaper of any two subpaths with the same ends and cities",
        Ipt.class);
    registry.add(
        TourSearch.class,
        "fold",
        "Runs a tour search several times, and crosses the results",
        Fold.class);
  }
}
