package org.equitour.bounds;

import java.util.Arrays;
import org.equitour.api.model.Fleet;

/**
 * How many routes with stops a plan can have, by the vehicles' fewest and most stops.
 *
 * @param fewest above {@code most} if no plan exists
 * @param singles whether a route may have just one stop
 */
record RouteCount(int fewest, int most, boolean singles) {
  static RouteCount of(Fleet fleet, int stops) {
    int required = 0;
    long spareStops = stops;
    long uncovered = stops;
    int[] optionalRoom = new int[fleet.size()];
    int optional = 0;
    boolean singles = false;
    for (int vehicle = 0; vehicle < fleet.size(); vehicle++) {
      int min = fleet.minStops(vehicle);
      int max = fleet.maxStops(vehicle);
      spareStops -= min;
      if (min > max || spareStops < 0) {
        return impossible();
      }
      singles |= min <= 1 && max >= 1;
      if (min > 0) {
        required++;
        uncovered -= max;
      } else if (max > 0) {
        optionalRoom[optional++] = max;
      }
    }
    Arrays.sort(optionalRoom, 0, optional);
    int needed = 0;
    while (uncovered > 0 && needed < optional) {
      uncovered -= optionalRoom[optional - ++needed];
    }
    int most = required + (int) Math.min(optional, spareStops);
    return uncovered > 0
        ? impossible()
        : new RouteCount(required + needed, most, singles && (most > 1 || stops == 1));
  }

  private static RouteCount impossible() {
    return new RouteCount(1, 0, false);
  }

  boolean feasible() {
    return fewest <= most;
  }
}
