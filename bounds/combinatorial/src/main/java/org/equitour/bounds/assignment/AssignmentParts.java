package org.equitour.bounds.assignment;

import org.equitour.api.Registry;

/** Registers the components of this package. */
public final class AssignmentParts {
  private AssignmentParts() {}

  /** Adds them all. */
  public static void register(Registry registry) {}
}
