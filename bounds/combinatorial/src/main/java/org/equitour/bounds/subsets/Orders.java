package org.equitour.bounds.subsets;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import org.equitour.api.model.Fleet;
import org.equitour.api.search.Network;
import org.equitour.api.search.Variant;
import org.equitour.api.search.Weights;

/** The valid orders in which a route can serve a set of stops. */
final class Orders {
  /** The steps that judging a route by one variant counts for, at each of its nodes. */
  private static final int JUDGE_STEPS = 3;

  /** A valid route, from its start to its end. */
  @SuppressWarnings("ArrayRecordComponent")
  record Order(int[] nodes, double travel, double workload) {}

  /** Hears of orders. */
  interface Visitor {
    /** Returns whether to go on. */
    boolean visit(Order order);
  }

  private final Network network;
  private final List<Variant> variants;
  private final Effort effort;
  private final Tails[] tails;

  /** By route, the stops that it may not serve. */
  private final int[] barred;

  private final double[] dwell;

  Orders(Network network, List<Variant> variants, Effort effort) {
    this.network = network;
    this.variants = variants;
    this.effort = effort;
    tails = new Tails[network.routes()];
    barred = new int[network.routes()];
    Map<Integer, Tails> byPlace = new HashMap<>();
    for (int route = 0; route < tails.length; route++) {
      int end = network.end(route);
      tails[route] = byPlace.computeIfAbsent(network.place(end), place -> new Tails(network, end));
      for (int stop = 0; stop < network.stops(); stop++) {
        barred[route] |= network.mayServe(route, stop) ? 0 : 1 << stop;
      }
    }
    dwell = new double[1 << network.stops()];
    for (int set = 1; set < dwell.length; set++) {
      dwell[set] = dwell[set & (set - 1)] + network.dwell(Integer.numberOfTrailingZeros(set));
    }
  }

  /** Returns whether the variants look only at which stops a route has, and not at their order. */
  static boolean indifferent(List<Variant> variants) {
    return variants.stream().allMatch(v -> v.quota().isPresent() || v instanceof Weights);
  }

  /** Returns the least plain workload of a route over a set; infinite if the model has none. */
  double plain(int route, int set) {
    Fleet fleet = network.problem().fleet();
    int size = Integer.bitCount(set);
    if ((set & barred[route]) != 0
        || size < fleet.minStops(route)
        || size > fleet.maxStops(route)) {
      return Double.POSITIVE_INFINITY;
    }
    return set == 0 ? 0 : plainFor(set, tails[route].from(network.start(route), set));
  }

  private double plainFor(int set, double travel) {
    boolean counts = network.travelIsWorkload() || travel == Double.POSITIVE_INFINITY;
    return dwell[set] + (counts ? travel : 0);
  }

  /**
   * Visits a route's valid orders of a set that its vehicle may take, those that begin like the
   * shortest first.
   *
   * @param wanted whether a plain workload is low enough; asked anew as orders are visited
   * @param shortest whether to look at the shortest order alone
   */
  void each(int route, int set, boolean shortest, DoublePredicate wanted, Visitor visitor) {
    int[] nodes = new int[Integer.bitCount(set) + 2];
    nodes[0] = network.start(route);
    nodes[nodes.length - 1] = network.end(route);
    new Walk(route, set, shortest, wanted, visitor, nodes).extend(1, set, 0);
  }

  private final class Walk {
    private final int route;
    private final int set;
    private final boolean shortest;
    private final DoublePredicate wanted;
    private final Visitor visitor;
    private final int[] nodes;

    Walk(
        int route,
        int set,
        boolean shortest,
        DoublePredicate wanted,
        Visitor visitor,
        int[] nodes) {
      this.route = route;
      this.set = set;
      this.shortest = shortest;
      this.wanted = wanted;
      this.visitor = visitor;
      this.nodes = nodes;
    }

    /** Fills the positions from one on with the stops that are left; returns whether to go on. */
    boolean extend(int position, int left, double travel) {
      Tails ahead = tails[route];
      int last = nodes[position - 1];
      if (left == 0) {
        return judge(set == 0 ? 0 : travel + ahead.from(last, 0));
      }
      for (int untried = left; untried != 0; ) {
        int next = nearest(last, left, untried);
        double plain = plainFor(set, travel + ahead.by(last, next, left));
        if (plain == Double.POSITIVE_INFINITY || !wanted.test(plain)) {
          break;
        }
        untried ^= 1 << next;
        nodes[position] = next;
        if (effort.lostAfter(Integer.bitCount(left) + 1)
            || !extend(position + 1, left ^ (1 << next), travel + ahead.arc(last, next))) {
          return false;
        }
      }
      return true;
    }

    private int nearest(int last, int left, int untried) {
      int best = Integer.numberOfTrailingZeros(untried);
      for (int rest = untried & (untried - 1); rest != 0; rest &= rest - 1) {
        int next = Integer.numberOfTrailingZeros(rest);
        best = tails[route].by(last, next, left) < tails[route].by(last, best, left) ? next : best;
      }
      return best;
    }

    private boolean judge(double travel) {
      double workload = plainFor(set, travel);
      for (Variant variant : variants) {
        if (effort.lostAfter((long) JUDGE_STEPS * nodes.length)) {
          return false;
        } else if (variant.violation(route, nodes, nodes.length) != 0) {
          return !shortest;
        }
        workload = set == 0 ? 0 : variant.workload(route, nodes, nodes.length, workload);
      }
      return visitor.visit(new Order(nodes.clone(), travel, workload)) && !shortest;
    }
  }
}
