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
 *
 * <p>A route whose work is dearer than the others', such as one to a far corner, would have to be
 * longer to have that price. So each route learns a multiplier, which shifts its workload: the
 * augmented Lagrangian (Hestenes 1969). Workloads then even out while the guide is still soft.
 */
final class SmoothMax implements Guide {
  /** The slope of a route below the target, which keeps it well ordered. */
  static final double FLOOR = 0.03;

  /**
   * A guide that is soft against the <i>room</i> between the longest route and the farthest trip
   * withdraws routes from remote stops, and they hardly ever return. So the softness is at most
   * this share of the room, plus so much for each trip that fits into it.
   */
  private static final double ROOM_SHARE = 0.15;

  private static final double SHARE_PER_TRIP = 2;

  /** The least share of the softness that is left. */
  private static final double HARDEST = 1e-3;

  private final boolean travelIsWorkload;
  private final double farthestTrip;
  private final double[] sorted;

  /** By route: its price less the mean price, as learnt, and the shift that this makes. */
  private final double[] multiplier;

  private final double[] shift;

  private double target;
  private double width;
  private double curvature;

  SmoothMax(Network network) {
    this(network, Double.POSITIVE_INFINITY);
  }

  /** Takes a workload that the longest route will hardly fall below. */
  SmoothMax(Network network, double farthestTrip) {
    travelIsWorkload = network.travelIsWorkload();
    this.farthestTrip = farthestTrip;
    sorted = new double[network.routes()];
    multiplier = new double[sorted.length];
    shift = new double[sorted.length];
  }

  @Override
  public double charge(double travel, double workload) {
    double over = workload - target;
    double excess = over + Math.abs(over);
    return (travelIsWorkload ? FLOOR * workload : travel) + excess * excess * curvature;
  }

  @Override
  public double shift(int route) {
    return shift[route];
  }

  @Override
  public void learn(RouteView plan, double rate) {
    if (width == 0) {
      return;
    }
    // With the target fitted anew, the multipliers add up to 0 however far the routes have moved.
    double fitted = aim(plan, sorted.length);
    for (int route = 0; route < shift.length; route++) {
      double slope = FLOOR + Math.max(0, plan.workload(route) + shift[route] - fitted) / width;
      multiplier[route] += rate * (slope - 1 - multiplier[route]);
    }
  }

  @Override
  public void adapt(RouteView plan, double softness) {
    adapt(plan, softness, 0);
  }

  /** Fits the target as if so many of the largest workloads, fewer than all, were not there. */
  void adapt(RouteView plan, double softness, int ignored) {
    double rate = travelIsWorkload ? 1 : TravelRate.of(plan);
    width = softness / rate;
    double room = 0;
    for (int route = 0; route < shift.length; route++) {
      room = Math.max(room, plan.workload(route) - farthestTrip);
    }
    if (room > 0) {
      double widest = (ROOM_SHARE + SHARE_PER_TRIP * room / farthestTrip) * room;
      width = Math.min(width, Math.max(HARDEST * width, widest));
    }
    for (int route = 0; route < shift.length; route++) {
      shift[route] = multiplier[route] * width;
    }
    target = aim(plan, sorted.length - ignored);
    // `charge` doubles the excess to avoid a branch, hence 8 for 2.
    curvature = rate / (8 * width);
  }

  /** Returns the target at which so many least workloads have a mean slope of 1. */
  private double aim(RouteView plan, int count) {
    for (int route = 0; route < sorted.length; route++) {
      sorted[route] = plan.workload(route) + shift[route];
    }
    Arrays.sort(sorted);
    // Lowers it past one route after another until the excesses add up.
    double wanted = (1 - FLOOR) * count * width;
    double above = 0;
    for (int route = count - 1; ; route--) {
      above += sorted[route];
      double aimed = (above - wanted) / (count - route);
      if (route == 0 || aimed >= sorted[route - 1]) {
        return aimed;
      }
    }
  }
}
