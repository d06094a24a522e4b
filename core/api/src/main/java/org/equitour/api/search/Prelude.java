package org.equitour.api.search;

import org.equitour.api.model.Plan;

/**
 * A solve under another objective, whose plan is the start of the main solve. If it finds no valid
 * plan, that is the answer.
 */
public interface Prelude {
  /** Returns its objective, as {@code NAME} or {@code NAME:key=value,...}. */
  String objective();

  /** Returns its share of the budget, from 0 to 1. */
  double share();

  /** Returns the main solve's objective, given the valid first plan. No further prelude is run. */
  String sequel(Plan first);

  /** Returns whether the first plan decides which plans are valid, so that scoring needs it too. */
  default boolean decidesValidity() {
    return false;
  }

  /** Returns the answer: the main solve's valid plan, with what the first one says about it. */
  default Plan conclude(Plan first, Plan last) {
    return last;
  }
}
