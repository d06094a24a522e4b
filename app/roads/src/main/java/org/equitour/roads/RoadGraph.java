package org.equitour.roads;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** An {@link Imported} network, laid out for searches of its contraction hierarchy. Immutable. */
final class RoadGraph {
  /** Arcs by their lower node. Those of node v are at first[v] up to first[v + 1]. */
  static final class Fan {
    final int[] first;
    final int[] arc;
    final int[] higher;
    final double[] millis;

    private Fan(Grouping groups, int[] farEnd, double[] arcMillis) {
      first = groups.first;
      arc = groups.items;
      higher = Arrays.stream(arc).map(each -> farEnd[each]).toArray();
      millis = Arrays.stream(arc).mapToDouble(each -> arcMillis[each]).toArray();
    }
  }

  private final Imported imported;
  private final int[] tail;
  private final int[] head;
  private final double[] millis;
  private final double[] millimetres;
  private final Fan rising;
  private final Fan falling;

  RoadGraph(Imported imported) {
    this.imported = imported;
    int plain = imported.tail.length;
    int arcs = plain + imported.halves.length / 2;
    tail = Arrays.copyOf(imported.tail, arcs);
    head = new int[arcs];
    millis = new double[arcs];
    millimetres = new double[arcs];
    for (int arc = 0; arc < plain; arc++) {
      head[arc] = tail[arc ^ 1];
      boolean closed = imported.millis[arc] == Imported.CLOSED;
      millis[arc] = closed ? Double.POSITIVE_INFINITY : imported.millis[arc];
      millimetres[arc] = imported.millimetres[arc / 2];
    }
    for (int arc = plain; arc < arcs; arc++) {
      int first = imported.halves[2 * (arc - plain)];
      int second = imported.halves[2 * (arc - plain) + 1];
      tail[arc] = tail[first];
      head[arc] = head[second];
      millis[arc] = millis[first] + millis[second];
      millimetres[arc] = millimetres[first] + millimetres[second];
    }
    rising = fan(tail, head);
    falling = fan(head, tail);
  }

  private Fan fan(int[] low, int[] high) {
    int[] level = imported.level;
    IntUnaryOperator lowerNode =
        arc -> Double.isFinite(millis[arc]) && level[low[arc]] < level[high[arc]] ? low[arc] : -1;
    return new Fan(new Grouping(millis.length, level.length, lowerNode), high, millis);
  }

  /** Returns the arcs that lead to a higher node, or those that come from one. */
  Fan fan(boolean upwards) {
    return upwards ? rising : falling;
  }

  int nodes() {
    return imported.level.length;
  }

  /** Returns the edges from which places may be served. */
  IntStream stoppingEdges() {
    return Arrays.stream(imported.stopping);
  }

  int tail(int arc) {
    return tail[arc];
  }

  int head(int arc) {
    return head[arc];
  }

  /** Returns the time along a share of an arc. It is infinite if the arc is closed, unless 0. */
  double millis(int arc, double share) {
    return share == 0 ? 0 : share * millis[arc];
  }

  double millimetres(int arc) {
    return millimetres[arc];
  }

  /** Returns the piece in which all can reach an edge and be reached from it, or -1. */
  int piece(int edge) {
    int piece = imported.piece[tail[2 * edge]];
    return piece == imported.piece[head[2 * edge]] ? piece : -1;
  }

  Shape shape(int edge) {
    return new Shape(imported, edge);
  }

  /** Gives the arcs of edges that an arc stands for, in order. */
  void unpack(int arc, IntConsumer sink) {
    int shortcut = arc - imported.tail.length;
    if (shortcut < 0) {
      sink.accept(arc);
    } else {
      unpack(imported.halves[2 * shortcut], sink);
      unpack(imported.halves[2 * shortcut + 1], sink);
    }
  }
}
