package org.equitour.neighborhoods.kopt;

import org.equitour.api.Registry;

/** Registers the components of this package. */
public final class KOptParts {
  private KOptParts() {}

  /** Adds them all. */
  public static void register(Registry registry) {}
}
