package org.equitour.crossovers.population;

import java.util.function.Predicate;
import org.equitour.api.Kind;

/** Ends a stage of a population search. */
@Kind("stopping")
public interface Stopping {
  /**
   * How far a stage has come, in generations.
   *
   * @param stuck those since the population last had a new best member
   * @param unchanged those since a child last joined it
   */
  record Progress(Population<?> population, int generations, int stuck, int unchanged) {}

  /** Returns a test for one stage, which is asked before each generation whether to end it. */
  Predicate<Progress> open();
}
