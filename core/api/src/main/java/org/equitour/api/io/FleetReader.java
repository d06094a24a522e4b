package org.equitour.api.io;

import org.equitour.api.Kind;
import org.equitour.api.model.ProblemBuilder;

/** Reads one format of vehicle list. */
@Kind("fleet-reader")
public interface FleetReader {
  /** Returns whether the content looks like this format, even if damaged. Must be quick. */
  boolean recognises(Source source);

  /**
   * Sets the problem's vehicles, which start and end at its places, and adds the variants that
   * their values call for.
   */
  void read(Source source, ProblemBuilder problem);
}
