package org.equitour.crossovers.multiroute;

import java.util.List;
import java.util.SplittableRandom;
import org.equitour.api.search.Crossover;
import org.equitour.api.search.Routes;
import org.equitour.api.search.Solution;

/** A crossover that ranks many children of a pair, so that a search can take the best few. */
public interface Brood extends Crossover {
  /** Returns from one to so many children, best first, each as {@link Solution#load} takes it. */
  List<int[][]> best(Routes first, Routes second, int most, SplittableRandom random);

  @Override
  default void cross(Routes first, Routes second, Solution child, SplittableRandom random) {
    child.load(best(first, second, 1, random).get(0));
  }
}
