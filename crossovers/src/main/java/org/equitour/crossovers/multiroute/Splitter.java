package org.equitour.crossovers.multiroute;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.equitour.api.search.Neighbors;
import org.equitour.crossovers.multiroute.Strands.Strand;

/**
 * Splits a tour through several depots: one 2-opt* move between a path from a vehicle's start and a
 * path to its end gives that vehicle a route. The move is the one whose two routes are charged
 * least, which under min-max makes them similar in length.
 */
final class Splitter {
  private final Wiring wiring;
  private final Layout layout;
  private final Strands strands;
  private final Judge judge;
  private final Neighbors neighbors;
  private final Side head = new Side();
  private final Side tail = new Side();

  /** By position, the index in the tail; stale entries are told by the port there. */
  private final int[] index;

  private double bestPrice;
  private boolean bestEmpties;
  private int bestHead;
  private int bestTail;

  /** A path as seen from one of its depots, with the sums up to each node. */
  private final class Side {
    final IntArrayList ports = new IntArrayList();
    final DoubleArrayList travel = new DoubleArrayList();
    final DoubleArrayList dwell = new DoubleArrayList();

    void read(int port) {
      wiring.walk(port, ports);
      travel.size(ports.size() + 1);
      dwell.size(ports.size());
      for (int i = 0; i < ports.size(); i++) {
        travel.set(i + 1, travel.getDouble(i) + wiring.cost(ports.getInt(i)));
        double here = layout.network.dwell(layout.nodeOf(ports.getInt(i)));
        dwell.set(i, i == 0 ? 0 : dwell.getDouble(i - 1) + here);
      }
    }

    int stops() {
      return ports.size() - 1;
    }

    double travelAfter(int i) {
      return travel.getDouble(ports.size()) - travel.getDouble(i + 1);
    }

    double dwellAfter(int i) {
      return dwell.getDouble(stops()) - dwell.getDouble(i);
    }
  }

  Splitter(Wiring wiring, Strands strands, Judge judge, Neighbors neighbors) {
    this.wiring = wiring;
    this.strands = strands;
    this.judge = judge;
    this.neighbors = neighbors;
    layout = wiring.layout;
    index = new int[layout.node.length];
  }

  /** Makes a path for a vehicle that {@link Strands#assign} has left without. */
  void splitFor(int vehicle) {
    head.read(loosePort(layout.vertex(layout.startPort(vehicle)), Strands.NONE));
    tail.read(loosePort(layout.vertex(layout.endPort(vehicle)), head.ports.getInt(0)));
    bestPrice = Double.POSITIVE_INFINITY;
    bestEmpties = true;
    bestHead = 0;
    bestTail = 0;
    for (int j = 0; j <= tail.stops(); j++) {
      index[Layout.at(tail.ports.getInt(j))] = j;
      consider(0, j);
      consider(head.stops(), j);
    }
    for (int i = 1; i <= head.stops(); i++) {
      consider(i, 0);
      consider(i - 1, tail.stops());
      int stop = layout.nodeOf(head.ports.getInt(i));
      for (int entry = neighbors.begin(stop); entry < neighbors.end(stop); entry++) {
        int position = layout.position[neighbors.stop(entry)];
        int j = index[position];
        if (j <= tail.stops() && Layout.at(tail.ports.getInt(j)) == position) {
          consider(i, j);
          consider(i - 1, j - 1);
        }
      }
    }
    wiring.exchange(head.ports.getInt(bestHead), tail.ports.getInt(bestTail));
  }

  /** Paths without a vehicle have just the ends that vehicles without a path need. */
  private int loosePort(int vertex, int other) {
    for (int i = 0; ; i++) {
      Strand path = strands.path(i);
      if (path.vehicle == Strands.NONE && path.first != other && path.hasEndAt(layout, vertex)) {
        path.beginAt(layout, vertex);
        return path.first;
      }
    }
  }

  /** Prices the route of the first i stops of the head and j of the tail, and that of the rest. */
  private void consider(int i, int j) {
    int one = head.ports.getInt(i);
    int other = tail.ports.getInt(j);
    double near = head.travel.getDouble(i) + wiring.cost(one, other) + tail.travel.getDouble(j);
    double far = wiring.cost(wiring.mate(one), wiring.mate(other));
    double price =
        judge.charge(near, head.dwell.getDouble(i) + tail.dwell.getDouble(j))
            + judge.charge(
                head.travelAfter(i) + far + tail.travelAfter(j),
                head.dwellAfter(i) + tail.dwellAfter(j));
    boolean empties = i + j == 0 || i + j == head.stops() + tail.stops();
    if (empties == bestEmpties ? price < bestPrice : bestEmpties) {
      bestPrice = price;
      bestEmpties = empties;
      bestHead = i;
      bestTail = j;
    }
  }
}
