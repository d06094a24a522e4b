package org.equitour.api.model;

import java.util.List;

/** What is added up along a route, to be minimised or balanced. */
public enum Workload {
  /** The distance travelled. */
  DISTANCE,
  /** Travel time plus service time. */
  DURATION,
  /** The number of stops. */
  STOPS,
  /** The demand of the stops. */
  LOAD;

  /** Returns whether travel counts in it. If not, all plans have the same total workload. */
  public boolean includesTravel() {
    return this == DISTANCE || this == DURATION;
  }

  /** Returns what routes cost in all: their workload if it includes travel, else their distance. */
  public double cost(List<Route> routes) {
    return routes.stream().mapToDouble(includesTravel() ? Route::workload : Route::distance).sum();
  }
}
