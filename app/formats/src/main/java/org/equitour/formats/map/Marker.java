package org.equitour.formats.map;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import org.equitour.api.model.Plan;
import org.equitour.api.model.Problem;
import org.equitour.api.model.Route;
import org.jspecify.annotations.Nullable;

/**
 * A place on a map, with its part in the plan.
 *
 * @param route the route that serves it; null for a depot, and for a stop that is left out
 * @param order its position among that route's stops, from 1
 */
record Marker(int place, @Nullable Route route, int order) {
  /** Returns one for each place: those that no route serves, then the stops route by route. */
  static List<Marker> all(Problem problem, Plan plan) {
    List<Marker> served = new ArrayList<>();
    BitSet taken = new BitSet();
    for (Route route : plan.routes()) {
      int order = 0;
      for (String stop : route.stops()) {
        served.add(new Marker(problem.indexOf(stop), route, ++order));
        taken.set(problem.indexOf(stop));
      }
    }
    taken.flip(0, problem.places().size());
    List<Marker> all = new ArrayList<>();
    taken.stream().forEach(place -> all.add(new Marker(place, null, 0)));
    all.addAll(served);
    return all;
  }

  String role(Problem problem) {
    if (route != null) {
      return "stop";
    }
    return problem.isStop(place) ? "unvisited" : "depot";
  }

  /** Returns the second at which its service starts, if that is known. */
  OptionalDouble time() {
    return route == null || route.times().isEmpty()
        ? OptionalDouble.empty()
        : OptionalDouble.of(route.times().get(order - 1));
  }
}
