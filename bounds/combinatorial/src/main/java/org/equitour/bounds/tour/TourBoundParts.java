package org.equitour.bounds.tour;

import org.equitour.api.Registry;
import org.equitour.api.search.Bound;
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
    registry.add(
        TourCandidates.class,
        "delaunay",
        "The edges of the Delaunay triangulation; without a plane, near cities in all directions",
        DelaunayEdges.class);
    registry.add(
        Bound.class,
        "held-karp",
        "One vehicle travels at least Held and Karp's bound, with directions and fixed edges",
        HeldKarpBound.class);
  }
}
