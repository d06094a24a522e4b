package org.equitour.toolkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.equitour.api.model.Point;
import org.junit.jupiter.api.Test;

class KdSpanningTreeTest {
  private record Edge(int a, int b, double cost) {}

  @Property(tries = 60, seed = "1")
  void costsTheSameAsKruskalOverAllPairs(@ForAll Layout layout, @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Point> points = layout.points(random);
    int size = points.size();
    DoubleUnaryOperator cost = random.nextBoolean() ? Math::sqrt : s -> Math.ceil(Math.sqrt(s));
    double[] weights =
        random.nextBoolean() ? new double[size] : random.doubles(size, -9, 9).toArray();
    List<Edge> all = new ArrayList<>();
    for (int a = 0; a < size; a++) {
      for (int b = 0; b < size; b++) {
        double length = cost.applyAsDouble(points.get(a).squaredDistance(points.get(b)));
        all.add(new Edge(a, b, length + weights[a] + weights[b]));
      }
    }
    List<Edge> found = new ArrayList<>();

    boolean complete =
        new KdSpanningTree(new KdTree(points))
            .span(cost, weights, () -> false, (a, b) -> found.add(all.get(a * size + b)));

    assertThat(complete).isTrue();
    assertThat(found).hasSize(size - 1);
    assertThat(kruskal(found, size)).isCloseTo(kruskal(all, size), within(1e-6));
  }

  @Test
  void stopsWhenAsked() {
    List<Point> line = IntStream.range(0, 5000).mapToObj(x -> new Point(x, 0)).toList();
    KdSpanningTree trees = new KdSpanningTree(new KdTree(line));
    assertThat(trees.span(Math::sqrt, new double[5000], () -> true, (a, b) -> {})).isFalse();
  }

  private static double kruskal(List<Edge> edges, int size) {
    edges.sort(Comparator.comparingDouble(Edge::cost));
    UnionFind sets = new UnionFind(size);
    double sum = 0;
    for (Edge edge : edges) {
      sum += sets.union(edge.a(), edge.b()) ? edge.cost() : 0;
    }
    return sum;
  }
}
