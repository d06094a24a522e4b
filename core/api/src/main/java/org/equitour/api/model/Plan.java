package org.equitour.api.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The answer to a problem.
 *
 * @param objective the objective's name
 * @param value the objective's value, if the plan is valid
 * @param bound a proven lower bound on the value of every valid plan
 * @param routes one for each vehicle, in order, if the plan is valid; else none
 * @param reasons why there is no valid plan, or what is wrong with a given one
 */
public record Plan(
    Status status,
    String objective,
    OptionalDouble value,
    OptionalDouble bound,
    List<Route> routes,
    List<String> reasons,
    RunInfo run) {
  /** Copies the lists. */
  public Plan {
    routes = List.copyOf(routes);
    reasons = List.copyOf(reasons);
  }

  /** Returns (value - bound) / value, if both are known. */
  public OptionalDouble gap() {
    if (value.isEmpty() || bound.isEmpty()) {
      return OptionalDouble.empty();
    }
    double excess = value.getAsDouble() - bound.getAsDouble();
    return OptionalDouble.of(excess <= 0 ? 0 : excess / value.getAsDouble());
  }

  /** Returns how the workload is shared, if there are routes. */
  public Optional<Balance> balance() {
    return routes.isEmpty()
        ? Optional.empty()
        : Optional.of(Balance.of(routes.stream().mapToDouble(Route::workload).toArray()));
  }
}
