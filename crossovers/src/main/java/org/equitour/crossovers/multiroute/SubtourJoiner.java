package org.equitour.crossovers.multiroute;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.equitour.api.search.Neighbors;
import org.equitour.crossovers.multiroute.Strands.Strand;

/**
 * Joins a subtour to something nearby, by the 2-opt* move that is charged least. Under min-max that
 * favours the route that ends up shortest.
 */
final class SubtourJoiner {
  private final Wiring wiring;
  private final Layout layout;
  private final Strands strands;
  private final Judge judge;
  private final Neighbors neighbors;
  private final IntArrayList ports = new IntArrayList();

  /** By node, the number of the last subtour that held it. */
  private final int[] inside;

  private int subtours;
  private double bestPrice;
  private int bestOwn;
  private int bestOther;

  SubtourJoiner(Wiring wiring, Strands strands, Judge judge, Neighbors neighbors) {
    this.wiring = wiring;
    this.strands = strands;
    this.judge = judge;
    this.neighbors = neighbors;
    layout = wiring.layout;
    inside = new int[layout.position.length];
  }

  void join(Strand subtour) {
    wiring.walk(subtour.first, ports);
    subtours++;
    for (int i = 0; i < ports.size(); i++) {
      inside[layout.nodeOf(ports.getInt(i))] = subtours;
    }
    bestOwn = Strands.NONE;
    for (int i = 0; i < ports.size(); i++) {
      int own = ports.getInt(i);
      int stop = layout.nodeOf(own);
      for (int entry = neighbors.begin(stop), end = neighbors.end(stop); entry < end; entry++) {
        if (inside[neighbors.stop(entry)] != subtours) {
          int other = 2 * layout.position[neighbors.stop(entry)];
          consider(subtour, own, other, Layout.across(other));
        }
      }
    }
    if (bestOwn == Strands.NONE) {
      joinAtCuts(subtour);
    }
    wiring.exchange(bestOwn, bestOther);
  }

  /** A cluster may have no neighbour outside, but it was cut off from something. */
  private void joinAtCuts(Strand subtour) {
    for (int i = 0; i < ports.size(); i++) {
      for (int k = 0; wiring.isCut(ports.getInt(i)) && k < 2 * wiring.cuts.size(); k++) {
        int other = 2 * wiring.cuts.getInt(k / 2) + k % 2;
        if (inside[layout.nodeOf(other)] != subtours) {
          consider(subtour, ports.getInt(i), other, other);
        }
      }
    }
  }

  /** Tries both ports of a stop of the subtour with the given ports of a node outside. */
  private void consider(Strand subtour, int own, int other, int otherToo) {
    double least = Double.POSITIVE_INFINITY;
    int leastOwn = Strands.NONE;
    int leastOther = Strands.NONE;
    for (int k = 0; k < 4; k++) {
      int x = k < 2 ? own : Layout.across(own);
      int y = k % 2 == 0 ? other : otherToo;
      if (((x ^ y) & 1) == 1 || !layout.vertices.directed()) {
        double added = wiring.cost(x, y) + wiring.cost(wiring.mate(x), wiring.mate(y));
        double change = added - wiring.cost(x) - wiring.cost(y);
        if (change < least) {
          least = change;
          leastOwn = x;
          leastOther = y;
        }
      }
    }
    double price = price(Layout.at(other), subtour.travel + least, subtour.dwell);
    if (bestOwn == Strands.NONE || price < bestPrice) {
      bestPrice = price;
      bestOwn = leastOwn;
      bestOther = leastOther;
    }
  }

  /** Another subtour has no route yet, and a guide charges about 1 for a unit of travel. */
  private double price(int position, double moreTravel, double moreDwell) {
    Strand host = strands.at(position);
    if (host != null && host.last == Strands.NONE) {
      return moreTravel + (layout.network.travelIsWorkload() ? moreDwell : 0);
    }
    double travel = host == null ? layout.travel(layout.route[position]) : host.travel;
    double dwell = host == null ? layout.dwell(layout.route[position]) : host.dwell;
    return judge.charge(travel + moreTravel, dwell + moreDwell) - judge.charge(travel, dwell);
  }
}
