package org.equitour.neighborhoods.fouropt;

import org.equitour.api.Registry;

/** Registers the components of this package. */
public final class FourOptParts {
  private FourOptParts() {}

  /** Adds them all. */
  public static void register(Registry registry) {}
}
