package org.equitour.exact.total;

import static org.equitour.exact.total.Routing.DEPOT;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Routing with limits on stops as a generalised TSP (Martinez-Sykora and Bektas, section 2). A stop
 * is a cluster with a copy for each vehicle and position. After them come a start and an end for
 * each vehicle, and a sink, each a cluster of its own. An arc from a start straight to its end lets
 * a vehicle idle. Immutable.
 */
final class PositionGraph {
  /** Prices a vehicle's arc between stops or its depot. */
  interface Costs {
    double of(Crew vehicle, int from, int to);
  }

  private final Routing routing;
  private final List<Crew> vehicles;

  /** By stop, the first copy for each vehicle, and then the first of the next stop. */
  private final int[][] firstCopy;

  private final int copies;
  private final Gtsp gtsp;

  PositionGraph(Routing routing, Costs costs) {
    this.routing = routing;
    vehicles = routing.singles();
    firstCopy = new int[routing.stops][vehicles.size() + 1];
    int count = 0;
    for (int stop = 0; stop < routing.stops; stop++) {
      for (int v = 0; v < vehicles.size(); v++) {
        firstCopy[stop][v] = count;
        count += vehicles.get(v).served().get(stop) ? positions(vehicles.get(v)) : 0;
      }
      firstCopy[stop][vehicles.size()] = count;
    }
    copies = count;
    int[][] heads = new int[sink() + 1][];
    double[][] prices = new double[heads.length][];
    for (int v = 0; v < vehicles.size(); v++) {
      link(v, DEPOT, 0, costs, heads, prices);
      for (int stop = 0; stop < routing.stops; stop++) {
        for (int position = 1; position <= copies(stop, v); position++) {
          link(v, stop, position, costs, heads, prices);
        }
      }
      heads[end(v)] = new int[] {end(v) + 1};
      prices[end(v)] = new double[1];
    }
    heads[sink()] = new int[] {start(0)};
    prices[sink()] = new double[1];
    IntStream clusters = Arrays.stream(firstCopy).mapToInt(first -> first[0]);
    int[] firstNode =
        IntStream.concat(clusters, IntStream.rangeClosed(copies, heads.length)).toArray();
    gtsp = new Gtsp(firstNode, heads, prices);
  }

  /** Even a vehicle that may serve no stops has a position, so that no cluster is empty. */
  private static int positions(Crew vehicle) {
    return Math.max(1, vehicle.most());
  }

  /** Returns the number of nodes that a problem's graph has. */
  static long nodes(Routing routing) {
    return 1
        + routing.crews.stream()
            .mapToLong(
                crew -> crew.size() * (2 + (long) crew.served().cardinality() * positions(crew)))
            .sum();
  }

  private void link(int v, int from, int position, Costs costs, int[][] heads, double[][] prices) {
    Crew vehicle = vehicles.get(v);
    IntStream onward =
        IntStream.range(0, position < vehicle.most() ? routing.stops : 0)
            .filter(to -> routing.mayTravel(vehicle, from, to));
    boolean mayEnd =
        position >= vehicle.fewest() && (from == DEPOT || routing.mayTravel(vehicle, from, DEPOT));
    int[] next = (mayEnd ? IntStream.concat(onward, IntStream.of(DEPOT)) : onward).toArray();
    int node = from == DEPOT ? start(v) : copy(from, v, position);
    heads[node] =
        IntStream.of(next).map(to -> to == DEPOT ? end(v) : copy(to, v, position + 1)).toArray();
    prices[node] = IntStream.of(next).mapToDouble(to -> costs.of(vehicle, from, to)).toArray();
  }

  Gtsp gtsp() {
    return gtsp;
  }

  private int copies(int stop, int vehicle) {
    return firstCopy[stop][vehicle + 1] - firstCopy[stop][vehicle];
  }

  private int copy(int stop, int vehicle, int position) {
    return firstCopy[stop][vehicle] + position - 1;
  }

  private int start(int vehicle) {
    return copies + 2 * vehicle;
  }

  private int end(int vehicle) {
    return start(vehicle) + 1;
  }

  private int sink() {
    return start(vehicles.size());
  }

  /** Returns the copies of a stop on a vehicle. */
  IntStream copiesOf(int stop, int vehicle) {
    return IntStream.range(firstCopy[stop][vehicle], firstCopy[stop][vehicle + 1]);
  }

  /** Returns the generalised tour of routes. It takes missing arcs just if they break rules. */
  int[] encode(int[][] routes) {
    IntStream.Builder tour = IntStream.builder().add(sink());
    for (int v = 0; v < routes.length; v++) {
      tour.add(start(v));
      for (int at = 0; at < routes[v].length; at++) {
        int stop = routes[v][at];
        int position = Math.min(at + 1, copies(stop, v));
        tour.add(position == 0 ? firstCopy[stop][0] : copy(stop, v, position));
      }
      tour.add(end(v));
    }
    return tour.build().toArray();
  }

  /** Returns the routes of one node of each cluster, in any order. */
  int[][] decode(int[] chosen) {
    int[][] routes = new int[vehicles.size()][];
    Arrays.setAll(routes, v -> route(chosen, v));
    return routes;
  }

  private int[] route(int[] chosen, int vehicle) {
    return IntStream.of(chosen)
        .filter(node -> node < copies)
        .filter(node -> node >= firstCopy[gtsp.cluster(node)][vehicle])
        .filter(node -> node < firstCopy[gtsp.cluster(node)][vehicle + 1])
        .map(
            node ->
                (node - firstCopy[gtsp.cluster(node)][vehicle]) * routing.stops
                    + gtsp.cluster(node))
        .sorted()
        .map(key -> key % routing.stops)
        .toArray();
  }
}
