package org.equitour.neighborhoods.insertion;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.equitour.api.model.Fleet;
import org.equitour.api.search.Network;
import org.equitour.api.search.Quota;
import org.equitour.api.search.Solution;
import org.equitour.neighborhoods.fleet.VehicleKinds;

/** The vehicles that a construction may give whole routes to, by kind. */
final class IdleVehicles {
  private final Network network;
  private final Fleet fleet;
  private final Quota quota;
  private final Solution solution;

  /** Each kind's idle routes; the last is used next. */
  private final List<IntArrayList> kinds;

  /** The load of all stops, by which the roomier of two vehicles shows. */
  private final double everything;

  IdleVehicles(Network network, Quota quota, Solution solution) {
    this.network = network;
    this.quota = quota;
    this.solution = solution;
    fleet = network.problem().fleet();
    everything = IntStream.range(0, network.stops()).mapToDouble(quota::amount).sum();
    int[] kind = VehicleKinds.of(fleet);
    Map<Integer, IntArrayList> byKind = new LinkedHashMap<>();
    for (int route = kind.length - 1; route >= 0; route--) {
      if (solution.size(route) == 0 && !solution.locked(route)) {
        byKind.computeIfAbsent(kind[route], first -> new IntArrayList()).add(route);
      }
    }
    kinds = new ArrayList<>(byKind.values());
  }

  int count() {
    return kinds.stream().mapToInt(IntArrayList::size).sum();
  }

  /** Returns how many of them must have stops. */
  int needy() {
    return kinds.stream()
        .filter(routes -> fleet.minStops(routes.topInt()) > 0)
        .mapToInt(IntArrayList::size)
        .sum();
  }

  /** Returns the route that serves a stop alone most cheaply, the roomiest of equals; or -1. */
  int homeOf(int stop) {
    int home = -1;
    double least = Double.POSITIVE_INFINITY;
    for (IntArrayList routes : kinds) {
      int route = routes.topInt();
      double cost = legs(route, stop, stop);
      if (network.mayServe(route, stop)
          && (cost < least || (cost == least && roomier(route, home)))) {
        home = route;
        least = cost;
      }
    }
    return home;
  }

  private boolean roomier(int a, int b) {
    int order = Double.compare(quota.violation(a, everything), quota.violation(b, everything));
    return order != 0 ? order < 0 : fleet.maxStops(a) > fleet.maxStops(b);
  }

  private double legs(int route, int first, int last) {
    return network.travel(network.start(route), first) + network.travel(last, network.end(route));
  }

  /** Gives stops to the cheapest vehicle that can take them all, if one is left, and commits. */
  void assign(int[] stops) {
    double load = Arrays.stream(stops).mapToDouble(quota::amount).sum();
    int chosen = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < kinds.size(); k++) {
      int route = kinds.get(k).topInt();
      double cost = legs(route, stops[0], stops[stops.length - 1]);
      if (cost < least && takes(route, stops, load)) {
        chosen = k;
        least = cost;
      }
    }
    if (chosen >= 0) {
      int after = network.start(kinds.get(chosen).popInt());
      if (kinds.get(chosen).isEmpty()) {
        kinds.remove(chosen);
      }
      for (int stop : stops) {
        solution.insert(stop, after);
        after = stop;
      }
      solution.commit();
    }
  }

  private boolean takes(int route, int[] stops, double load) {
    return stops.length <= fleet.maxStops(route)
        && quota.violation(route, load) <= quota.violation(route, 0)
        && Arrays.stream(stops).allMatch(stop -> network.mayServe(route, stop));
  }
}
