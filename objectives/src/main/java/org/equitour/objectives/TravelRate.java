package org.equitour.objectives;

import org.equitour.api.search.RouteView;

/** Converts a workload such as a load into the units of travel that guides charge in. */
final class TravelRate {
  private TravelRate() {}

  /** Returns the plan's travel for each unit of workload, or 1 if it has none of either. */
  static double of(RouteView plan) {
    return of(plan, 1);
  }

  /** As above, with another rate for a plan that has none of either. */
  static double of(RouteView plan, double otherwise) {
    double travel = 0;
    double workload = 0;
    for (int route = 0; route < plan.routes(); route++) {
      travel += plan.travel(route);
      workload += plan.workload(route);
    }
    return travel > 0 && workload > 0 ? travel / workload : otherwise;
  }
}
