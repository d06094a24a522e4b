package org.equitour.crossovers.multiroute;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;

/**
 * A child as segments of its first parent: that parent's edges are cut, and the loose ports linked
 * in new pairs. Changes can be undone until {@link #commit}.
 */
final class Wiring {
  final Layout layout;

  /** The edges that are cut, and the routes that hold them, in the order of cutting. */
  final IntArrayList cuts = new IntArrayList();

  final IntArrayList touched = new IntArrayList();

  /** The cut edges, and the gaps between routes. */
  private final BitSet breaks;

  private final int[] cutsOnRoute;

  /** By port: the port that it is linked to, and what that link costs. Valid at cuts only. */
  private final int[] mate;

  private final double[] cost;

  /** Pairs of a port and its earlier mate. */
  private final IntArrayList journal = new IntArrayList();

  private int committedCuts;

  Wiring(Layout layout) {
    this.layout = layout;
    breaks = new BitSet(layout.node.length);
    cutsOnRoute = new int[layout.routes()];
    mate = new int[2 * layout.node.length];
    cost = new double[mate.length];
  }

  /** Begins again with the layout's present routes, uncut. */
  void reset() {
    cuts.clear();
    touched.clear();
    journal.clear();
    committedCuts = 0;
    Arrays.fill(cutsOnRoute, 0);
    breaks.clear();
    breaks.set(0);
    for (int route = 0; route < layout.routes(); route++) {
      breaks.set(Layout.at(layout.endPort(route)));
    }
  }

  boolean isCut(int port) {
    return breaks.get(port >> 1);
  }

  boolean isTouched(int route) {
    return cutsOnRoute[route] > 0;
  }

  int mate(int port) {
    return isCut(port) ? mate[port] : port ^ 1;
  }

  /** Returns the cost of the present edge at a port. */
  double cost(int port) {
    return isCut(port) ? cost[port] : layout.travel[(port >> 1) + 1] - layout.travel[port >> 1];
  }

  /** Returns what a link would cost. Where direction matters, just one port must be leaving. */
  double cost(int one, int other) {
    return (one & 1) == 0
        ? layout.network.travel(layout.nodeOf(one), layout.nodeOf(other))
        : layout.network.travel(layout.nodeOf(other), layout.nodeOf(one));
  }

  /** Returns the first position of the segment that holds a position. */
  int low(int position) {
    return breaks.previousSetBit(position - 1) + 1;
  }

  /** Returns the last position of the segment that holds a position. */
  int high(int position) {
    return breaks.nextSetBit(position);
  }

  /** Links two ports. Their former mates must be linked anew before the child is read. */
  void link(int one, int other) {
    cut(one >> 1);
    cut(other >> 1);
    journal.add(one);
    journal.add(mate[one]);
    journal.add(other);
    journal.add(mate[other]);
    mate[one] = other;
    mate[other] = one;
    cost[one] = cost(one, other);
    cost[other] = cost[one];
  }

  /** The 2-opt* move: links two ports, and their former mates. */
  void exchange(int one, int other) {
    int oneMate = mate(one);
    int otherMate = mate(other);
    link(one, other);
    link(oneMate, otherMate);
  }

  private void cut(int edge) {
    if (!breaks.get(edge)) {
      breaks.set(edge);
      cuts.add(edge);
      mate[2 * edge] = 2 * edge + 1;
      mate[2 * edge + 1] = 2 * edge;
      if (cutsOnRoute[layout.route[edge]]++ == 0) {
        touched.add(layout.route[edge]);
      }
    }
  }

  void commit() {
    journal.clear();
    committedCuts = cuts.size();
  }

  void rollback() {
    while (!journal.isEmpty()) {
      int earlier = journal.popInt();
      int port = journal.popInt();
      mate[port] = earlier;
      cost[port] = cost(port, earlier);
    }
    while (cuts.size() > committedCuts) {
      int edge = cuts.popInt();
      breaks.clear(edge);
      if (--cutsOnRoute[layout.route[edge]] == 0) {
        touched.popInt();
      }
    }
  }

  /** Returns the so many stops that follow a depot's port, copied by segments. */
  int[] stops(int port, int count) {
    int[] stops = new int[count];
    for (int done = 0, exit = port; done < count; ) {
      int entry = mate(exit);
      int at = Layout.at(entry);
      if ((entry & 1) == 1) {
        int high = high(at);
        int length = Math.min(count - done, high - at + 1);
        System.arraycopy(layout.node, at, stops, done, length);
        done += length;
        exit = 2 * high;
      } else {
        int low = low(at);
        for (; at >= low && done < count; at--) {
          stops[done++] = layout.node[at];
        }
        exit = 2 * low - 1;
      }
    }
    return stops;
  }

  /**
   * Lists the ports by which a walk leaves each node, from a first one, until it has come round or
   * reached a start or an end.
   */
  void walk(int first, IntArrayList ports) {
    ports.clear();
    int port = first;
    int entry;
    do {
      ports.add(port);
      entry = mate(port);
      port = Layout.across(entry);
    } while (port != first && layout.atStop(entry));
  }
}
