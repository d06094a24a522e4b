package org.equitour.neighborhoods.fleet;

import java.util.HashMap;
import java.util.Map;
import org.equitour.api.model.Fleet;

/** Finds the vehicles that can stand in for each other, so that only one of them need be tried. */
public final class VehicleKinds {
  private record Kind(int start, int end, int minStops, int maxStops, Map<String, Double> values) {}

  private VehicleKinds() {}

  /**
   * Returns for each vehicle the first one with the same start, end, limits and values. Where stops
   * choose their vehicles, each is a kind of its own.
   */
  public static int[] of(Fleet fleet) {
    Map<Kind, Integer> firsts = new HashMap<>();
    int[] kinds = new int[fleet.size()];
    for (int v = 0; v < kinds.length; v++) {
      Kind kind =
          new Kind(
              fleet.start(v),
              fleet.end(v),
              fleet.minStops(v),
              fleet.maxStops(v),
              fleet.vehicle(v).values());
      Integer first = fleet.restricted() ? null : firsts.putIfAbsent(kind, v);
      kinds[v] = first == null ? v : first;
    }
    return kinds;
  }
}
