package org.equitour.neighborhoods.insertion;

import java.util.Arrays;
import org.equitour.api.search.Neighbors;
import org.equitour.api.search.Network;

/** Cuts a circle of stops into sectors of equal estimated work, as far as stop limits allow. */
final class Sectors {
  /** The bisection ends within this share of the least work that fits. */
  private static final double TOLERANCE = 1e-4;

  /**
   * A trip counts as at most this share of a limit, so that one far stop leaves no vehicle idle.
   */
  private static final double MOST_TRIP = 0.995;

  private final Network network;
  private final int[] order;

  /** By place in the order: what the stop adds to a dense tour, and its trip from the depot. */
  private final double[] step;

  private final double[] trip;
  private final int[] sector;

  /** Takes the stops around the depot, and what a unit of a trip counts as. */
  Sectors(Network network, Neighbors neighbors, int[] order, double tripWeight) {
    this.network = network;
    this.order = order;
    step = new double[order.length];
    trip = new double[order.length];
    sector = new int[order.length];
    for (int at = 0; at < order.length && network.travelIsWorkload(); at++) {
      int stop = order[at];
      step[at] = step(stop, neighbors);
      trip[at] =
          tripWeight
              * (network.travel(network.start(0), stop) + network.travel(stop, network.end(0)));
    }
  }

  /** A stop adds about the way to its second nearest neighbour to a good route. */
  private static double step(int stop, Neighbors neighbors) {
    int entry = Math.min(neighbors.begin(stop) + 1, neighbors.end(stop) - 1);
    return entry < neighbors.begin(stop)
        ? 0
        : Math.min(neighbors.outward(entry), neighbors.inward(entry));
  }

  /** Returns each stop's sector. */
  int[] cut() {
    double low = 0;
    double high =
        Arrays.stream(step).sum()
            + Arrays.stream(trip).max().orElse(0)
            + Arrays.stream(order).mapToDouble(network::dwell).sum();
    for (double least = TOLERANCE * high / network.routes(); high - low > least; ) {
      double middle = (low + high) / 2;
      if (fill(middle)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    fill(high);
    return sector;
  }

  /** Fills each sector up to a limit, and returns whether the stop limits forced none beyond it. */
  private boolean fill(double limit) {
    long fewest = network.problem().fleet().minStops(0);
    long most = network.problem().fleet().maxStops(0);
    boolean fits = true;
    for (int route = 0, at = 0; route < network.routes(); route++) {
      int later = network.routes() - route - 1;
      long atLeast = Math.max(at + fewest, order.length - later * most);
      long atMost = Math.min(at + most, order.length - later * fewest);
      double steps = 0;
      double farthest = 0;
      double dwell = 0;
      for (; at < order.length && (at < atLeast || at < atMost); at++) {
        steps += step[at];
        farthest = Math.max(farthest, trip[at]);
        dwell += network.dwell(order[at]);
        if (dwell + travel(steps, Math.min(farthest, MOST_TRIP * limit)) > limit) {
          if (at >= atLeast) {
            break;
          }
          fits = false;
        }
        sector[order[at]] = route;
      }
    }
    return fits;
  }

  /**
   * A wide sector costs its steps, and a narrow one hardly more than its farthest trip. The 4-norm
   * of the two fits the good routes in between.
   */
  private static double travel(double steps, double farthest) {
    double larger = Math.max(steps, farthest);
    double ratio = larger > 0 ? Math.min(steps, farthest) / larger : 0;
    return larger * Math.sqrt(Math.sqrt(1 + ratio * ratio * ratio * ratio));
  }
}
