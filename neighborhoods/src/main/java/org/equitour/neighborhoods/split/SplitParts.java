package org.equitour.neighborhoods.split;

import org.equitour.api.Registry;

/** Registers the components of this package. */
public final class SplitParts {
  private SplitParts() {}

  /** Adds them all. */
  public static void register(Registry registry) {}
}
