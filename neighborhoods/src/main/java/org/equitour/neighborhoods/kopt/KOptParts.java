package org.equitour.neighborhoods.kopt;

import org.equitour.api.Registry;
import org.equitour.api.tour.TourSearch;

/** Registers the components of this package. */
public final class KOptParts {
  private KOptParts() {}

  /** Adds them all. */
  public static void register(Registry registry) {
    registry.add(
        TourSearch.class,
        "lin-kernighan",
        "Chains of k-opt submoves, in trials and after kicks",
        LinKernighan.class);
  }
}
