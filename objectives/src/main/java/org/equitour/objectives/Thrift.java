package org.equitour.objectives;

import org.equitour.api.search.Cap;
import org.equitour.api.search.Guide;
import org.equitour.api.search.Network;
import org.equitour.api.search.RouteView;

/** A smoothed maximum, mixed with as much of the cost as it takes to keep a cap on that. */
final class Thrift implements Guide {
  private final Network network;
  private final boolean travelIsWorkload;
  private final Cap cap;
  private final SmoothMax smooth;
  private final Multiplier multiplier;
  private double costShare;

  Thrift(Network network, Cap cap) {
    this.network = network;
    this.cap = cap;
    travelIsWorkload = network.travelIsWorkload();
    smooth = new SmoothMax(network);
    multiplier = new Multiplier(network.stops(), Multiplier.FIRM, 0.01, 0.5, 1000);
  }

  @Override
  public double charge(double travel, double workload) {
    return costShare * (travelIsWorkload ? workload : travel)
        + (1 - costShare) * smooth.charge(travel, workload);
  }

  @Override
  public void learn(RouteView plan, double rate) {
    smooth.learn(plan, rate);
  }

  @Override
  public double shift(int route) {
    return smooth.shift(route);
  }

  @Override
  public void adapt(RouteView plan, double softness) {
    smooth.adapt(plan, softness);
    if (Workloads.complete(plan, network)) {
      double weight = multiplier.next(cap.violation(plan) > 0);
      costShare = weight / (1 + weight);
    }
  }
}
