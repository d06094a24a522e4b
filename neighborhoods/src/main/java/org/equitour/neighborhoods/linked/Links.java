package org.equitour.neighborhoods.linked;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.equitour.api.search.Network;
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

  /** Changes with every edit of a route, so that what is derived from it can tell it is stale. */
  final long[] version;

  /** The routes that were edited since {@link #takeEdited} last returned them. */
  private final int[] edited;

  private final boolean[] isEdited;
  private int editedCount;

  private final Network network;
  private int unrouted;

  /** Three ints and two doubles an entry: a node's old link, or the old totals of route ~id. */
  private int[] logInts = new int[3 * 256];

  private double[] logDoubles = new double[2 * 256];
  private int logged;

  Links(Network network) {
    this.network = network;
    next = new int[network.nodes()];
    previous = new int[network.nodes()];
    route = new int[network.nodes()];
    arc = new double[network.nodes()];
    size = new int[network.routes()];
    length = new double[network.routes()];
    dwell = new double[network.routes()];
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
      for (int stop : stops[r]) {
        if (!network.isStop(stop) || stop == last || route[stop] != Solution.UNROUTED) {
          throw new IllegalArgumentException("node " + stop + " is no stop, or is given twice");
        }
        travel += link(last, stop, r);
        work += network.dwell(stop);
        last = stop;
        commit();
      }
      travel += link(last, network.end(r), r);
      route[network.end(r)] = r;
      setTotals(r, stops[r].length, travel, work);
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
    setTotals(r, size[r] - 1, length[r] + change, dwell[r] - network.dwell(stop));
  }

  void insert(int stop, int after) {
    int r = route[after];
    int behind = next[after];
    double old = arc[after];
    double change = link(after, stop, r) + link(stop, behind, r) - old;
    setTotals(r, size[r] + 1, length[r] + change, dwell[r] + network.dwell(stop));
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
    log(node, next[node], route[node], arc[node], 0);
    route[node] = onRoute;
  }

  void setTotals(int r, int stops, double travel, double work) {
    log(~r, size[r], 0, length[r], dwell[r]);
    writeTotals(r, stops, stops == 0 ? 0 : travel, stops == 0 ? 0 : work);
  }

  private void writeTotals(int r, int stops, double travel, double work) {
    unrouted += size[r] - stops;
    size[r] = stops;
    length[r] = travel;
    dwell[r] = work;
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

  private void log(int id, int first, int second, double third, double fourth) {
    if (3 * logged == logInts.length) {
      logInts = Arrays.copyOf(logInts, 6 * logged);
      logDoubles = Arrays.copyOf(logDoubles, 4 * logged);
    }
    logInts[3 * logged] = id;
    logInts[3 * logged + 1] = first;
    logInts[3 * logged + 2] = second;
    logDoubles[2 * logged] = third;
    logDoubles[2 * logged + 1] = fourth;
    logged++;
  }

  /** Returns a point to {@link #undoTo}; 0 is the last commit. */
  int mark() {
    return logged;
  }

  void undoTo(int mark) {
    for (int entry = logged - 1; entry >= mark; entry--) {
      int id = logInts[3 * entry];
      int first = logInts[3 * entry + 1];
      if (id < 0) {
        writeTotals(~id, first, logDoubles[2 * entry], logDoubles[2 * entry + 1]);
      } else {
        next[id] = first;
        route[id] = logInts[3 * entry + 2];
        arc[id] = logDoubles[2 * entry];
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
