package org.example.plugin;

import jakarta.inject.Inject;
import org.equitour.api.Setting;
import org.equitour.api.UnsuitableException;
import org.equitour.api.search.Guide;
import org.equitour.api.search.Network;
import org.equitour.api.search.Objective;
import org.equitour.api.search.RouteView;

/** The fleet's pay: 1 for each unit of a route's workload, and a higher rate beyond a shift. */
final class Overtime implements Objective {
  record Settings(
      @Setting(value = "28800", min = 0, max = 1e15, doc = "The workload that is paid at 1")
          double shift,
      @Setting(value = "1.5", min = 1, max = 100, doc = "The pay for each unit beyond the shift")
          double rate) {}

  private final Settings settings;
  private final int routes;

  @Inject
  Overtime(Network network, Settings settings) {
    if (!network.travelIsWorkload()) {
      throw new UnsuitableException("it pays for travel; use the workload distance or duration");
    }
    this.settings = settings;
    routes = network.routes();
  }

  private double pay(double workload) {
    return workload + (settings.rate() - 1) * Math.max(0, workload - settings.shift());
  }

  @Override
  public int keyLength() {
    return 1;
  }

  @Override
  public void rank(RouteView plan, double[] key) {
    key[0] = 0;
    for (int route = 0; route < plan.routes(); route++) {
      key[0] += pay(plan.workload(route));
    }
  }

  @Override
  public Guide guide() {
    return (travel, workload) -> pay(workload);
  }

  /** Pay is convex, so a total costs least when it is shared evenly. */
  @Override
  public double atLeast(double total, double longest) {
    return Math.max(routes * pay(total / routes), pay(longest));
  }
}
