package org.equitour.objectives;

import org.equitour.api.search.Cap;
import org.equitour.api.search.Guide;
import org.equitour.api.search.Network;
import org.equitour.api.search.RouteView;

/**
 * The total, plus as much pressure toward even shares as it takes to keep a cap on inequality.
 *
 * <p>A very soft {@link SmoothMax} is the total plus a multiple of the variance, which is the
 * Lagrangian of the cap. The multiplier is the mean workload over the softness. No guide may reward
 * a detour; where the cap demands one, the search's penalty for breaking it does.
 */
final class Evening implements Guide {
  /** The softness falls no lower than the mean cost of a stop over this. */
  private static final double HARDEST = 3;

  private final Network network;
  private final Cap cap;
  private final SmoothMax smooth;
  private final Multiplier multiplier;

  Evening(Network network, Cap cap) {
    this.network = network;
    this.cap = cap;
    smooth = new SmoothMax(network);
    // The exact penalty finds small plans at the very edge of the cap, which no multiplier favours.
    double rise = network.stops() <= GentlyFirst.FEW_STOPS ? Multiplier.LAX : Multiplier.FIRM;
    multiplier =
        new Multiplier(
            network.stops(),
            rise,
            1e-3,
            0.2,
            HARDEST * (1 + (double) network.stops() / network.routes()));
  }

  @Override
  public double charge(double travel, double workload) {
    return smooth.charge(travel, workload);
  }

  @Override
  public void adapt(RouteView plan, double softness) {
    if (!Workloads.complete(plan, network)) {
      // A construction aims for even shares, which keep any cap.
      smooth.adapt(plan, softness);
      return;
    }
    double mean = Workloads.cost(plan, network) / plan.routes();
    smooth.adapt(plan, (mean > 0 ? mean : softness) / multiplier.next(cap.violation(plan) > 0));
  }
}
