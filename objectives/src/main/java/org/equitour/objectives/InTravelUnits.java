package org.equitour.objectives;

import org.equitour.api.search.Guide;
import org.equitour.api.search.RouteView;

/** Shows a guide weighted workloads on a scale where they add up to the plan's travel. */
final class InTravelUnits implements Guide {
  private final Guide inner;
  private final double firstRate;
  private double rate;

  /** Takes the rate for a plan that has no routes yet. */
  InTravelUnits(Guide inner, double firstRate) {
    this.inner = inner;
    this.firstRate = firstRate;
    rate = firstRate;
  }

  @Override
  public double charge(double travel, double workload) {
    return inner.charge(travel, rate * workload);
  }

  @Override
  public void adapt(RouteView plan, double softness) {
    rate = TravelRate.of(plan, firstRate);
    inner.adapt(new Scaled(plan, rate), softness);
  }

  @Override
  public void learn(RouteView plan, double share) {
    inner.learn(new Scaled(plan, rate), share);
  }

  @Override
  public double shift(int route) {
    return inner.shift(route) / rate;
  }

  private record Scaled(RouteView plan, double rate) implements RouteView {
    @Override
    public int routes() {
      return plan.routes();
    }

    @Override
    public int size(int route) {
      return plan.size(route);
    }

    @Override
    public int nodeAt(int route, int position) {
      return plan.nodeAt(route, position);
    }

    @Override
    public double travel(int route) {
      return plan.travel(route);
    }

    @Override
    public double workload(int route) {
      return rate * plan.workload(route);
    }
  }
}
