package org.equitour.toolkit.tour;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.equitour.api.tour.Cities;
import org.equitour.toolkit.Smallest;

/** The vicinity of cities under a cost matrix. It holds no pair that is forbidden both ways. */
final class MatrixVicinity extends Vicinity {
  private final Cities cities;
  private final double[] cost;
  private final int[] open;
  private int owner = -1;

  MatrixVicinity(Cities cities) {
    super(eitherWay(cities));
    this.cities = cities;
    cost = new double[cities.size()];
    open = new int[cities.size()];
  }

  /** Lists a city's usable partners in {@link #open}, and returns their number. */
  private int partners(int city) {
    int count = 0;
    // Starting behind the city spreads ties, instead of giving every city the same neighbours.
    for (int step = 1; step < cost.length; step++) {
      int other = city + step < cost.length ? city + step : city + step - cost.length;
      if (owner != city) {
        cost[other] = distance(city, other);
      }
      if (cost[other] < Double.POSITIVE_INFINITY) {
        open[count++] = other;
      }
    }
    owner = city;
    return count;
  }

  @Override
  int[] nearest(int city, int count) {
    Smallest found = new Smallest(count);
    for (int i = 0, partners = partners(city); i < partners; i++) {
      found.offer(open[i], cost[open[i]]);
    }
    return found.toArray();
  }

  /**
   * A matrix has no directions. Instead, a chosen city hides those that are nearer to it than to
   * the owner, as in a relative neighbourhood graph (Toussaint 1980), and four are chosen a round.
   */
  @Override
  void surrounding(int city, int each, IntArrayList out) {
    for (int round = 0; round < each; round++) {
      int count = partners(city);
      for (int side = 0; side < 4; side++) {
        int nearest = -1;
        for (int i = 0; i < count; i++) {
          if ((nearest < 0 || cost[open[i]] < cost[nearest]) && !out.contains(open[i])) {
            nearest = open[i];
          }
        }
        if (nearest < 0) {
          break;
        }
        out.add(nearest);
        count = hideBehind(nearest, city, count);
      }
    }
  }

  private int hideBehind(int chosen, int city, int count) {
    int kept = 0;
    for (int i = 0; i < count; i++) {
      if (cities.distance(chosen, open[i]) >= cities.distance(city, open[i])) {
        open[kept++] = open[i];
      }
    }
    return kept;
  }
}
