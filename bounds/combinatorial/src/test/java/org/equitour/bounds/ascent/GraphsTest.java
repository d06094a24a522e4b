package org.equitour.bounds.ascent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.equitour.api.model.Point;
import org.equitour.api.model.StandardRule;
import org.equitour.api.tour.Cities;
import org.equitour.fixtures.WorkRun;
import org.equitour.toolkit.UnionFind;

class GraphsTest {
  private static final int NODES = 90;

  private static double cost(Forest forest, double[] weights) {
    return IntStream.range(0, forest.edges()).mapToDouble(e -> forest.weighted(e, weights)).sum();
  }

  private static double kruskal(Cities cities, double[] weights) {
    double[] costs = new double[NODES * NODES];
    for (int pair = 0; pair < costs.length; pair++) {
      int a = pair / NODES;
      int b = pair % NODES;
      costs[pair] = cities.distance(a, b) + weights[a] + weights[b];
    }
    UnionFind parts = new UnionFind(NODES);
    double total = 0;
    Stream<Integer> pairs = IntStream.range(0, costs.length).boxed();
    for (int pair : pairs.sorted(Comparator.comparingDouble(p -> costs[p])).toList()) {
      total += parts.union(pair / NODES, pair % NODES) ? costs[pair] : 0;
    }
    return total;
  }

  @Property(tries = 15, seed = "1")
  void completeGraphsGiveKruskalsTreeAndSparseOnesNoLess(
      @ForAll StandardRule rule, @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Point> grid =
        Stream.generate(() -> new Point(random.nextInt(30), random.nextInt(30), 0))
            .limit(NODES)
            .toList();
    Cities cities = Cities.at(grid, rule);
    double[] weights = random.doubles(NODES, 0, 1 + cities.distance(0, 1) / 5).toArray();
    Patience patience = new Patience(new WorkRun(1, 0), 0);
    CompleteGraph spatial =
        new SpatialGraph(cities.points(), rule::ofSquared, cities::distance, new int[0]);
    SparseGraph sparse = new SparseGraph(NODES);
    sparse.add(spatial.span(new double[NODES], patience).orElseThrow());
    double expected = kruskal(cities, weights);

    assertThat(cost(sparse.span(weights, true), weights)).isGreaterThan(expected * (1 - 1e-12));

    for (int a = 0; a < NODES; a++) {
      for (int b = 0; b < a; b++) {
        sparse.add(a, b, cities.distance(a, b));
      }
    }
    double[] found = {
      cost(new DenseGraph(NODES, cities::distance).span(weights, patience).orElseThrow(), weights),
      cost(spatial.span(weights, patience).orElseThrow(), weights),
      cost(sparse.span(weights, true), weights),
      cost(sparse.span(weights, false), weights)
    };
    for (double cost : found) {
      assertThat(cost).isCloseTo(expected, withinPercentage(1e-8));
    }
  }
}
