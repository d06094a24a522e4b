package org.equitour.bounds.tour;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.equitour.api.model.Point;
import org.equitour.api.model.RadialRule;
import org.equitour.api.tour.Cities;
import org.equitour.api.tour.Tsp;
import org.equitour.bounds.ascent.CompleteGraph;
import org.equitour.bounds.ascent.DenseGraph;
import org.equitour.bounds.ascent.SpatialGraph;

/**
 * The cities that still need an edge, as nodes in the same order. Each path of fixed edges shrinks
 * to one fixed edge between its ends. Among asymmetric cities a pair counts by its cheaper
 * direction. Immutable.
 */
final class FreeCities {
  /** Up to this many points, a k-d tree costs more to set up than it saves. */
  private static final int FEW_POINTS = 200;

  /** The most points under a rule that a k-d tree cannot search. */
  static final int MOST_PLAIN_POINTS = 20_000;

  private final Tsp tsp;
  private final int[] cities;
  private final int[] nodeOf;

  /** The node at the other end of each node's path of fixed edges, or {@link Tsp#NONE}. */
  private final int[] partner;

  private final double unit;

  FreeCities(Tsp tsp) {
    this.tsp = tsp;
    unit = 1 / tsp.scale();
    cities =
        IntStream.range(0, tsp.size())
            .filter(city -> tsp.partner(city, 0) == Tsp.NONE || tsp.partner(city, 1) == Tsp.NONE)
            .toArray();
    nodeOf = new int[tsp.size()];
    Arrays.fill(nodeOf, Tsp.NONE);
    IntStream.range(0, cities.length).forEach(node -> nodeOf[cities[node]] = node);
    partner = IntStream.of(cities).map(this::farEnd).toArray();
  }

  private int farEnd(int start) {
    int previous = start;
    int city = Math.max(tsp.partner(start, 0), tsp.partner(start, 1));
    while (city != Tsp.NONE && nodeOf[city] == Tsp.NONE) {
      int next = tsp.partner(city, 0) + tsp.partner(city, 1) - previous;
      previous = city;
      city = next;
    }
    return city == Tsp.NONE ? Tsp.NONE : nodeOf[city];
  }

  Tsp tsp() {
    return tsp;
  }

  int size() {
    return cities.length;
  }

  int city(int node) {
    return cities[node];
  }

  /** Returns the node that a path of fixed edges leads to, or {@link Tsp#NONE}. */
  int partner(int node) {
    return partner[node];
  }

  /** Returns whether the last node is a hub. */
  boolean hub() {
    int located = tsp.cities().points().size();
    return located > 0 && cities[cities.length - 1] >= located;
  }

  /** Returns whether trees are quick enough: under a rule that is not radial they take O(n^2). */
  boolean tractable() {
    return size() <= MOST_PLAIN_POINTS
        || tsp.cities().rule().map(RadialRule.class::isInstance).orElse(true);
  }

  /** Returns the least distance of a tour, given that of its edges that are not fixed. */
  double withFixedEdges(double free) {
    int[] ends = tsp.fixedEnds();
    double sum = free;
    for (int i = 0; i < ends.length; i += 2) {
      sum += tsp.cities().distance(ends[i], ends[i + 1]);
    }
    return sum * (1 - ends.length * Math.ulp(1.0));
  }

  /** Returns the least distance of a tour where fewer than three nodes leave no choice. */
  double forcedDistance() {
    return withFixedEdges(size() < 2 ? 0 : (partner[0] == 1 ? 1 : 2) * distance(0, 1));
  }

  /** Returns the nodes among some cities. */
  int[] nodes(int[] some) {
    return IntStream.of(some).map(city -> nodeOf[city]).filter(node -> node != Tsp.NONE).toArray();
  }

  /** Returns an edge's distance, never above the true one, as {@link CompleteGraph.Costs} do. */
  double cost(int a, int b) {
    return partner[a] == b ? CompleteGraph.FIXED : distance(a, b);
  }

  /**
   * Returns whether two nodes stand for one place: the way between them is free, or that to both
   * twins.
   */
  boolean coincide(int a, int b) {
    if (partner[a] == b || (Math.max(a, b) == size() - 1 && hub())) {
      return false;
    }
    return cost(a, b) == 0
        || (partner[a] != Tsp.NONE
            && partner[b] != Tsp.NONE
            && cost(a, partner[b]) == 0
            && cost(b, partner[a]) == 0);
  }

  private double distance(int a, int b) {
    long cost = tsp.cost(cities[a], cities[b]);
    if (!tsp.symmetric()) {
      cost = Math.min(cost, tsp.cost(cities[b], cities[a]));
    }
    return cost < tsp.missing() ? cost * unit : Double.POSITIVE_INFINITY;
  }

  /** Returns the edges between the first nodes, which include no hub. */
  CompleteGraph graph(int nodes) {
    Cities all = tsp.cities();
    if (nodes <= FEW_POINTS || !(all.rule().orElse(null) instanceof RadialRule rule)) {
      return new DenseGraph(nodes, this::cost);
    }
    List<Point> points = Arrays.stream(cities, 0, nodes).mapToObj(all.points()::get).toList();
    int[] fixedEnds =
        IntStream.range(0, nodes)
            .filter(node -> partner[node] > node && partner[node] < nodes)
            .flatMap(node -> IntStream.of(node, partner[node]))
            .toArray();
    return new SpatialGraph(points, rule::ofSquared, this::cost, fixedEnds);
  }
}
