package org.equitour.toolkit;

import java.util.Arrays;
import org.equitour.api.search.Network;
import org.equitour.api.search.Run;
import org.equitour.api.search.Solution;

/** Typical costs of a problem, which let one set of defaults serve inputs in any unit. */
public final class Scale {
  private static final int SAMPLES = 64;

  private Scale() {}

  /**
   * Returns the mean cost of the arcs in use from stop to stop, or failing that the {@link
   * #extent}. Legs to and from a depot are left out: where routes are short they would outweigh the
   * rest.
   */
  public static double meanArc(Solution solution, Network network) {
    double arcs = moment(solution, network, 0);
    double travel = moment(solution, network, 1);
    return travel > 1e-9 * extent(network) ? travel / arcs : extent(network);
  }

  /**
   * Returns the mean of the same arcs when each weighs as much as it costs, or 0. Among clusters it
   * is near the gaps between them, and among uniform stops a third above the {@link #meanArc}.
   */
  public static double coarseArc(Solution solution, Network network) {
    double travel = moment(solution, network, 1);
    return travel > 0 ? moment(solution, network, 2) / travel : 0;
  }

  /** Returns the sum of the arcs' powers, up to the second. */
  private static double moment(Solution solution, Network network, int power) {
    double sum = 0;
    for (int stop = 0; stop < network.stops(); stop++) {
      if (solution.routeOf(stop) != Solution.UNROUTED
          && network.isStop(solution.next(stop))
          && solution.arc(stop) < network.missing()) {
        double arc = solution.arc(stop);
        sum += power == 0 ? 1 : power == 1 ? arc : arc * arc;
      }
    }
    return sum;
  }

  /** Returns the iterations that a run has left for each stop. */
  public static double sweepsLeft(Network network, Run run) {
    return (double) run.iterationsLeft() / Math.max(1, network.stops());
  }

  /** Returns how many routes have stops. */
  public static int routesInUse(int[][] stops) {
    return (int) Arrays.stream(stops).filter(route -> route.length > 0).count();
  }

  /** Returns the dearest of a sample of usable arcs, or 1 if that is 0. */
  public static double extent(Network network) {
    double dearest = 0;
    for (int i = 0; i < SAMPLES && network.stops() > 0; i++) {
      int stop = (int) ((long) i * network.stops() / SAMPLES);
      int route = i % network.routes();
      dearest = Math.max(dearest, usable(network, stop, i % network.stops()));
      dearest = Math.max(dearest, usable(network, network.start(route), stop));
      dearest = Math.max(dearest, usable(network, stop, network.end(route)));
    }
    return dearest > 0 ? dearest : 1;
  }

  private static double usable(Network network, int from, int to) {
    double cost = network.travel(from, to);
    return cost < network.missing() ? cost : 0;
  }

  /** Returns a penalty that outweighs what breaking a rule could save. */
  public static double prohibitive(Network network) {
    double dwell = 0;
    for (int stop = 0; stop < network.stops() && network.travelIsWorkload(); stop++) {
      dwell = Math.max(dwell, network.dwell(stop));
    }
    return 100.0 * network.routes() * (extent(network) + dwell);
  }
}
