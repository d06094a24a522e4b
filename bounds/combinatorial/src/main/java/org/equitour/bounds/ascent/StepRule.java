package org.equitour.bounds.ascent;

/** Chooses the steps of one {@link Ascent}. */
interface StepRule {
  /**
   * Moves the weights.
   *
   * @param at what the weights have given; its excess is not 0
   * @param haste the share of the schedule that should be done by now, if the run is to suffice
   * @return the share of the schedule that is done; 1 or more ends the ascent
   */
  double move(double[] weights, Subgradient at, double haste);

  /** Returns whether the rule reacts to the values, which must then all be of the same graph. */
  default boolean readsValues() {
    return true;
  }
}
