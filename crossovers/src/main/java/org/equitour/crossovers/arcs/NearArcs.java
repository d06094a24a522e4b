package org.equitour.crossovers.arcs;

import java.util.Arrays;
import org.equitour.api.search.Run;
import org.equitour.api.tour.Cities;
import org.equitour.toolkit.Smallest;
import org.equitour.toolkit.tour.Vicinity;

/** The far ends of each city's cheapest usable arcs, cheapest first. */
final class NearArcs {
  private static final int ARCS_PER_ITERATION = 2000;

  private NearArcs() {}

  /** Returns the heads of the arcs that leave each city; none for cities that time left out. */
  static int[][] leaving(Cities cities, int count, Run run) {
    return lists(cities, cities::distance, count, run);
  }

  /** As above, for the tails of the arcs that enter each city. */
  static int[][] entering(Cities cities, int count, Run run) {
    return lists(cities, (city, other) -> cities.distance(other, city), count, run);
  }

  private static int[][] lists(Cities cities, Cities.Distances distances, int count, Run run) {
    int[][] lists = new int[cities.size()][];
    Arrays.fill(lists, new int[0]);
    Vicinity vicinity = cities.symmetric() ? Vicinity.of(cities) : null;
    int arcs = cities.points().isEmpty() ? lists.length : 100 * count;
    for (int city = 0; city < lists.length; city++) {
      if (city % 64 == 0) {
        if (run.over()) {
          break;
        }
        run.spend(1 + 64L * arcs / ARCS_PER_ITERATION);
      }
      lists[city] =
          vicinity != null
              ? vicinity.around(city, count, 0)
              : cheapest(distances, city, lists.length, count);
    }
    return lists;
  }

  private static int[] cheapest(Cities.Distances distances, int city, int size, int count) {
    Smallest found = new Smallest(count);
    // Starting behind the city spreads ties over all cities.
    for (int step = 1; step < size; step++) {
      int other = (city + step) % size;
      found.offer(other, distances.between(city, other));
    }
    return found.toArray();
  }
}
