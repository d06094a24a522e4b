package org.equitour.neighborhoods.candidates;

import org.equitour.api.search.Network;
import org.equitour.api.search.Solution;
import org.equitour.toolkit.Smallest;

/**
 * The longest arcs of a solution, such as the legs out from a depot. They pass close to stops that
 * are neighbours of neither end, so neighbour lists never offer them.
 */
public final class LongArcs {
  private static final int COUNT = 16;

  private final Network network;
  private final Solution solution;
  private final Smallest longest = new Smallest(COUNT);
  private int usesLeft;

  /** Follows the arcs of a solution. */
  public LongArcs(Network network, Solution solution) {
    this.network = network;
    this.solution = solution;
  }

  /**
   * Returns the node whose long arc passes closest to a stop, or -1. The arcs are chosen afresh
   * after every so many calls, in amortised constant time.
   */
  public int closestTo(int stop) {
    if (--usesLeft < 0) {
      choose();
    }
    int closest = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < longest.size(); i++) {
      int from = longest.item(i);
      if (solution.routeOf(from) != Solution.UNROUTED
          && from != stop
          && solution.next(from) != stop) {
        double detour =
            network.travel(from, stop)
                + network.travel(stop, solution.next(from))
                - solution.arc(from);
        if (detour < least) {
          least = detour;
          closest = from;
        }
      }
    }
    return closest;
  }

  private void choose() {
    usesLeft = network.stops() / 4;
    longest.clear();
    for (int node = 0; node < network.stops() + network.routes(); node++) {
      if (solution.routeOf(node) != Solution.UNROUTED) {
        longest.offer(node, -solution.arc(node));
      }
    }
  }
}
