package org.equitour.objectives;

import jakarta.inject.Inject;
import java.util.Optional;
import org.equitour.api.search.CoverAware;
import org.equitour.api.search.Formula;
import org.equitour.api.search.Guide;
import org.equitour.api.search.Network;
import org.equitour.api.search.Objective;
import org.equitour.api.search.RouteView;

/** The largest workload; ties go by the total workload, and then by travel. */
@CoverAware
public final class MinMax implements Objective {
  private final Network network;
  private final double farthestTrip;

  /** Creates the objective for a problem. */
  @Inject
  public MinMax(Network network) {
    this.network = network;
    farthestTrip = FarthestTrip.of(network);
  }

  @Override
  public int keyLength() {
    return 3;
  }

  @Override
  public void rank(RouteView plan, double[] key) {
    double longest = 0;
    double total = 0;
    double travel = 0;
    for (int route = 0; route < plan.routes(); route++) {
      double workload = plan.workload(route);
      longest = workload > longest ? workload : longest;
      total += workload;
      travel += plan.travel(route);
    }
    key[0] = longest;
    key[1] = total;
    key[2] = travel;
  }

  @Override
  public boolean sumsTravel() {
    return network.routes() == 1;
  }

  @Override
  public Optional<Formula> formula() {
    return Optional.of(new Formula.Longest());
  }

  @Override
  public boolean monotone() {
    return true;
  }

  @Override
  public Guide guide() {
    return new SmoothMax(network, farthestTrip);
  }

  @Override
  public Optional<Guide> tieGuide(double value) {
    return Optional.of(new CappedTotal(network.travelIsWorkload(), value));
  }

  @Override
  public double atLeast(double total, double longest) {
    return Math.max(total / network.routes(), longest);
  }
}
