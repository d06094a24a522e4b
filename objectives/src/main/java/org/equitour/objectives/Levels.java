package org.equitour.objectives;

import org.equitour.api.search.Guide;
import org.equitour.api.search.Network;
import org.equitour.api.search.RouteView;
import org.equitour.api.search.Score;

/**
 * A smoothed maximum of all routes but the few longest, which are held at their levels.
 *
 * <p>A route pays a step for each level that it is above. That limits how many routes are above
 * each level and leaves open which, so plans with equal longest routes stay within reach.
 */
final class Levels implements Guide {
  /** The highest level's step is at most so many times the lowest's. */
  private static final double STEP_RANGE = 1e5;

  private final boolean travelIsWorkload;
  private final SmoothMax smooth;
  private final double[] levels;

  /** By level: its step and all below, in units of the lowest. */
  private final double[] steps;

  private double step;

  /** Takes one or more levels in rising order, fewer than there are routes. */
  Levels(Network network, double... rising) {
    travelIsWorkload = network.travelIsWorkload();
    smooth = new SmoothMax(network);
    levels = new double[rising.length];
    steps = new double[rising.length];
    double growth = Math.min(2, Math.pow(STEP_RANGE, 1.0 / rising.length));
    for (int i = 0; i < levels.length; i++) {
      levels[i] = rising[i] * (1 + Score.TOLERANCE);
      steps[i] = (i == 0 ? 0 : steps[i - 1]) + Math.pow(growth, i);
    }
  }

  @Override
  public double charge(double travel, double workload) {
    if (workload <= levels[0]) {
      return smooth.charge(travel, workload);
    }
    int low = 0;
    for (int high = levels.length; high - low > 1; ) {
      int middle = (low + high) >>> 1;
      if (workload > levels[middle]) {
        low = middle;
      } else {
        high = middle;
      }
    }
    double floor = travelIsWorkload ? SmoothMax.FLOOR * (workload - levels[0]) : 0;
    // The part of a step that grows with the excess leads a route back below its level.
    double part = (1 - levels[low] / workload) / 2;
    return smooth.charge(travel, levels[0]) + floor + step * (steps[low] + part);
  }

  @Override
  public void adapt(RouteView plan, double softness) {
    smooth.adapt(plan, softness, levels.length);
    step = softness;
    for (int route = 0; route < plan.routes(); route++) {
      step += travelIsWorkload ? plan.workload(route) : plan.travel(route);
    }
  }
}
