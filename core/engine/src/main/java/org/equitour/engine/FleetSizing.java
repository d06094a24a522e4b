package org.equitour.engine;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equitour.api.InputException;
import org.equitour.api.model.Assignment;
import org.equitour.api.model.Fleet;
import org.equitour.api.model.Plan;
import org.equitour.api.model.Problem;
import org.equitour.api.model.Route;
import org.equitour.engine.internal.catalog.Catalog;
import org.equitour.engine.internal.replan.Packing;
import org.equitour.engine.internal.replan.Replanning;
import org.equitour.engine.internal.replan.WarmStart;
import org.equitour.engine.internal.run.Limits;
import org.equitour.engine.internal.wiring.Assembly;

/**
 * Finds the fewest of a fleet's first vehicles for which a valid plan turns up, and then solves
 * with those.
 *
 * <p>The first plan is an earlier one or a {@link Packing}, whichever is valid with fewer routes.
 * Failing both, the number is doubled until a brief search succeeds. It is then lowered in
 * shrinking steps, each time from the last valid plan without its shortest routes. An attempt ends
 * at its first valid plan, so most of the budget goes to the one that fails.
 */
final class FleetSizing {
  /** The share of the whole budget that the attempts may use. */
  private static final double SIZING_SHARE = 0.7;

  /** Shares of what is left of that: to rise, to fall by several vehicles, and to fall by one. */
  private static final double RISE_SHARE = 0.01;

  private static final double LEAP_SHARE = 0.05;
  private static final double STEP_SHARE = 0.6;

  /** The first leap takes away one route in so many. */
  private static final int LEAP = 16;

  private final Catalog catalog;
  private final Problem problem;
  private final Monitor monitor;
  private final BiFunction<Problem, WarmStart, Job> jobs;
  private final Limits reserve;

  /** The routes in use of the last valid plan, or at first those to start from; longest first. */
  private List<List<String>> routes;

  FleetSizing(
      Catalog catalog,
      Problem problem,
      Replanning earlier,
      Monitor monitor,
      BiFunction<Problem, WarmStart, Job> jobs) {
    if (problem.fleet().restricted()) {
      throw new InputException(
          "some stops are limited to named vehicles, so their number cannot be chosen; give the number, or drop the limits");
    } else if (!alike(problem.fleet())) {
      throw new InputException(
          "the number of vehicles can be chosen only if they are alike and may stay idle; give the number");
    } else if (!earlier.locks().isEmpty()) {
      throw new InputException(
          "locked routes need their vehicles, so the number cannot be chosen; give the number, or drop the locks");
    }
    this.catalog = catalog;
    this.problem = problem;
    this.monitor = monitor;
    this.jobs = jobs;
    reserve = monitor.left().times(1 - SIZING_SHARE);
    routes = inUse(earlier.routes().stream().map(Assignment::stops));
  }

  private static boolean alike(Fleet fleet) {
    return IntStream.range(0, fleet.size())
        .allMatch(
            v ->
                fleet.start(v) == fleet.start(0)
                    && fleet.end(v) == fleet.end(0)
                    && fleet.minStops(v) == 0
                    && fleet.maxStops(v) == fleet.maxStops(0)
                    && fleet.vehicle(v).values().equals(fleet.vehicle(0).values()));
  }

  Plan solve() {
    int most = problem.stops().length == 0 ? 1 : problem.fleet().size();
    boolean valid = !routes.isEmpty() && attempt(count(), RISE_SHARE);
    valid = pack(valid);
    int count = count();
    while (!valid && count < most) {
      count = Math.min(most, 2 * count);
      valid = attempt(count, RISE_SHARE);
    }
    // The whole fleet may only have been short of time.
    if (valid || attempt(count, STEP_SHARE)) {
      int step = Math.max(1, routes.size() / LEAP);
      while (step > 0 && routes.size() > 1 && hasBudget()) {
        step = Math.min(step, routes.size() - 1);
        step /= attempt(routes.size() - step, step > 1 ? LEAP_SHARE : STEP_SHARE) ? 1 : 2;
      }
      count = count();
    }
    try (Job job = job(count)) {
      return job.solve();
    }
  }

  private int count() {
    return Math.min(problem.fleet().size(), Math.max(1, routes.size()));
  }

  /** Turns to packed routes unless the present ones are better, and returns if they are valid. */
  private boolean pack(boolean valid) {
    Assembly one = new Assembly(catalog, problem.withFirstVehicles(1));
    List<List<String>> packed = inUse(Packing.of(one.network(), one.variants()).stream());
    if (valid && (packed.isEmpty() || packed.size() >= routes.size())) {
      return true;
    }
    List<List<String>> earlier = routes;
    routes = packed;
    if (attempt(count(), RISE_SHARE)) {
      return true;
    }
    routes = valid ? earlier : packed;
    return valid;
  }

  private Limits left() {
    return monitor.left().less(reserve.nanos(), reserve.work());
  }

  private boolean hasBudget() {
    return !monitor.cancelled() && left().nanos() > 0 && left().work() > 0;
  }

  private boolean attempt(int count, double share) {
    try (Job job = job(count)) {
      Optional<List<Route>> plan = job.firstValid(left().times(share));
      plan.ifPresent(valid -> routes = inUse(valid.stream().map(Route::stops)));
      return plan.isPresent();
    }
  }

  private Job job(int count) {
    Problem smaller = problem.withFirstVehicles(count);
    List<Assignment> start =
        IntStream.range(0, Math.min(count, routes.size()))
            .mapToObj(v -> new Assignment(smaller.fleet().vehicle(v).id(), routes.get(v)))
            .toList();
    return jobs.apply(
        smaller, new WarmStart(smaller, new Replanning("", start, Map.of()), told -> {}));
  }

  private static List<List<String>> inUse(Stream<List<String>> routes) {
    return routes
        .filter(stops -> !stops.isEmpty())
        .sorted(Comparator.comparingInt(stops -> -stops.size()))
        .toList();
  }
}
