package org.equitour.crossovers.eax;

import org.equitour.api.Registry;
import org.equitour.api.tour.TourCrossover;
import org.equitour.api.tour.TourSearch;

/** Registers the components of this package. */
public final class EaxParts {
  private EaxParts() {}

  /** Adds them all. */
  public static void register(Registry registry) {
    registry.add(
        TourCrossover.class,
        "eax",
        "Takes alternating cycles of edges from the second parent, and joins the subtours",
        Eax.class);
    registry.add(
        TourSearch.class,
        "two-opt",
        "Reverses pieces of the tour, or under one-way costs swaps them, while that gains",
        TwoOpt.class);
  }
}
