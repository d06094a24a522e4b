package org.equitour.crossovers.population;

import java.util.List;
import org.equitour.api.Kind;

/** Says who may meet whom in a population, and moves members between slots. */
@Kind("population-structure")
public interface Structure {
  /** The elder of a slot that has none. */
  int NO_ELDER = -1;

  /**
   * The holder of one or two slots.
   *
   * @param memory the slot that it breeds from
   * @param current the slot that others mate with, and that its children compete for
   */
  record Agent(int memory, int current) {}

  /** Returns the number of slots that so many agents need. */
  default int slots(int agents) {
    return agents;
  }

  /** Returns the groups within which agents mate, for any number of slots. They may overlap. */
  List<List<Agent>> groups(int slots);

  /** Returns the slot whose first member this slot's is set apart from; at most half its number. */
  default int elder(int slot) {
    return NO_ELDER;
  }

  /** Swaps members before each generation. */
  default void arrange(Population<?> population) {}
}
