package org.equitour.crossovers.grouping;

import org.equitour.api.Registry;
import org.equitour.api.search.Crossover;

/** Registers the components of this package. */
public final class GroupingParts {
  private GroupingParts() {}

  /** Adds them all. */
  public static void register(Registry registry) {
    registry.add(
        Crossover.class,
        "backbone",
        "Each stop keeps the vehicle on which the parents agree, and the others are drawn",
        Backbone.class);
    registry.add(
        Crossover.class,
        "singh-baghel",
        "The parents give their tightest routes, by lot",
        SinghBaghel.class);
  }
}
