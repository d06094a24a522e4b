package org.equitour.crossovers.multiroute;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.equitour.crossovers.eax.AbCycles;
import org.equitour.toolkit.UnionFind;

/**
 * The AB-cycles of two plans. Edges form a multiset, as a route of one stop travels its edge twice.
 *
 * <p>A cycle, or an E-set of several, is given as pairs of the first parent's ports: linking each
 * pair takes out the cycle's edges of that parent, and puts in those of the other.
 */
final class Difference {
  private Difference() {}

  /** Returns up to so many cycles, drawn at random. */
  static List<int[]> cycles(Layout first, int[][] second, int most, SplittableRandom random) {
    AbCycles cycles = new AbCycles(first.vertices.degrees());
    Unclaimed own = new Unclaimed(first);
    for (int route = 0; route < second.length; route++) {
      int from = first.network.start(route);
      for (int i = 0; i <= second[route].length; i++) {
        int to = i < second[route].length ? second[route][i] : first.network.end(route);
        int tail = first.vertices.of(from, 0);
        int head = first.vertices.of(to, 1);
        if (own.claim(tail, head) < 0) {
          cycles.add(AbCycles.B, tail, head);
        }
        from = to;
      }
    }
    for (int route = 0; route < first.routes(); route++) {
      for (int port = first.startPort(route), end = first.endPort(route); port < end; port += 2) {
        if (!own.claimed[port >> 1]) {
          cycles.add(AbCycles.A, first.vertex(port), first.vertex(port + 1));
        }
      }
    }
    cycles.trace(most, random);
    List<int[]> all = new ArrayList<>(cycles.count());
    for (int cycle = 0; cycle < cycles.count(); cycle++) {
      int[] ports = new int[2 * cycles.size(cycle)];
      for (int i = 0; i < ports.length; i += 2) {
        int port = own.claim(cycles.vertex(cycle, i), cycles.vertex(cycle, i + 1));
        ports[(i == 0 ? ports.length : i) - 1] = port;
        ports[i] = port ^ 1;
      }
      all.add(ports);
    }
    return all;
  }

  /** Groups the cycles that share a stop. Grouping through depots would fuse nearly all of them. */
  static List<int[]> grouped(Layout first, List<int[]> cycles) {
    UnionFind groups = new UnionFind(cycles.size());
    int[] earlier = new int[first.network.stops()];
    Arrays.fill(earlier, -1);
    for (int cycle = 0; cycle < cycles.size(); cycle++) {
      for (int port : cycles.get(cycle)) {
        if (first.atStop(port)) {
          int stop = first.nodeOf(port);
          groups.union(cycle, earlier[stop] < 0 ? cycle : earlier[stop]);
          earlier[stop] = cycle;
        }
      }
    }
    List<IntArrayList> sets = cycles.stream().map(cycle -> new IntArrayList()).toList();
    for (int cycle = 0; cycle < cycles.size(); cycle++) {
      sets.get(groups.find(cycle)).addAll(IntArrayList.wrap(cycles.get(cycle)));
    }
    return sets.stream().filter(set -> !set.isEmpty()).map(IntArrayList::toIntArray).toList();
  }

  /** Finds the edges of a layout by their vertices, each edge once. */
  private static final class Unclaimed {
    private final Layout layout;
    private final boolean[] claimed;
    private final IntArrayList idle;

    Unclaimed(Layout layout) {
      this.layout = layout;
      claimed = new boolean[layout.node.length];
      idle =
          IntArrayList.toList(IntStream.range(0, layout.routes()).filter(r -> layout.size(r) == 0));
    }

    /** Returns the edge's port at the first vertex, or a negative number if there is none. */
    int claim(int one, int other) {
      int stop = layout.vertices.stop(one);
      if (stop >= 0) {
        int out = 2 * layout.position[stop];
        return take(out, one, other) ? out : take(out - 1, one, other) ? out - 1 : -1;
      }
      if (layout.vertices.stop(other) >= 0) {
        return claim(/* one= */ other, /* other= */ one) ^ 1;
      }
      for (int i = idle.size() - 1; i >= 0; i--) {
        int out = layout.startPort(idle.getInt(i));
        int port = take(out, one, other) ? out : take(out + 1, one, other) ? out + 1 : -1;
        if (port >= 0) {
          idle.removeInt(i);
          return port;
        }
      }
      return -1;
    }

    private boolean take(int port, int near, int far) {
      if (claimed[port >> 1] || layout.vertex(port ^ 1) != far || layout.vertex(port) != near) {
        return false;
      }
      claimed[port >> 1] = true;
      return true;
    }
  }
}
