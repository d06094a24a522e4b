package org.equitour.neighborhoods.croes;

import org.equitour.api.Registry;
import org.equitour.api.tour.TourSearch;

/** Registers the components of this package. */
public final class CroesParts {
  private CroesParts() {}

  /** Adds them all. */
  public static void register(Registry registry) {
    registry.add(
        TourSearch.class,
        "croes",
        "Patched assignment, 2-opt, and an exact search that proves small tours optimal",
        Croes.class);
  }
}
