package org.equitour.neighborhoods.tours;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.equitour.api.search.Network;
import org.equitour.api.search.Objective;
import org.equitour.api.search.Routes;
import org.equitour.api.search.Run;
import org.equitour.api.tour.TourListener;

/** Passes on the progress and the bounds of a tour that stands for a whole plan. */
public final class PlanRelay implements TourListener {
  private final Network network;
  private final Objective objective;
  private final AtomicReference<Routes> best;
  private final Function<int[], Routes> plan;
  private final DoubleUnaryOperator leastTravel;

  /**
   * Takes the routes that the search begins with, and the way back from the tour.
   *
   * @param leastTravel the least travel of all routes, given the least distance of a tour; negative
   *     infinity if none follows
   */
  public PlanRelay(
      Network network,
      Objective objective,
      Routes start,
      Function<int[], Routes> plan,
      DoubleUnaryOperator leastTravel) {
    this.network = network;
    this.objective = objective;
    best = new AtomicReference<>(start);
    this.plan = plan;
    this.leastTravel = leastTravel;
  }

  @Override
  public void found(int[] tour, Run run) {
    Routes routes = plan.apply(tour);
    best.accumulateAndGet(routes, Routes::orBetter);
    run.report(routes);
  }

  @Override
  public void proved(double distance, Run run) {
    double travel = leastTravel.applyAsDouble(distance);
    if (travel > Double.NEGATIVE_INFINITY) {
      run.prove(travel == Double.POSITIVE_INFINITY ? travel : bound(travel));
      // Only a report ends a run whose bound has risen to its best tour.
      run.report(Objects.requireNonNull(best.get()));
    }
  }

  private double bound(double travel) {
    double dwell = IntStream.range(0, network.stops()).mapToDouble(network::dwell).sum();
    double total = dwell + (network.travelIsWorkload() ? travel : 0);
    return objective.atLeast(total, total / network.routes());
  }
}
