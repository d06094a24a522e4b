package org.equitour.api.model;

import java.util.List;

/**
 * One route of a plan that is still to be checked.
 *
 * @param vehicle the vehicle's id
 * @param stops the ids of its stops in order, without its start and end
 */
public record Assignment(String vehicle, List<String> stops) {
  /** Copies the stops. */
  public Assignment {
    stops = List.copyOf(stops);
  }
}
