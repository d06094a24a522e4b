package org.equitour.presets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.equitour.api.model.Fleet;
import org.equitour.api.model.Problem;
import org.equitour.api.model.Workload;
import org.equitour.fixtures.BruteForce;

/**
 * The workloads of every plan of a tiny problem, over all assignments and all orders, with the
 * measures of fairness as the literature writes them.
 */
final class EveryPlan {
  private EveryPlan() {}

  /** Returns a workload for each vehicle, for each plan; or only for those without a detour. */
  static List<double[]> of(Problem problem, boolean detours) {
    int[] stops = problem.stops();
    List<List<SortedSet<Double>>> routes = new ArrayList<>();
    for (int vehicle = 0; vehicle < problem.fleet().size(); vehicle++) {
      routes.add(
          IntStream.range(0, 1 << stops.length)
              .<SortedSet<Double>>mapToObj(set -> new TreeSet<>())
              .toList());
      extend(problem, stops, vehicle, new int[0], 0, routes.get(vehicle));
    }
    List<double[]> plans = new ArrayList<>();
    deal(routes, detours, new double[0], (1 << stops.length) - 1, plans);
    return plans;
  }

  private static void extend(
      Problem problem,
      int[] stops,
      int vehicle,
      int[] route,
      int set,
      List<SortedSet<Double>> found) {
    Fleet fleet = problem.fleet();
    double workload = BruteForce.workload(problem, vehicle, route);
    if (route.length >= fleet.minStops(vehicle) && Double.isFinite(workload)) {
      found.get(set).add(workload);
    }
    for (int s = 0; s < stops.length && route.length < fleet.maxStops(vehicle); s++) {
      if ((set >> s & 1) == 0 && fleet.mayServe(vehicle, stops[s])) {
        int[] longer = Arrays.copyOf(route, route.length + 1);
        longer[route.length] = stops[s];
        extend(problem, stops, vehicle, longer, set | 1 << s, found);
      }
    }
  }

  private static void deal(
      List<List<SortedSet<Double>>> routes,
      boolean detours,
      double[] so,
      int left,
      List<double[]> plans) {
    if (so.length == routes.size()) {
      plans.add(so);
      return;
    }
    for (int set = so.length + 1 == routes.size() ? left : 0; set <= left; set++) {
      SortedSet<Double> orders = routes.get(so.length).get(set);
      if ((set & ~left) == 0 && !orders.isEmpty()) {
        for (double workload : detours ? orders : List.of(orders.first())) {
          double[] more = Arrays.copyOf(so, so.length + 1);
          more[so.length] = workload;
          deal(routes, detours, more, left & ~set, plans);
        }
      }
    }
  }

  static boolean ofTravel(Problem problem) {
    return problem.workload() == Workload.DISTANCE || problem.workload() == Workload.DURATION;
  }

  static double sum(double[] w) {
    return Arrays.stream(w).sum();
  }

  static double max(double[] w) {
    return Arrays.stream(w).max().orElseThrow();
  }

  static double range(double[] w) {
    return max(w) - Arrays.stream(w).min().orElseThrow();
  }

  static double norm(double[] w, double p) {
    return Math.pow(Arrays.stream(w).map(each -> Math.pow(each, p)).sum(), 1 / p);
  }

  /** Rounded, so that sums in different orders tie. */
  static long[] descending(double[] w) {
    return Arrays.stream(w)
        .mapToLong(each -> -Math.round(each * 1e6))
        .sorted()
        .map(each -> -each)
        .toArray();
  }

  static boolean giniAtMost(double[] w, double delta) {
    double pairs = 0;
    for (double one : w) {
      for (double other : w) {
        pairs += Math.max(0, one - other);
      }
    }
    return pairs <= (delta + 1e-10) * (w.length - 1) * sum(w);
  }

  static boolean epsFair(double[] w, double epsilon) {
    return (1 - epsilon + epsilon * Math.sqrt(w.length)) * norm(w, 2) <= sum(w) * (1 + 1e-12);
  }
}
