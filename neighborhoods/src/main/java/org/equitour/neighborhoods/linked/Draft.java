package org.equitour.neighborhoods.linked;

import java.util.Optional;
import org.equitour.api.search.Network;
import org.equitour.api.search.Solution;

/**
 * Tries removals and insertions on the links of a solution, which hears nothing of them and gets
 * its links back. Most tries fail, so sparing them the solution's bookkeeping halves their time.
 *
 * <p>It serves problems whose routes are priced from their totals alone: travel, dwell, stops and
 * one quota. Between {@link #begin} and {@link #undo} the solution shows the drafted links, and may
 * be asked for nothing else but sizes and locks, which are those from before.
 */
public final class Draft {
  final Network network;
  final Links links;
  final Ledger ledger;
  final LinkedSolution solution;

  /** By route, how much each total and the charge have changed. */
  private final int[] size;

  private final double[] length;
  private final double[] dwell;
  private final double[] load;
  private final double[] charge;

  /** The route of each edit. */
  private final int[] edited;

  private int edits;
  private double price;

  Draft(Network network, LinkedSolution solution, Links links, Ledger ledger, int mostEdits) {
    this.network = network;
    this.solution = solution;
    this.links = links;
    this.ledger = ledger;
    size = new int[network.routes()];
    length = new double[size.length];
    dwell = new double[size.length];
    load = new double[size.length];
    charge = new double[size.length];
    edited = new int[mostEdits];
  }

  /** Returns a draft for so many cuts and insertions at a time, if the solution allows one. */
  public static Optional<Draft> of(Solution solution, int mostEdits) {
    return solution.original() instanceof LinkedSolution linked
        ? linked.draft(mostEdits)
        : Optional.empty();
  }

  /** Starts from committed routes. Returns false if the present guide allows no draft. */
  public boolean begin() {
    ledger.settle();
    price = 0;
    return solution.pricedByRoute();
  }

  /** Returns the change in the solution's cost so far. */
  public double price() {
    return price;
  }

  /**
   * Takes out up to so many stops behind a node, and appends them to a list of {@code count}.
   *
   * @return the new count
   */
  public int cut(int gap, int most, int[] removed, int count) {
    double travel = links.arc[gap];
    double work = 0;
    double sum = 0;
    int taken = 0;
    int at = links.next[gap];
    for (; taken < most && network.isStop(at); at = links.next[at]) {
      removed[count + taken++] = at;
      travel += links.arc[at];
      work += network.dwell(at);
      sum += links.amount[at];
      links.relabel(at, Solution.UNROUTED);
    }
    int route = links.route[gap];
    change(route, -taken, links.link(gap, at, route) - travel, -work, -sum);
    return count + taken;
  }

  /** Puts a stop that was cut after a node. */
  public void insert(int stop, int after) {
    int route = links.route[after];
    int behind = links.next[after];
    double old = links.arc[after];
    double in = links.link(after, stop, route);
    double out = network.travel(stop, behind);
    // The cut has logged the stop's own link.
    links.route[stop] = route;
    links.next[stop] = behind;
    links.previous[behind] = stop;
    links.arc[stop] = out;
    change(route, 1, in + out - old, network.dwell(stop), links.amount[stop]);
  }

  /** Gives the solution its links back. */
  public void undo() {
    links.undoTo(0);
    while (edits > 0) {
      int route = edited[--edits];
      size[route] = 0;
      length[route] = 0;
      dwell[route] = 0;
      load[route] = 0;
      charge[route] = 0;
    }
  }

  /** Returns the price of giving a route a stop with this detour. */
  double price(int route, int stop, double detour) {
    return chargeWith(route, 1, detour, network.dwell(stop), links.amount[stop]) - charge[route];
  }

  /** Returns whether a route would break its rules further by taking a stop with this detour. */
  boolean strains(int route, int stop, double detour) {
    int stops = links.size[route] + size[route];
    double travel = links.length[route] + length[route];
    double sum = links.load[route] + load[route];
    return ledger.plainViolation(route, stops + 1, travel + detour, sum + links.amount[stop])
        > ledger.plainViolation(route, stops, travel, sum);
  }

  private void change(int route, int stops, double travel, double work, double sum) {
    double now = chargeWith(route, stops, travel, work, sum);
    price += now - charge[route];
    charge[route] = now;
    size[route] += stops;
    length[route] += travel;
    dwell[route] += work;
    load[route] += sum;
    edited[edits++] = route;
  }

  private double chargeWith(int route, int stops, double travel, double work, double sum) {
    return ledger.plain(
            route,
            links.size[route] + size[route] + stops,
            links.length[route] + length[route] + travel,
            links.dwell[route] + dwell[route] + work,
            links.load[route] + load[route] + sum)
        - ledger.charge[route];
  }
}
