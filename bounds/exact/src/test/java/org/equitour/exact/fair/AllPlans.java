package org.equitour.exact.fair;

import java.util.Arrays;
import java.util.function.Consumer;
import org.equitour.api.model.Fleet;
import org.equitour.api.model.Problem;
import org.equitour.fixtures.BruteForce;

/**
 * Every plan of the plain model: all assignments in all orders, as a fair plan may need a detour.
 */
final class AllPlans {
  private AllPlans() {}

  /** Shows each plan as its vehicles' places. */
  static void of(Problem problem, Consumer<int[][]> visitor) {
    int[][] plan = new int[problem.fleet().size()][0];
    extend(problem, plan, 0, 0, visitor);
  }

  private static void extend(
      Problem problem, int[][] plan, int vehicle, int served, Consumer<int[][]> visitor) {
    Fleet fleet = problem.fleet();
    int[] stops = problem.stops();
    if (vehicle == plan.length) {
      if (Integer.bitCount(served) == stops.length) {
        visitor.accept(plan);
      }
      return;
    }
    int[] route = plan[vehicle];
    if (route.length >= fleet.minStops(vehicle)
        && Double.isFinite(BruteForce.workload(problem, vehicle, route))) {
      extend(problem, plan, vehicle + 1, served, visitor);
    }
    for (int s = 0; s < stops.length && route.length < fleet.maxStops(vehicle); s++) {
      if ((served >> s & 1) == 0 && fleet.mayServe(vehicle, stops[s])) {
        plan[vehicle] = Arrays.copyOf(route, route.length + 1);
        plan[vehicle][route.length] = stops[s];
        extend(problem, plan, vehicle, served | 1 << s, visitor);
      }
    }
    plan[vehicle] = route;
  }
}
