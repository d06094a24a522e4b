package org.equitour.crossovers.partition;

import org.equitour.api.Registry;

/** Registers the components of this package. */
public final class PartitionParts {
  private PartitionParts() {}

  /** Adds them all. */
  public static void register(Registry registry) {}
}
