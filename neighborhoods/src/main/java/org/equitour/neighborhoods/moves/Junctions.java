package org.equitour.neighborhoods.moves;

import org.equitour.api.search.Network;
import org.equitour.api.search.Solution;

/**
 * Works out from the arcs at their ends which exchanges of two strings between two routes can pass
 * a {@link Screen}. The moved string runs from a stop in either direction, and that stop comes to
 * stand beside an anchor. The returned string runs away from the anchor.
 *
 * <p>An exchange trades two arcs for two others at either end of the strings, and one of these
 * trades makes at most half of the whole change. A sequential scan demands that of the trade at the
 * anchor (Irnich, Funke and Grünert 2006). It misses a move only if the arc that joins the better
 * end is no candidate.
 */
final class Junctions {
  /** A walk along a route. Node 0 stays where it is, and a string holds the nodes 1 to k. */
  private final class Walk {
    final int[] node;

    /** The arc from each node to the next of the walk. */
    final double[] arc;

    /** The work of the string of k stops. */
    final double[] work;

    int stops;
    double dearest;

    /** For a moved string: the link from node 0 to the first returned stop. */
    double toFirst;

    Walk(int most) {
      node = new int[most + 2];
      arc = new double[most + 1];
      work = new double[most + 1];
    }

    void follow(Network network, int from, boolean forward) {
      node[0] = from;
      dearest = 0;
      for (stops = 0; ; stops++) {
        int next = forward ? solution.next(node[stops]) : solution.previous(node[stops]);
        node[stops + 1] = next;
        arc[stops] = solution.arc(forward ? node[stops] : next);
        dearest = stops > 0 ? Math.max(dearest, arc[stops]) : 0;
        if (stops + 1 == arc.length || !network.isStop(next)) {
          return;
        }
        work[stops + 1] = (stops > 0 ? work[stops] + arc[stops] : 0) + network.dwell(next);
      }
    }

    /** Returns how many stops of the string another route may serve. */
    int servable(Network network, int route) {
      int count = 0;
      while (count < stops && network.mayServe(route, node[count + 1])) {
        count++;
      }
      return count;
    }
  }

  private final Solution solution;
  private final Walk ahead;
  private final Walk behind;
  private final Walk returned;
  private final int fewestReturned;
  private final boolean sequential;
  private int stop;
  private boolean walked;
  private double slack;

  /** The change that the trade at the anchor must stay below. */
  private double half;

  private double roomA;
  private double roomB;
  private int mostAhead;
  private int mostBehind;
  private int mostReturned;

  /** The arc from the anchor to the stop, less the one that left the anchor. */
  private double entry;

  /** The arcs that would join the returned string's first and last stop to a walk's node 0. */
  private double toFirst;

  private double toLast;

  Junctions(
      Solution solution, int moved, int fewestReturned, int mostReturned, boolean sequential) {
    this.solution = solution;
    this.fewestReturned = fewestReturned;
    this.sequential = sequential;
    ahead = new Walk(moved);
    behind = new Walk(moved);
    returned = new Walk(mostReturned);
  }

  /** Begins the scan of a stop. */
  void around(int moved) {
    stop = moved;
    walked = false;
  }

  /** Turns to an anchor on route b, and returns whether any exchange there may pass. */
  boolean beside(Screen screen, int b, int anchor, boolean forward) {
    Network network = screen.network();
    int a = solution.routeOf(stop);
    slack = screen.slack(a, b);
    if (slack == Double.NEGATIVE_INFINITY || !network.mayServe(b, stop)) {
      return false;
    }
    entry =
        network.travel(anchor, stop) - solution.arc(forward ? anchor : solution.previous(anchor));
    half = sequential ? slack / 2 : Double.POSITIVE_INFINITY;
    boolean exchanges =
        entry - Math.max(solution.arc(stop), solution.arc(solution.previous(stop))) < half;
    if (!exchanges && fewestReturned > 0) {
      return false;
    }
    if (!walked) {
      ahead.follow(network, solution.previous(stop), true);
      behind.follow(network, solution.next(stop), false);
      walked = true;
    }
    returned.follow(network, anchor, forward);
    double freed = Math.max(ahead.arc[0] + ahead.dearest, behind.arc[0] + behind.dearest);
    if (entry - returned.dearest - freed >= slack) {
      return false;
    }
    double ceiling = screen.ceiling(a, b);
    roomA = ceiling - screen.work(a);
    roomB = ceiling - screen.work(b);
    boolean restricted = network.problem().fleet().restricted();
    mostAhead = restricted ? ahead.servable(network, b) : ahead.stops;
    mostBehind = restricted ? behind.servable(network, b) : behind.stops;
    mostReturned = !exchanges ? 0 : restricted ? returned.servable(network, a) : returned.stops;
    return true;
  }

  /** Returns the most stops that are worth trying in the returned string. */
  int mostReturned() {
    return mostReturned;
  }

  /**
   * Turns to a returned string of so many stops and a direction of the moved one, and returns the
   * most stops that are worth trying in that. The counts must come in rising order.
   */
  int against(Network network, int count, boolean forward) {
    Walk moved = forward ? ahead : behind;
    if (count > 0 && entry - moved.arc[0] >= half) {
      return 0;
    }
    if (count == 1) {
      moved.toFirst = link(network, moved, 1);
    }
    toFirst = count == 0 ? 0 : moved.toFirst;
    toLast = count <= 1 ? toFirst : link(network, moved, count);
    double least = opening(count) + Math.min(toFirst, toLast) - moved.arc[0] - moved.dearest;
    return least >= slack ? 0 : forward ? mostAhead : mostBehind;
  }

  /** Returns the arc from a walk's node 0 to the k-th returned stop, or infinity if too long. */
  private double link(Network network, Walk moved, int k) {
    double arc = network.travel(moved.node[0], returned.node[k]);
    return entry - moved.arc[0] + arc < half ? arc : Double.POSITIVE_INFINITY;
  }

  private double opening(int count) {
    return count == 0 ? entry : entry - returned.arc[count];
  }

  /** Returns whether the exchange of a moved string of k stops may pass, one way round at least. */
  boolean passes(Network network, int count, boolean forward, int k) {
    Walk moved = forward ? ahead : behind;
    double shifted = moved.work[k] - returned.work[count];
    double cutA = -moved.arc[0] - moved.arc[k] - shifted;
    double leastA = cutA + Math.min(toFirst, toLast);
    double changeB = opening(count) + shifted;
    if (leastA > roomA || changeB > roomB || changeB + leastA >= slack) {
      return false;
    }
    changeB += network.travel(moved.node[k], returned.node[count + 1]);
    if (changeB > roomB || changeB + leastA >= slack) {
      return false;
    }
    int after = moved.node[k + 1];
    double links =
        count == 0
            ? network.travel(moved.node[0], after)
            : Math.min(
                toFirst + network.travel(returned.node[count], after),
                toLast + network.travel(returned.node[1], after));
    return cutA + links <= roomA && changeB + cutA + links < slack;
  }
}
