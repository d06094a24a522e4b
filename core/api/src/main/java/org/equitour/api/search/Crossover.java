package org.equitour.api.search;

import java.util.SplittableRandom;
import org.equitour.api.Kind;

/** Makes a child of two solutions. */
@Kind("crossover")
public interface Crossover {
  /** Loads a child into the solution. Stops may be left unrouted, for a construction to place. */
  void cross(Routes first, Routes second, Solution child, SplittableRandom random);
}
