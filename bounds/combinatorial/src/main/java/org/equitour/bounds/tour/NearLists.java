package org.equitour.bounds.tour;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.equitour.api.search.Run;
import org.equitour.api.tour.Tsp;
import org.equitour.toolkit.tour.Vicinity;

/** Plain lists of near cities, for where the better candidates cannot be had. */
final class NearLists {
  private NearLists() {}

  /** Returns {@link Vicinity#around} each city. Fixed edges come on top of the count. */
  static int[][] of(Tsp tsp, int count, int quadrant, Run run) {
    Vicinity vicinity = Vicinity.of(tsp.cities());
    int[][] lists = new int[tsp.size()][];
    Arrays.setAll(lists, city -> vicinity.around(city, count + partners(tsp, city), quadrant));
    run.spend(1 + tsp.size() / 4);
    return lists;
  }

  private static int partners(Tsp tsp, int city) {
    return (int) IntStream.of(0, 1).filter(side -> tsp.partner(city, side) != Tsp.NONE).count();
  }
}
