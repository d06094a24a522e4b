package org.equitour.crossovers.multiroute;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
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

  /** The first and the last position of each of the subtour's segments. */
  private final IntArrayList segments = new IntArrayList();

  /** By position, the number of the last subtour that held it. */
  private final int[] inside;

  private int subtours;
  private double bestPrice;

  /** The travel that the best move adds, and that any must stay below. */
  private double bestChange;

  private double most;
  private int bestOwn;
  private int bestOther;

  SubtourJoiner(Wiring wiring, Strands strands, Judge judge, Neighbors neighbors) {
    this.wiring = wiring;
    this.strands = strands;
    this.judge = judge;
    this.neighbors = neighbors;
    layout = wiring.layout;
    inside = new int[layout.node.length];
  }

  /**
   * Joins a subtour, unless no move is found that adds less than so much travel.
   *
   * @return the travel that was added, or infinity
   */
  double join(Strand subtour, double most) {
    subtours++;
    segments.clear();
    int origin = Layout.across(subtour.first);
    int entry = origin;
    do {
      boolean forward = (entry & 1) == 1;
      int low = forward ? Layout.at(entry) : wiring.low(Layout.at(entry));
      int high = forward ? wiring.high(low) : Layout.at(entry);
      Arrays.fill(inside, low, high + 1, subtours);
      segments.add(low);
      segments.add(high);
      entry = wiring.mate(forward ? 2 * high : 2 * low - 1);
    } while (entry != origin);
    bestOwn = Strands.NONE;
    bestChange = most;
    this.most = most;
    for (int i = 0; i < segments.size(); i += 2) {
      scan(subtour, segments.getInt(i), segments.getInt(i + 1));
    }
    if (bestOwn == Strands.NONE && most == Double.POSITIVE_INFINITY) {
      joinAtCuts(subtour);
    }
    if (bestChange >= most) {
      return Double.POSITIVE_INFINITY;
    }
    wiring.exchange(bestOwn, bestOther);
    return bestChange;
  }

  /** A cheap move has a new edge that is hardly longer than the one it drops in the subtour. */
  private void scan(Strand subtour, int low, int high) {
    double[] travel = layout.travel;
    double in = wiring.cost(2 * low - 1);
    for (int at = low; at <= high; at++) {
      double out = at < high ? travel[at + 1] - travel[at] : wiring.cost(2 * high);
      double dropped = in > out ? in : out;
      in = out;
      int stop = layout.node[at];
      for (int entry = neighbors.begin(stop), end = neighbors.end(stop);
          entry < end && neighbors.outward(entry) < dropped + bestChange;
          entry++) {
        int other = layout.position[neighbors.stop(entry)];
        if (inside[other] != subtours) {
          consider(subtour, 2 * at, 2 * other, 2 * other - 1);
        }
      }
    }
  }

  /** A cluster may have no neighbour outside, but it was cut off from something. */
  private void joinAtCuts(Strand subtour) {
    for (int i = 0; i < segments.size(); i++) {
      for (int k = 0; k < 2 * wiring.cuts.size(); k++) {
        int other = 2 * wiring.cuts.getInt(k / 2) + k % 2;
        if (inside[Layout.at(other)] != subtours) {
          consider(subtour, 2 * segments.getInt(i), other, other);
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
    if (least >= most) {
      return;
    }
    double price = price(Layout.at(other), subtour.travel + least, subtour.dwell);
    if (bestOwn == Strands.NONE || price < bestPrice) {
      bestPrice = price;
      bestChange = least;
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
