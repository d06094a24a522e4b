package org.equitour.crossovers.population;

/** Sizes the populations of one {@link Evolution}. */
public interface Pace {
  /** Returns a pace that takes no notice of the budget. */
  static Pace steady() {
    return new Pace() {};
  }

  /** Returns the number of agents to found a population with, from 2 to the most allowed. */
  default int agents(int most) {
    return most;
  }

  /** May remove members before a generation, and returns whether it did. */
  default <M> boolean cull(Population<M> population) {
    return false;
  }
}
