package org.equitour.objectives;

import org.equitour.api.search.Guide;
import org.equitour.api.search.RouteView;
import org.equitour.api.search.Score;

/** The total, with a steep charge on workload above a cap: the guide among min-max ties. */
final class CappedTotal implements Guide {
  private final boolean travelIsWorkload;
  private final double cap;
  private double step;
  private double slope;

  /** Unless workloads are in units of travel, the total is that of travel. */
  CappedTotal(boolean travelIsWorkload, double cap) {
    this.travelIsWorkload = travelIsWorkload;
    this.cap = cap * (1 + Score.TOLERANCE);
  }

  @Override
  public double charge(double travel, double workload) {
    double plain = travelIsWorkload ? workload : travel;
    return workload <= cap ? plain : plain + step + slope * (workload - cap);
  }

  /** The charge grows for as long as a route stays above the cap, since any fixed one may pay. */
  @Override
  public void adapt(RouteView plan, double softness) {
    boolean above = false;
    double travel = 0;
    for (int route = 0; route < plan.routes(); route++) {
      above |= plan.workload(route) > cap;
      travel += plan.travel(route);
    }
    step = Math.min(Math.max(softness, step * (above ? 2 : 0.9)), travel + softness);
    slope = (travelIsWorkload ? 1 : TravelRate.of(plan)) * step / softness;
  }
}
