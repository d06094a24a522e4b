package org.equitour.exact.total;

import java.util.BitSet;
import java.util.List;

/**
 * Vehicles that can swap their routes in every plan.
 *
 * @param start the place that they leave from
 * @param end the place that they end at
 * @param fewest the fewest stops of each; 0 lets it stay idle
 * @param most the most stops of each
 * @param served the stops that they may serve
 */
record Crew(List<Integer> vehicles, int start, int end, int fewest, int most, BitSet served) {
  int size() {
    return vehicles.size();
  }

  /** Returns the vehicle that stands for all. */
  int first() {
    return vehicles.get(0);
  }

  /** Returns the fewest stops of a vehicle that is not idle. */
  int fewestIfUsed() {
    return Math.max(1, fewest);
  }

  Crew with(List<Integer> members) {
    return new Crew(members, start, end, fewest, most, served);
  }
}
