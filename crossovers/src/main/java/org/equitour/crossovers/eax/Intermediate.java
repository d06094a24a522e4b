package org.equitour.crossovers.eax;

import java.util.Arrays;
import org.equitour.api.tour.Tsp;
import org.equitour.crossovers.population.EdgeChange;

/**
 * A parent tour with some of its edges exchanged, which may leave several subtours. All work after
 * {@link #load} is in proportion to the edges that change.
 *
 * <p>Cities go by their positions in the parent. Position p has two ports: 2p faces the position
 * before it, and the next port the one after. An edge pairs two ports. So every parent has the same
 * table of pairs, which is edited in place and restored. Cut p is the parent's edge after p. Under
 * asymmetric costs every arc leads from an odd port to an even one.
 */
final class Intermediate {
  /** By city, the cost of the dearer of its edges. Others may shift it between exchanges. */
  final long[] dearer;

  private final Tsp tsp;
  private final int size;
  private final int[] position;
  private final int[] mate;

  /** By port, the cost of its edge. */
  private final long[] costs;

  private final boolean[] isCut;

  /** The cuts that may be open. The last one always counts, so that no segment wraps around. */
  private final int[] cuts;

  /** By cut, while it is open, the cost of the parent's edge. */
  private final long[] original;

  private int cutCount;
  private int[] parent = {};
  private long gain;

  Intermediate(Tsp tsp) {
    this.tsp = tsp;
    size = tsp.size();
    dearer = new long[size];
    position = new int[size];
    mate = new int[2 * size];
    Arrays.setAll(mate, port -> Math.floorMod(port % 2 == 0 ? port - 1 : port + 1, 2 * size));
    costs = new long[2 * size];
    isCut = new boolean[size];
    cuts = new int[size];
    original = new long[size];
  }

  /** Takes a new parent, in O(n). */
  void load(int[] tour) {
    close();
    parent = tour;
    long behind = tsp.cost(tour[size - 1], tour[0]);
    for (int at = 0; at < size; at++) {
      int city = tour[at];
      long ahead = tsp.cost(city, tour[after(at)]);
      position[city] = at;
      costs[2 * at] = behind;
      costs[2 * at + 1] = ahead;
      dearer[city] = Math.max(behind, ahead);
      behind = ahead;
    }
    open(0);
  }

  /** Undoes all exchanges. */
  void restore() {
    close();
    open(0);
  }

  private void close() {
    for (int i = 0; i < cutCount; i++) {
      isCut[cuts[i]] = false;
      pair(2 * cuts[i] + 1, 2 * after(cuts[i]), original[cuts[i]]);
    }
    cutCount = 0;
    gain = 0;
  }

  /** Replaces a cycle's edges of A by those of B. Its vertices are positions. */
  void apply(AbCycles cycles, int cycle) {
    int length = 2 * cycles.size(cycle);
    for (int i = 0; i < length; i += 2) {
      remove(port(cycles.vertex(cycle, i), cycles.vertex(cycle, i + 1)));
    }
    int loose = port(cycles.vertex(cycle, length - 1), cycles.vertex(cycle, length - 2));
    for (int i = 0; i < length; i += 2) {
      int one = cycles.vertex(cycle, i);
      int other = cycles.vertex(cycle, i + 1);
      add(loose, port(one, other));
      loose = port(other, one);
    }
  }

  /** Pairs two ports of different edges, and their former mates with each other. */
  void exchange(int port, int other) {
    int first = mate[port];
    int second = mate[other];
    remove(port);
    remove(other);
    add(port, other);
    add(first, second);
  }

  private void remove(int port) {
    open(port);
    gain += costs[port];
  }

  private void add(int port, int other) {
    long cost = price(port, other);
    gain -= cost;
    pair(port, other, cost);
  }

  /** Returns what an edge between two ports would cost. */
  long price(int port, int other) {
    int tail = tsp.symmetric() || port % 2 == 1 ? port : other;
    return tsp.cost(parent[tail >> 1], parent[(port + other - tail) >> 1]);
  }

  private void pair(int port, int other, long cost) {
    mate[port] = other;
    mate[other] = port;
    costs[port] = cost;
    costs[other] = cost;
    dearer[parent[port >> 1]] = Math.max(cost, costs[port ^ 1]);
    dearer[parent[other >> 1]] = Math.max(cost, costs[other ^ 1]);
  }

  private void open(int port) {
    int cut = port == 0 ? size - 1 : (port - 1) >> 1;
    if (!isCut[cut]) {
      isCut[cut] = true;
      original[cut] = costs[port];
      cuts[cutCount++] = cut;
    }
  }

  private int port(int from, int toward) {
    return 2 * from + (toward == after(from) ? 1 : 0);
  }

  int after(int at) {
    return at + 1 == size ? 0 : at + 1;
  }

  /** Returns the cut between two positions that are neighbours in the parent. */
  int cutBetween(int one, int other) {
    return other == after(one) ? one : other;
  }

  /** Returns how much shorter this is than the parent. */
  long gain() {
    return gain;
  }

  int city(int at) {
    return parent[at];
  }

  int position(int city) {
    return position[city];
  }

  int mate(int port) {
    return mate[port];
  }

  /** Returns the cost of the edge at a port. */
  long cost(int port) {
    return costs[port];
  }

  /** Returns the city that the edge at a port leads to. */
  int neighbour(int port) {
    return parent[mate[port] >> 1];
  }

  /** Writes the cuts into an array in rising order, and returns their number. */
  int sortedCuts(int[] out) {
    System.arraycopy(cuts, 0, out, 0, cutCount);
    Arrays.sort(out, 0, cutCount);
    return cutCount;
  }

  /** Returns the net change: an edge that was taken out and put back is no part of it. */
  EdgeChange change() {
    return tsp.symmetric() ? changedEdges() : changedArcs();
  }

  private EdgeChange changedArcs() {
    long[] removed = new long[cutCount];
    long[] added = new long[cutCount];
    int count = 0;
    for (int i = 0; i < cutCount; i++) {
      int at = cuts[i];
      if (mate[2 * at + 1] != 2 * after(at)) {
        removed[count] = EdgeChange.edge(parent[at], parent[after(at)], false);
        added[count++] = EdgeChange.edge(parent[at], neighbour(2 * at + 1), false);
      }
    }
    return new EdgeChange(Arrays.copyOf(removed, count), Arrays.copyOf(added, count));
  }

  private EdgeChange changedEdges() {
    long[] removed = new long[cutCount];
    long[] added = new long[cutCount];
    int removals = 0;
    int additions = 0;
    for (int i = 0; i < cutCount; i++) {
      int at = cuts[i];
      int next = after(at);
      if (mate[2 * at] >> 1 != next && mate[2 * at + 1] >> 1 != next) {
        removed[removals++] = EdgeChange.edge(parent[at], parent[next], true);
      }
      for (int side = 0; side < 2; side++) {
        int from = side == 0 ? at : next;
        int to = mate[2 * from + 1 - side] >> 1;
        if (from < to && to != after(from) && from != after(to)) {
          added[additions++] = EdgeChange.edge(parent[from], parent[to], true);
        }
      }
    }
    return new EdgeChange(Arrays.copyOf(removed, removals), Arrays.copyOf(added, additions));
  }

  /** Returns what can build the tour later. There must be just one subtour. */
  Blueprint blueprint() {
    long[] links = new long[2 * cutCount];
    for (int i = 0; i < cutCount; i++) {
      int port = 2 * cuts[i] + 1;
      int facing = 2 * after(cuts[i]);
      links[2 * i] = Blueprint.link(port, mate[port]);
      links[2 * i + 1] = Blueprint.link(facing, mate[facing]);
    }
    return new Blueprint(parent, links);
  }
}
