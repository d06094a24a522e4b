package org.equitour.crossovers.eax;

import java.util.Arrays;
import org.equitour.api.tour.Tsp;
import org.equitour.crossovers.population.EdgeChange;

/**
 * A parent tour with some of its edges exchanged, which may leave several subtours. All work after
 * {@link #load} is in proportion to the edges that change.
 *
 * <p>Cities go by their positions in the parent. Position p has the ports 2p, toward p - 1, and 2p
 * + 1, toward p + 1, and an edge pairs two ports. So every parent has the same table of pairs,
 * which is edited in place and restored. Cut p is the parent's edge from p to p + 1.
 */
final class Intermediate {
  private final Tsp tsp;
  private final int size;
  private final int[] position;
  private final int[] mate;
  private final boolean[] isCut;

  /** The cuts that may be open. The last one always counts, so that no segment wraps around. */
  private final int[] cuts;

  private int cutCount;
  private int[] parent = {};
  private long gain;

  Intermediate(Tsp tsp) {
    this.tsp = tsp;
    size = tsp.size();
    position = new int[size];
    mate = new int[2 * size];
    isCut = new boolean[size];
    cuts = new int[size];
    Arrays.setAll(cuts, cut -> cut);
    cutCount = size;
    restore();
  }

  /** Takes a new parent, in O(n). */
  void load(int[] tour) {
    parent = tour;
    for (int at = 0; at < tour.length; at++) {
      position[tour[at]] = at;
    }
    restore();
  }

  /** Undoes all exchanges. */
  void restore() {
    for (int i = 0; i < cutCount; i++) {
      isCut[cuts[i]] = false;
      pair(2 * cuts[i] + 1, 2 * after(cuts[i]));
    }
    cutCount = 0;
    gain = 0;
    open(0);
  }

  /** Replaces a cycle's edges of A by those of B. Its vertices are positions. */
  void apply(AbCycles cycles, int cycle) {
    int length = 2 * cycles.size(cycle);
    int loose = port(cycles.vertex(cycle, length - 1), cycles.vertex(cycle, length - 2));
    for (int i = 0; i < length; i += 2) {
      int one = cycles.vertex(cycle, i);
      int other = cycles.vertex(cycle, i + 1);
      int port = port(one, other);
      gain += cost(one, other) - cost(loose >> 1, one);
      open(port);
      pair(loose, port);
      loose = port(other, one);
    }
  }

  /** Pairs two ports of different edges, and their former mates with each other. */
  void exchange(int port, int other) {
    int first = mate[port];
    int second = mate[other];
    gain += cost(port >> 1, first >> 1) + cost(other >> 1, second >> 1);
    gain -= cost(port >> 1, other >> 1) + cost(first >> 1, second >> 1);
    open(port);
    open(other);
    pair(port, other);
    pair(first, second);
  }

  private void pair(int port, int other) {
    mate[port] = other;
    mate[other] = port;
  }

  private void open(int port) {
    int cut = port == 0 ? size - 1 : (port - 1) >> 1;
    if (!isCut[cut]) {
      isCut[cut] = true;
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

  private long cost(int one, int other) {
    return tsp.cost(parent[one], parent[other]);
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

  /**
   * Sorts the cuts, and returns the number of segments: the runs of positions between them. They
   * keep their numbers until the next exchange.
   */
  int segments() {
    Arrays.sort(cuts, 0, cutCount);
    return cutCount;
  }

  /** Returns the last position of a segment. */
  int last(int segment) {
    return cuts[segment];
  }

  /** Returns the first position of a segment. */
  int first(int segment) {
    return segment == 0 ? 0 : cuts[segment - 1] + 1;
  }

  /** Returns the segment that holds a position, among so many. */
  int segmentAt(int at, int segments) {
    int found = Arrays.binarySearch(cuts, 0, segments, at);
    return found >= 0 ? found : -found - 1;
  }

  /** Returns the port by which a walk enters the next segment, given how it entered this one. */
  int beyond(int segment, int entry) {
    return mate[(entry & 1) == 0 ? 2 * last(segment) + 1 : 2 * first(segment)];
  }

  /** Returns the net change: an edge that was taken out and put back is no part of it. */
  EdgeChange change() {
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

  /** Returns what builds the tour later, from pieces of the parent. This must be one tour. */
  Pieces pieces() {
    int segments = segments();
    int[] ends = new int[2 * segments];
    for (int i = 0, entry = 0; i < ends.length; i += 2) {
      int segment = segmentAt(entry >> 1, segments);
      ends[i] = entry >> 1;
      ends[i + 1] = first(segment) + last(segment) - ends[i];
      entry = beyond(segment, entry);
    }
    return new Pieces(parent, ends);
  }

  /** A tour as the first and last position of each piece of a parent; a piece may run backwards. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
  record Pieces(int[] parent, int[] ends) {
    int[] tour() {
      int[] tour = new int[parent.length];
      int filled = 0;
      for (int i = 0; i < ends.length; i += 2) {
        int length = Math.abs(ends[i + 1] - ends[i]) + 1;
        if (ends[i] <= ends[i + 1]) {
          System.arraycopy(parent, ends[i], tour, filled, length);
        } else {
          for (int k = 0, from = ends[i]; k < length; k++) {
            tour[filled + k] = parent[from - k];
          }
        }
        filled += length;
      }
      return tour;
    }
  }
}
