package org.equitour.neighborhoods.candidates;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.equitour.api.search.Network;
import org.equitour.toolkit.Smallest;

/** The vicinity of stops under a cost matrix. It holds no pair that is forbidden both ways. */
final class MatrixVicinity implements Vicinity {
  private final Network network;
  private final double[] cost;
  private final int[] open;
  private int owner = -1;

  MatrixVicinity(Network network) {
    this.network = network;
    cost = new double[network.stops()];
    open = new int[network.stops()];
  }

  /** Lists a stop's usable partners in {@link #open}, and returns their number. */
  private int partners(int stop) {
    int count = 0;
    // Starting behind the stop spreads ties, instead of giving every stop the same neighbours.
    for (int step = 1; step < cost.length; step++) {
      int other = stop + step < cost.length ? stop + step : stop + step - cost.length;
      if (owner != stop) {
        cost[other] = Vicinity.cost(network, stop, other);
      }
      if (cost[other] < network.missing()) {
        open[count++] = other;
      }
    }
    owner = stop;
    return count;
  }

  @Override
  public int[] nearest(int stop, int count) {
    Smallest found = new Smallest(count);
    for (int i = 0, partners = partners(stop); i < partners; i++) {
      found.offer(open[i], cost[open[i]]);
    }
    return found.toArray();
  }

  /**
   * A matrix has no directions. Instead, a chosen stop hides those that are nearer to it than to
   * the owner, as in a relative neighbourhood graph (Toussaint 1980), and four are chosen a round.
   */
  @Override
  public void surrounding(int stop, int each, IntArrayList out) {
    for (int round = 0; round < each; round++) {
      int count = partners(stop);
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
        count = hideBehind(nearest, stop, count);
      }
    }
  }

  private int hideBehind(int chosen, int stop, int count) {
    int kept = 0;
    for (int i = 0; i < count; i++) {
      if (network.travel(chosen, open[i]) >= network.travel(stop, open[i])) {
        open[kept++] = open[i];
      }
    }
    return kept;
  }
}
