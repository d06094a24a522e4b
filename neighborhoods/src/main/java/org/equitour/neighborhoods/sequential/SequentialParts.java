package org.equitour.neighborhoods.sequential;

import org.equitour.api.Registry;

/** Registers the components of this package. */
public final class SequentialParts {
  private SequentialParts() {}

  /** Adds them all. */
  public static void register(Registry registry) {}
}
