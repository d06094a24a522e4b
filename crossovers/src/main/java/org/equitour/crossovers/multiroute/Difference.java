package org.equitour.crossovers.multiroute;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.equitour.crossovers.eax.AbCycles;
import org.equitour.toolkit.UnionFind;

/**
 * The AB-cycles of two plans. Edges form a multiset, as a route of one stop travels its edge twice.
 *
 * <p>A cycle, or an E-set of several, is given as pairs of the first parent's ports: linking each
 * pair takes out the cycle's edges of that parent, and puts in those of the other.
 */
final class Difference {
  private final Layout first;
  private final AbCycles cycles;
  private final Unclaimed own;

  /** Takes the layout that will hold each first parent. */
  Difference(Layout first) {
    this.first = first;
    cycles = new AbCycles(first.vertices.degrees());
    own = new Unclaimed(first);
  }

  /** Returns up to so many cycles, drawn at random. */
  List<int[]> cycles(int[][] second, int most, SplittableRandom random) {
    own.reset();
    for (int route = 0; route < second.length; route++) {
      int from = first.network.start(route);
      for (int i = 0; i <= second[route].length; i++) {
        int to = i < second[route].length ? second[route][i] : first.network.end(route);
        int tail = first.vertices.of(from, 0);
        int head = first.vertices.of(to, 1);
        boolean inner = i > 0 && i < second[route].length;
        if (inner ? !own.claimBetweenStops(from, to) : own.claim(tail, head) < 0) {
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
  List<int[]> grouped(List<int[]> cycles) {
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
    private final IntArrayList idle = new IntArrayList();

    Unclaimed(Layout layout) {
      this.layout = layout;
      claimed = new boolean[layout.node.length];
    }

    void reset() {
      Arrays.fill(claimed, false);
      idle.clear();
      for (int route = 0; route < layout.routes(); route++) {
        if (layout.size(route) == 0) {
          idle.add(route);
        }
      }
    }

    /** Returns whether the layout has an edge that joins two stops. */
    boolean claimBetweenStops(int from, int to) {
      int step = layout.position[to] - layout.position[from];
      boolean shared = step == 1 || (step == -1 && !layout.vertices.directed());
      if (shared) {
        claimed[Math.min(layout.position[from], layout.position[to])] = true;
      }
      return shared;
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
