package org.equitour.neighborhoods.sequential;

import org.equitour.api.Registry;
import org.equitour.api.search.Candidates;
import org.equitour.api.search.Search;

/** Registers the components of this package. */
public final class SequentialParts {
  private SequentialParts() {}

  /** Adds them all. */
  public static void register(Registry registry) {
    registry.add(
        Search.class,
        "cyclic-descent",
        "Scans whole neighborhoods in turn, by sequential search or nested loops",
        CyclicDescent.class);
    registry.add(
        Candidates.class, "complete", "All other stops, nearest first", CompleteLists.class);
  }
}
