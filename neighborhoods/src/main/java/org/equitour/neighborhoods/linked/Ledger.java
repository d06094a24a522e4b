package org.equitour.neighborhoods.linked;

import java.util.stream.IntStream;
import org.equitour.api.model.Fleet;
import org.equitour.api.search.Guide;
import org.equitour.api.search.Network;
import org.equitour.api.search.Quota;
import org.equitour.neighborhoods.fleet.Quotas;

/**
 * What each route is charged, and the one formula for it: the guide's charge, plus the penalty for
 * stop limits, forbidden arcs and the variants' rules.
 */
final class Ledger {
  final Judge[] judges;
  final double[] workload;
  final double[] charge;

  /** Whether a route with stops can break a rule that is priced from its totals. */
  final boolean ruled;

  private final Network network;
  private final Quota quota;
  private final Links links;
  private final RouteIndex index;
  private final double missing;
  private final double travelShare;
  private final int[] minStops;
  private final int[] maxStops;
  private final double[] violation;
  private final double[] shift;
  private Guide guide = (travel, work) -> travel;
  private double penalty;
  private double total;

  Ledger(Network network, Rules rules, Links links, RouteIndex index) {
    this.network = network;
    this.links = links;
    this.index = index;
    judges = rules.judges();
    quota = rules.quota();
    missing = network.missing();
    travelShare = network.travelIsWorkload() ? 1 : 0;
    Fleet fleet = network.problem().fleet();
    minStops = IntStream.range(0, fleet.size()).map(fleet::minStops).toArray();
    maxStops = IntStream.range(0, fleet.size()).map(fleet::maxStops).toArray();
    ruled =
        missing < Double.POSITIVE_INFINITY
            || Quotas.binds(quota)
            || IntStream.range(0, fleet.size())
                .anyMatch(v -> minStops[v] > 1 || maxStops[v] < network.stops());
    shift = new double[fleet.size()];
    workload = new double[fleet.size()];
    violation = new double[fleet.size()];
    charge = new double[fleet.size()];
  }

  void steer(Guide newGuide, double newPenalty) {
    settle();
    guide = newGuide;
    penalty = newPenalty;
    total = 0;
    for (int route = 0; route < charge.length; route++) {
      shift[route] = guide.shift(route);
      charge[route] =
          guided(route, links.length[route], workload[route]) + penalty * violation[route];
      total += charge[route];
    }
  }

  /** Brings the entries of edited routes up to date. */
  void settle() {
    if (links.hasEdited()) {
      settleEdited();
    }
  }

  private void settleEdited() {
    while (links.hasEdited()) {
      int route = links.takeEdited();
      if (judges.length > 0) {
        show(route);
      }
      double length = links.length[route];
      workload[route] = judgedWorkload(route, length, links.dwell[route]);
      violation[route] = judgedViolation(route, links.size[route], length, links.load[route]);
      double now = guided(route, length, workload[route]) + penalty * violation[route];
      total += now - charge[route];
      charge[route] = now;
    }
  }

  private void show(int route) {
    int[] nodes = index.nodes(route);
    int size = links.size[route];
    for (Judge judge : judges) {
      judge.learn(nodes, size);
      judge.begin(network.start(route));
      if (size > 0) {
        judge.add(nodes, size, 1, size);
      }
      judge.add(network.end(route));
    }
  }

  /** Returns the charge of a route with these totals, leaving out the judges. */
  double plain(int route, int size, double length, double dwell, double load) {
    return ruled || size == 0
        ? penalised(route, size, length, dwell, load)
        : guide.charge(length, travelShare * length + dwell + shift[route]);
  }

  private double penalised(int route, int size, double length, double dwell, double load) {
    return guided(route, length, travelShare * travel(length) + dwell)
        + penalty * plainViolation(route, size, length, load);
  }

  /**
   * Returns the full charge of a route with these totals, which the judges have just been given.
   */
  double judged(int route, int size, double length, double dwell, double load) {
    return guided(route, length, judgedWorkload(route, length, dwell))
        + penalty * judgedViolation(route, size, length, load);
  }

  /** Returns the guide's charge for a sum of arc costs and a workload. */
  double guided(int route, double length, double work) {
    return guide.charge(travel(length), work + shift[route]);
  }

  /** Returns what a detour and a dwell add to a plain workload. */
  double plainChange(double detour, double dwell) {
    return 2 * Math.abs(detour) < missing ? travelShare * detour + dwell : dwell;
  }

  /** Returns the workload of a route with these totals, which the judges have just been given. */
  double judgedWorkload(int route, double length, double dwell) {
    double work = travelShare * travel(length) + dwell;
    for (Judge judge : judges) {
      work = judge.workload(route, work);
    }
    return work;
  }

  private double judgedViolation(int route, int size, double length, double load) {
    double sum = plainViolation(route, size, length, load);
    for (Judge judge : judges) {
      sum += judge.violation(route);
    }
    return sum;
  }

  /** Returns how far a route with these totals breaks rules, leaving out the judges. */
  double plainViolation(int route, int size, double length, double load) {
    double sum =
        Math.max(0, minStops[route] - size)
            + Math.max(0, size - maxStops[route])
            + quota.violation(route, load);
    return 2 * length < missing ? sum : sum + Math.rint(length / missing);
  }

  /** Returns a sum of arc costs without its forbidden arcs. */
  double travel(double length) {
    return 2 * length < missing ? length : length - Math.rint(length / missing) * missing;
  }

  double penalty() {
    return penalty;
  }

  double total() {
    settle();
    return total;
  }

  double violation() {
    settle();
    double sum = 0;
    for (double each : violation) {
      sum += each;
    }
    return sum;
  }
}
