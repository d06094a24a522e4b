package org.equitour.neighborhoods.linked;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.equitour.api.search.Network;
import org.equitour.api.search.Quota;
import org.equitour.api.search.Solution;

/** The linked routes themselves, their totals, and a log that undoes edits. */
final class Links {
  final int[] next;
  final int[] previous;
  final int[] route;
  final double[] arc;

  final int[] size;

  /** The sum of a route's arcs, with {@link Network#missing} for each forbidden one. */
  final double[] length;

  final double[] dwell;

  /** The sum of the {@link #amount} of a route's stops. */
  final double[] load;

  /** By node: what it adds to the quota that is priced with travel. */
  final double[] amount;

  /** Changes with every edit of a route, so that what is derived from it can tell it is stale. */
  final long[] version;

  /** The routes that were edited since {@link #takeEdited} last returned them. */
  private final int[] edited;

  private final boolean[] isEdited;
  private int editedCount;

  private final Network network;
  private int unrouted;

  /** Three ints and three doubles an entry: a node's old link, or the old totals of route ~id. */
  private int[] logInts = new int[3 * 256];

  private double[] logDoubles = new double[3 * 256];
  private int logged;

  Links(Network network, Quota quota) {
    this.network = network;
    next = new int[network.nodes()];
    previous = new int[network.nodes()];
    route = new int[network.nodes()];
    arc = new double[network.nodes()];
    size = new int[network.routes()];
    length = new double[network.routes()];
    dwell = new double[network.routes()];
    load = new double[network.routes()];
    amount = new double[network.nodes()];
    Arrays.setAll(amount, node -> network.isStop(node) ? quota.amount(node) : 0);
    version = new long[network.routes()];
    edited = new int[network.routes()];
    isEdited = new boolean[network.routes()];
  }

  void load(int[][] stops) {
    Arrays.fill(route, Solution.UNROUTED);
    Arrays.fill(next, -1);
    Arrays.fill(size, 0);
    unrouted = network.stops();
    for (int r = 0; r < size.length; r++) {
      int last = network.start(r);
      double travel = 0;
      double work = 0;
      double sum = 0;
      for (int stop : stops[r]) {
        if (!network.isStop(stop) || stop == last || route[stop] != Solution.UNROUTED) {
          throw new IllegalArgumentException("node " + stop + " is no stop, or is given twice");
        }
        travel += link(last, stop, r);
        work += network.dwell(stop);
        sum += amount[stop];
        last = stop;
        commit();
      }
      travel += link(last, network.end(r), r);
      route[network.end(r)] = r;
      setTotals(r, stops[r].length, travel, work, sum);
    }
    commit();
  }

  int unrouted() {
    return unrouted;
  }

  void remove(int stop) {
    int r = route[stop];
    int before = previous[stop];
    double old = arc[before] + arc[stop];
    double change = link(before, next[stop], r) - old;
    relabel(stop, Solution.UNROUTED);
    next[stop] = -1;
    setTotals(
        r, size[r] - 1, length[r] + change, dwell[r] - network.dwell(stop), load[r] - amount[stop]);
  }

  void insert(int stop, int after) {
    int r = route[after];
    int behind = next[after];
    double old = arc[after];
    double change = link(after, stop, r) + link(stop, behind, r) - old;
    setTotals(
        r, size[r] + 1, length[r] + change, dwell[r] + network.dwell(stop), load[r] + amount[stop]);
  }

  /** Puts a node on a route, ahead of another, and returns the cost of the arc between them. */
  double link(int from, int to, int onRoute) {
    relabel(from, onRoute);
    next[from] = to;
    previous[to] = from;
    arc[from] = network.travel(from, to);
    return arc[from];
  }

  void relabel(int node, int onRoute) {
    int at = log();
    logInts[at] = node;
    logInts[at + 1] = next[node];
    logInts[at + 2] = route[node];
    logDoubles[at] = arc[node];
    route[node] = onRoute;
  }

  void setTotals(int r, int stops, double travel, double work, double sum) {
    int at = log();
    logInts[at] = ~r;
    logInts[at + 1] = size[r];
    logDoubles[at] = length[r];
    logDoubles[at + 1] = dwell[r];
    logDoubles[at + 2] = load[r];
    // An empty route sheds what rounding has left in its totals.
    double kept = stops == 0 ? 0 : 1;
    writeTotals(r, stops, kept * travel, kept * work, kept * sum);
  }

  private void writeTotals(int r, int stops, double travel, double work, double sum) {
    unrouted += size[r] - stops;
    size[r] = stops;
    length[r] = travel;
    dwell[r] = work;
    load[r] = sum;
    version[r]++;
    if (!isEdited[r]) {
      isEdited[r] = true;
      edited[editedCount++] = r;
    }
  }

  boolean hasEdited() {
    return editedCount > 0;
  }

  int takeEdited() {
    int r = edited[--editedCount];
    isEdited[r] = false;
    return r;
  }

  /** Returns the offset of a new entry. */
  private int log() {
    if (logged == logInts.length) {
      logInts = Arrays.copyOf(logInts, 2 * logged);
      logDoubles = Arrays.copyOf(logDoubles, 2 * logged);
    }
    logged += 3;
    return logged - 3;
  }

  /** Returns a point to {@link #undoTo}; 0 is the last commit. */
  int mark() {
    return logged;
  }

  void undoTo(int mark) {
    for (int at = logged - 3; at >= mark; at -= 3) {
      int id = logInts[at];
      int first = logInts[at + 1];
      if (id < 0) {
        writeTotals(~id, first, logDoubles[at], logDoubles[at + 1], logDoubles[at + 2]);
      } else {
        next[id] = first;
        route[id] = logInts[at + 2];
        arc[id] = logDoubles[at];
        if (first >= 0) {
          previous[first] = id;
        }
      }
    }
    logged = mark;
  }

  void commit() {
    logged = 0;
  }

  /** Returns each route's stops, following a copy of {@link #next} or the array itself. */
  int[][] follow(int[] successors) {
    int[][] stops = new int[size.length][];
    IntArrayList one = new IntArrayList();
    for (int r = 0; r < size.length; r++) {
      one.clear();
      for (int at = successors[network.start(r)]; network.isStop(at); at = successors[at]) {
        one.add(at);
      }
      stops[r] = one.toIntArray();
    }
    return stops;
  }
}
