package org.equitour.api.search;

import java.util.List;
import java.util.SplittableRandom;
import org.equitour.api.Kind;

/** Makes a child of two solutions. */
@Kind("crossover")
public interface Crossover {
  /** Loads a child into the solution. Stops may be left unrouted, for a construction to place. */
  void cross(Routes first, Routes second, Solution child, SplittableRandom random);

  /**
   * Returns up to so many children, best first, each as {@link Solution#load} takes it. None if the
   * crossover does not rank children; a search then draws them one by one.
   */
  default List<int[][]> best(Routes first, Routes second, int most, SplittableRandom random) {
    return List.of();
  }
}
