package org.equitour.bounds.assignment;

import org.equitour.api.Registry;
import org.equitour.api.search.Bound;
import org.equitour.api.tour.TourSearch;

/** Registers the components of this package. */
public final class AssignmentParts {
  private AssignmentParts() {}

  /** Adds them all. */
  public static void register(Registry registry) {
    registry.add(
        Bound.class,
        "assignment",
        "With one-way costs, the total is at least the cheapest choice of a successor for each stop",
        AssignmentBound.class);
    registry.addInstance(
        TourSearch.class,
        "karp-patching",
        "Builds a tour by joining the cycles of the cheapest assignment, which is also a bound",
        new KarpPatching());
  }
}
