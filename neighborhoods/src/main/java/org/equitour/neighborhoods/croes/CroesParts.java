package org.equitour.neighborhoods.croes;

import org.equitour.api.Registry;

/** Registers the components of this package. */
public final class CroesParts {
  private CroesParts() {}

  /** Adds them all. */
  public static void register(Registry registry) {}
}
