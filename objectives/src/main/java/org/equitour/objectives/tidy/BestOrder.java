package org.equitour.objectives.tidy;

import java.util.Arrays;
import org.equitour.api.search.Network;
import org.equitour.api.search.Score;

/**
 * The best valid order of a short route. The subset programme of Held and Karp (1962) gives the
 * least travel that finishes any beginning, and that prunes a walk over the orders.
 */
final class BestOrder {
  /** The most stops that can be ordered. */
  static final int MOST_STOPS = 12;

  /** Rules may refuse many short orders. The walk ends after so many, all those of seven stops. */
  private static final int MOST_ORDERS = 5040;

  private final Bench bench;
  private final Tour given;
  private final int head;
  private final int count;
  private final int[] nodes;

  /** Between the free stops; the last row leaves the head, and the last column is the end. */
  private final double[][] arc;

  /** By the set of stops to come and the present stop: the least travel to the end. */
  private final double[] rest;

  private Tour best;
  private int orders;

  private BestOrder(Bench bench, Tour given) {
    this.bench = bench;
    this.given = given;
    head = bench.head(given.route);
    count = given.size() - head;
    nodes = given.nodes.clone();
    best = given;
    arc = new double[count + 1][count + 1];
    for (int from = 0; from <= count; from++) {
      int node = nodes[from == count ? head : head + 1 + from];
      Arrays.setAll(arc[from], to -> bench.network.travel(node, nodes[head + 1 + to]));
    }
    rest = new double[count * (1 << count)];
  }

  /** Returns the tour itself if no order is shorter. */
  static Tour of(Bench bench, Tour tour) {
    BestOrder search = new BestOrder(bench, tour);
    search.fill();
    double begun = 0;
    for (int at = 0; at < search.head; at++) {
      begun += bench.network.travel(tour.nodes[at], tour.nodes[at + 1]);
    }
    search.walk(search.count, (1 << search.count) - 1, begun);
    return search.best;
  }

  private void fill() {
    bench.look((long) rest.length * count / 8);
    for (int set = 0; set < 1 << count; set++) {
      for (int at = 0; at < count; at++) {
        double least = set == 0 ? arc[at][count] : Double.POSITIVE_INFINITY;
        for (int left = (set >> at & 1) == 0 ? set : 0; left != 0; left &= left - 1) {
          int next = Integer.numberOfTrailingZeros(left);
          least = Math.min(least, arc[at][next] + rest[(set ^ 1 << next) * count + next]);
        }
        rest[set * count + at] = least;
      }
    }
  }

  private void walk(int at, int set, double travel) {
    if (set == 0) {
      orders++;
      Tour tour = bench.tour(given.route, nodes.clone());
      best = tour.shorterThan(best) ? tour : best;
    }
    for (int left = set; left != 0 && orders < MOST_ORDERS; left &= left - 1) {
      int next = Integer.numberOfTrailingZeros(left);
      int after = set ^ 1 << next;
      double reached = travel + arc[at][next];
      if (reached + rest[after * count + next] < ceiling()) {
        nodes[head + count - Integer.bitCount(after)] = given.nodes[head + 1 + next];
        walk(next, after, reached);
      }
    }
  }

  /** An order with more travel can win only by what a variant adds to the workload, as waiting. */
  private double ceiling() {
    Network network = bench.network;
    double added = network.travelIsWorkload() ? best.workload - best.travel : 0;
    for (int at = 1; network.travelIsWorkload() && at <= best.size(); at++) {
      added -= network.dwell(best.nodes[at]);
    }
    return Math.min(network.missing(), (best.travel + added) * (1 - Score.TOLERANCE));
  }
}
