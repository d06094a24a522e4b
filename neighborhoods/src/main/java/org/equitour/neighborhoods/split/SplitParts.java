package org.equitour.neighborhoods.split;

import org.equitour.api.Registry;
import org.equitour.api.search.Search;

/** Registers the components of this package. */
public final class SplitParts {
  private SplitParts() {}

  /** Adds them all. */
  public static void register(Registry registry) {
    registry.add(
        Search.class,
        "depot-copies",
        "Hands like vehicles to a tour search, as one tour through copies of their depot",
        DepotCopies.class);
  }
}
