package org.equitour.neighborhoods.fouropt;

import org.equitour.api.Registry;
import org.equitour.api.tour.TourSearch;

/** Registers the components of this package. */
public final class FourOptParts {
  private FourOptParts() {}

  /** Adds them all. */
  public static void register(Registry registry) {
    registry.add(
        TourSearch.class, "four-opt", "Descends by the exactly best 4-opt move", FourOpt.class);
  }
}
