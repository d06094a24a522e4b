package org.equitour.crossovers.arcs;

import org.equitour.api.Registry;
import org.equitour.api.tour.TourCrossover;
import org.equitour.api.tour.TourSearch;

/** Registers the components of this package. */
public final class ArcParts {
  private ArcParts() {}

  /** Adds them all. */
  public static void register(Registry registry) {
    add(registry, "sax", "Grows paths along random arcs of the parents", PathCrossover.SAX);
    add(registry, "dpx", "Keeps the common arcs, and no other of the parents", PathCrossover.DPX);
    add(registry, "mfnn", "Keeps the common arcs, then the cheapest others", PathCrossover.MFNN);
    add(registry, "unn", "Keeps the common arcs, then others by lot", PathCrossover.UNN);
    registry.add(
        TourSearch.class,
        "arc-insertion",
        "Moves paths without reversing them, and goes on from the ends of each move",
        ArcInsertion.class);
    registry.addInstance(
        TourSearch.class,
        "nearest-neighbor",
        "Builds a tour by going on to the nearest city left",
        new NearestNeighbor());
  }

  private static void add(Registry registry, String name, String paths, PathCrossover crossover) {
    registry.addInstance(TourCrossover.class, name, paths + "; links by nearness", crossover);
  }
}
