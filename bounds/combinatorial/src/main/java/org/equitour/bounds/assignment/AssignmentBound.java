package org.equitour.bounds.assignment;

import jakarta.inject.Inject;
import java.util.stream.IntStream;
import org.equitour.api.Setting;
import org.equitour.api.search.Bound;
import org.equitour.api.search.Network;
import org.equitour.api.search.Objective;
import org.equitour.api.search.Run;

/**
 * In any plan, each stop and each start has one successor, and each stop and each end one
 * predecessor. The cheapest such assignment, which may hold subtours, bounds the total travel. It
 * is strong where costs are far from symmetric, and gives no bound where they are symmetric.
 */
final class AssignmentBound implements Bound {
  record Settings(
      @Setting(
              value = "1500",
              min = 0,
              max = 1e6,
              doc = "With more stops and vehicles than this there is no bound")
          int size) {}

  private final Network network;
  private final Objective objective;
  private final int limit;

  @Inject
  AssignmentBound(Network network, Objective objective, Settings settings) {
    this.network = network;
    this.objective = objective;
    limit = settings.size();
  }

  @Override
  public double compute(Run run) {
    int stops = network.stops();
    int size = stops + network.routes();
    if (network.symmetric() || !network.travelIsWorkload() || stops == 0 || size > limit) {
      return Double.NEGATIVE_INFINITY;
    }
    Hungarian assignment = new Hungarian(size, this::cost, run);
    double travel = assignment.bound();
    if (travel == Double.POSITIVE_INFINITY) {
      return travel;
    }
    if (assignment.complete() && IntStream.range(0, size).allMatch(row -> whole(row, size))) {
      travel = Math.ceil(travel);
    }
    double total = travel + IntStream.range(0, stops).mapToDouble(network::dwell).sum();
    return objective.atLeast(total, total / Math.min(stops, network.routes()));
  }

  /** After the stops, the rows are the routes' starts and the columns their ends. */
  private double cost(int row, int column) {
    int stops = network.stops();
    boolean allowed;
    if (row < stops) {
      allowed = column < stops ? row != column : network.mayServe(column - stops, row);
    } else if (column < stops) {
      allowed = network.mayServe(row - stops, column);
    } else {
      allowed = row == column && network.problem().fleet().minStops(row - stops) == 0;
    }
    double travel =
        allowed
            ? network.travel(row, column < stops ? column : network.end(column - stops))
            : Double.POSITIVE_INFINITY;
    return travel < network.missing() ? travel : Double.POSITIVE_INFINITY;
  }

  private boolean whole(int row, int size) {
    for (int column = 0; column < size; column++) {
      double cost = cost(row, column);
      if (cost != Math.rint(cost)) {
        return false;
      }
    }
    return true;
  }
}
