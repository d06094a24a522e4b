package org.equitour.objectives;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.equitour.api.model.Workload;
import org.equitour.api.search.Cap;
import org.equitour.api.search.Network;
import org.equitour.api.search.RouteView;
import org.equitour.api.search.Score;
import org.equitour.api.search.Variant;

/**
 * A cap on how unevenly the workload is shared.
 *
 * @param variants the problem's own
 * @param measure from 0 for even shares to 1 for all on one route; it ignores the scale, and never
 *     rises when work moves to a route with less
 * @param words says that a plan with this measure is beyond the limit
 */
record Inequality(
    Network network,
    List<Variant> variants,
    ToDoubleFunction<double[]> measure,
    double limit,
    DoubleFunction<String> words)
    implements Cap {
  /** The most arcs that are looked at to show that every plan has some work. */
  private static final long MOST_ARCS = 1_000_000;

  @Override
  public double violation(RouteView plan) {
    return Workloads.complete(plan, network) ? excess(Workloads.of(plan)) : 0;
  }

  private double excess(double[] workloads) {
    double excess = measure.applyAsDouble(workloads) - limit;
    return excess > Score.TOLERANCE ? excess : 0;
  }

  @Override
  public String explain(RouteView plan) {
    return words.apply(measure.applyAsDouble(Workloads.of(plan)));
  }

  /** No plan is more even than one that deals out stops of equal workload in turn. */
  @Override
  public List<String> obstacles() {
    int stops = network.stops();
    int routes = network.routes();
    boolean counted =
        network.problem().workload() == Workload.STOPS
            && variants.stream().allMatch(variant -> variant.quota().isPresent());
    if (stops == 0 || !(counted || (stops < routes && alwaysWork()))) {
      return List.of();
    }
    double[] evenest = new double[routes];
    Arrays.setAll(evenest, route -> Math.floorDiv(stops + route, routes));
    return excess(evenest) == 0
        ? List.of()
        : List.of(
            "however evenly %d vehicles share %d stop%s, %s; loosen the cap, or change the number of vehicles"
                .formatted(
                    routes,
                    stops,
                    stops == 1 ? "" : "s",
                    words.apply(measure.applyAsDouble(evenest))));
  }

  /** A plan without any work is perfectly even. */
  private boolean alwaysWork() {
    return IntStream.range(0, network.stops()).anyMatch(stop -> network.dwell(stop) > 0)
        || (network.travelIsWorkload()
            && (long) network.stops() * network.routes() <= MOST_ARCS
            && IntStream.range(0, network.routes()).allMatch(this::alwaysTravels));
  }

  private boolean alwaysTravels(int route) {
    return IntStream.range(0, network.stops())
        .allMatch(stop -> network.travel(network.start(route), stop) > 0);
  }
}
