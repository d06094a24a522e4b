package org.equitour.api.search;

import java.util.Optional;

/**
 * A stand-in for an objective that is a sum over routes, so that a move is priced from the routes
 * it touches alone. It may hold parameters, such as a target length, that follow the search. One
 * thread uses it.
 */
public interface Guide {
  /**
   * Returns what a route is charged, in units of travel: one more unit should cost about 1. Must
   * never fall as either argument grows, which pruning relies on, nor change between calls of
   * {@link #adapt}. Hot.
   */
  double charge(double travel, double workload);

  /** Returns what is charged besides, for an objective that is no function of the workloads. */
  default Optional<PlanCharge> planCharge() {
    return Optional.empty();
  }

  /**
   * Fits the parameters to the present routes.
   *
   * @param softness above 0, in units of travel: differences between routes that are small against
   *     it should hardly matter
   */
  default void adapt(RouteView plan, double softness) {}

  /**
   * Moves each route's {@link #shift} toward what the present routes call for, from the next {@link
   * #adapt} on. Only a search that prices through a {@link Solution} may call this.
   *
   * @param rate the share of the way to go, from 0 to 1
   */
  default void learn(RouteView plan, double rate) {}

  /**
   * Returns what a solution adds to a route's workload before it asks for the charge. That lets
   * routes of equal workloads have different prices. It is 0 until the guide has learnt.
   */
  default double shift(int route) {
    return 0;
  }
}
