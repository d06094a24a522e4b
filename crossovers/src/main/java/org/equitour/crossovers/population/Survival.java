package org.equitour.crossovers.population;

import java.util.List;
import org.equitour.api.Kind;

/** Decides which children join a population, and who leaves it for them. */
@Kind("survival")
public interface Survival {
  /** Begins to watch over a population, whose members nothing else adds or removes from now on. */
  <M> Selection<M> open(Population<M> population);

  /** Returns whether only children that beat their first parent can survive. */
  default boolean gainsOnly() {
    return false;
  }

  /** The survival within one population. */
  interface Selection<M> {
    /**
     * Takes the children of one pair, and returns whether any has joined.
     *
     * @param slot the current slot of the pair's first agent
     */
    boolean admit(int slot, List<Child<M>> children);
  }
}
