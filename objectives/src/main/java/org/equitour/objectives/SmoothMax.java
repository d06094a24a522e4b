package org.equitour.objectives;

import java.util.Arrays;
import org.equitour.api.search.Guide;
import org.equitour.api.search.Network;
import org.equitour.api.search.RouteView;

/**
 * A smoothed maximum: a route of workload w is charged {@code floor * w + max(0, w - T)^2 / (2 S)}.
 *
 * <p>The target T is kept where the mean slope over the routes is 1. Under the true maximum only
 * moves on the longest route count. Here every route has a price for each unit of work, so slack
 * flows between routes that do not touch. As the softness S falls, the two agree.
 */
final class SmoothMax implements Guide {
  /** The slope of a route below the target, which keeps it well ordered. */
  static final double FLOOR = 0.03;

  private final boolean travelIsWorkload;
  private final double[] sorted;
  private double target;
  private double curvature;

  SmoothMax(Network network) {
    travelIsWorkload = network.travelIsWorkload();
    sorted = new double[network.routes()];
  }

  @Override
  public double charge(double travel, double workload) {
    double over = workload - target;
    double excess = over + Math.abs(over);
    return (travelIsWorkload ? FLOOR * workload : travel) + excess * excess * curvature;
  }

  @Override
  public void adapt(RouteView plan, double softness) {
    adapt(plan, softness, 0);
  }

  /** Fits the target as if so many of the largest workloads, fewer than all, were not there. */
  void adapt(RouteView plan, double softness, int ignored) {
    double rate = travelIsWorkload ? 1 : TravelRate.of(plan);
    double width = softness / rate;
    for (int route = 0; route < sorted.length; route++) {
      sorted[route] = plan.workload(route);
    }
    Arrays.sort(sorted);
    // Lowers the target past one route after another until the excesses add up.
    int count = sorted.length - ignored;
    double wanted = (1 - FLOOR) * count * width;
    double above = 0;
    for (int route = count - 1; route >= 0; route--) {
      above += sorted[route];
      target = (above - wanted) / (count - route);
      if (route == 0 || target >= sorted[route - 1]) {
        break;
      }
    }
    // `charge` doubles the excess to avoid a branch, hence 8 for 2.
    curvature = rate / (8 * width);
  }
}
