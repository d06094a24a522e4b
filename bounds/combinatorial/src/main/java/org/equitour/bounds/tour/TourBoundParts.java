package org.equitour.bounds.tour;

import org.equitour.api.Registry;
import org.equitour.api.tour.TourCandidates;

/** Registers the components of this package. */
public final class TourBoundParts {
  private TourBoundParts() {}

  /** Adds them all. */
  public static void register(Registry registry) {
    registry.add(
        TourCandidates.class,
        "alpha",
        "The edges that lengthen a minimum 1-tree least, with Held and Karp's penalties and bound",
        AlphaEdges.class);
  }
}
