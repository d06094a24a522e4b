package org.equitour.api.model;

/** What is known about a problem after a run. */
public enum Status {
  /** The plan is valid, and a proof shows that none has a lower objective value. */
  OPTIMAL,
  /** The plan is valid. */
  FEASIBLE,
  /** No valid plan exists, or the plan that was given to be checked is not valid. */
  INFEASIBLE,
  /** No valid plan was found, though one may exist. */
  UNKNOWN
}
