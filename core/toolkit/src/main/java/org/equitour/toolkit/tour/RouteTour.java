package org.equitour.toolkit.tour;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.equitour.api.model.FixedEdges;
import org.equitour.api.model.Fleet;
import org.equitour.api.model.Point;
import org.equitour.api.model.Problem;
import org.equitour.api.model.Workload;
import org.equitour.api.search.Network;
import org.equitour.api.tour.Cities;
import org.equitour.api.tour.Tsp;
import org.equitour.toolkit.UnionFind;

/**
 * Stops between two nodes of a network, as a {@link Tsp}. The cities are the stops in the order of
 * their numbers, and then the ends: one city if both are at one place or both are open, and else
 * two that a fixed edge joins. Immutable.
 */
public final class RouteTour {
  private final Network network;
  private final int[] stops;
  private final int first;
  private final int last;
  private final Tsp tsp;

  /**
   * Takes at least one stop, the nodes before and after them, and edges to keep. Of those it leaves
   * out the ones that lead elsewhere, fork or close a cycle, and all where costs are asymmetric.
   */
  public RouteTour(Network network, int from, int[] visited, int to, List<FixedEdges.Edge> edges) {
    this.network = network;
    stops = IntStream.of(visited).sorted().toArray();
    IntArrayList nodes = new IntArrayList(stops);
    boolean closed = network.place(from) == network.place(to);
    // An open end has no point, so it must be the last city.
    boolean startsLast = network.place(from) == Fleet.OPEN;
    nodes.add(startsLast ? to : from);
    if (!closed) {
      nodes.add(startsLast ? from : to);
    }
    first = startsLast ? nodes.size() - 1 : stops.length;
    last = startsLast ? stops.length : nodes.size() - 1;
    IntArrayList fixed = closed ? new IntArrayList() : IntArrayList.of(last, first);
    if (network.symmetric() && !edges.isEmpty()) {
      keep(edges, nodes.toIntArray(), fixed);
    }
    tsp = new Tsp(closable(cities(network, nodes.toIntArray())), fixed.toIntArray());
  }

  /** No vehicle travels from the end back to the first node, so that arc must not be missing. */
  private Cities closable(Cities cities) {
    int ends = stops.length;
    return cities.distance(last, first) < Double.POSITIVE_INFINITY
        ? cities
        : Cities.of(
            cities.size(),
            cities.symmetric(),
            (a, b) -> a >= ends && b >= ends ? 0 : cities.distance(a, b));
  }

  /**
   * Returns nodes as cities, of which only the last may be an open end. Distances are in proportion
   * to the network's travel, except between a start and an end.
   */
  public static Cities cities(Network network, int[] nodes) {
    if (network.rule().isEmpty()) {
      double missing = network.missing();
      return Cities.of(
          nodes.length,
          network.symmetric(),
          (a, b) -> {
            double travel = network.travel(nodes[a], nodes[b]);
            return travel < missing ? travel : Double.POSITIVE_INFINITY;
          });
    }
    List<Point> points =
        IntStream.of(nodes)
            .map(network::place)
            .filter(place -> place != Fleet.OPEN)
            .mapToObj(
                place -> Objects.requireNonNull(network.problem().places().get(place).point()))
            .toList();
    Cities located = Cities.at(points, network.rule().get());
    return points.size() < nodes.length ? located.withHub() : located;
  }

  private void keep(List<FixedEdges.Edge> edges, int[] nodes, IntArrayList fixed) {
    Int2IntMap cityAt = new Int2IntOpenHashMap();
    IntStream.range(0, nodes.length).forEach(city -> cityAt.put(network.place(nodes[city]), city));
    int[] degree = new int[nodes.length];
    UnionFind paths = new UnionFind(nodes.length);
    if (first != last) {
      degree[first] = degree[last] = 1;
      paths.union(first, last);
    }
    for (FixedEdges.Edge edge : edges) {
      int a = cityAt.getOrDefault(network.problem().indexOf(edge.one()), Tsp.NONE);
      int b = cityAt.getOrDefault(network.problem().indexOf(edge.other()), Tsp.NONE);
      if (a != Tsp.NONE && b != Tsp.NONE && degree[a] < 2 && degree[b] < 2 && paths.union(a, b)) {
        degree[a]++;
        degree[b]++;
        fixed.add(a);
        fixed.add(b);
      }
    }
  }

  /** Returns the problem of ordering the stops. */
  public Tsp tsp() {
    return tsp;
  }

  /** Returns the tour that visits the stops in this order, or one like it with all fixed edges. */
  public int[] tour(int[] order) {
    int[] tour = new int[tsp.size()];
    tour[tour.length - 1] = last;
    tour[0] = first;
    for (int i = 0; i < order.length; i++) {
      tour[i + 1] = Arrays.binarySearch(stops, order[i]);
    }
    return Tours.withFixedEdges(tsp, tour);
  }

  /** Returns the stops in the order of a tour, from the route's start. */
  public int[] order(int[] tour) {
    int at = 0;
    while (tour[at] != first) {
      at++;
    }
    int step = tsp.symmetric() && tour[(at + 1) % tour.length] == last ? tour.length - 1 : 1;
    int[] order = new int[stops.length];
    for (int count = 0; count < order.length; at = (at + step) % tour.length) {
      if (tour[at] < stops.length) {
        order[count++] = stops[tour[at]];
      }
    }
    return order;
  }

  /** Returns the least travel of the route, given a distance that no tour falls below. */
  public double travelAtLeast(double distance) {
    double tour = tsp.whole() ? Math.ceil(distance) : distance;
    return travel(network, Math.max(0, tour - tsp.cities().distance(last, first)));
  }

  /** Returns the network's travel for a distance among its {@link #cities}. */
  public static double travel(Network network, double distance) {
    Problem problem = network.problem();
    boolean timed = network.rule().isPresent() && problem.workload() == Workload.DURATION;
    return distance / (timed ? problem.travel().speed().orElse(1) : 1);
  }
}
