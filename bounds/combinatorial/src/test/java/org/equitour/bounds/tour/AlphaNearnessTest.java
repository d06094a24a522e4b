package org.equitour.bounds.tour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.equitour.bounds.ascent.CompleteGraph;
import org.equitour.bounds.ascent.Forest;
import org.equitour.bounds.ascent.Patience;
import org.equitour.fixtures.RandomTsps;
import org.equitour.fixtures.WorkRun;
import org.equitour.toolkit.UnionFind;

class AlphaNearnessTest {
  /** The minimum 1-tree of a random problem under random weights, or under none. */
  private static final class Sample {
    final FreeCities cities;
    final CompleteGraph graph;
    final OneTree oneTree;
    final double[] weights;
    final Forest tree;

    /** With the weights of its edges' ends. */
    final double cost;

    Sample(long seed, int size, boolean leaf, boolean weighted) {
      cities = new FreeCities(RandomTsps.any(seed, size, true));
      Assume.that(cities.size() >= 3 && !(leaf && cities.hub()));
      graph = cities.graph(leaf ? cities.size() : cities.size() - 1);
      oneTree = leaf ? new LeafTree(cities) : new LastCityTree(cities);
      double range = weighted ? Math.min(30, 1 + Math.max(0, cities.cost(0, 1)) / 10) : 0;
      weights =
          new SplittableRandom(seed).doubles(graph.nodes(), -1, 1).map(w -> w * range).toArray();
      tree = graph.span(weights, new Patience(new WorkRun(1, 0), 0)).orElseThrow();
      int[] degree = new int[graph.nodes()];
      double length = oneTree.solve(tree, weights, degree);
      cost =
          length + IntStream.range(0, degree.length).mapToDouble(v -> degree[v] * weights[v]).sum();
    }

    AlphaNearness nearness() {
      return new AlphaNearness(cities, graph, oneTree, tree, weights);
    }
  }

  /** Tries all sets of as many edges as nodes, and notes the cheapest 1-tree with each edge. */
  private static final class Enumeration {
    final Sample sample;
    final List<int[]> edges = new ArrayList<>();
    final double[] cheapestWith;
    int fixed;

    Enumeration(Sample sample) {
      this.sample = sample;
      int size = sample.cities.size();
      for (int a = 0; a < size; a++) {
        for (int b = 0; b < a; b++) {
          fixed |= sample.cities.cost(a, b) == CompleteGraph.FIXED ? 1 << edges.size() : 0;
          edges.add(new int[] {a, b});
        }
      }
      cheapestWith = new double[edges.size()];
      Arrays.fill(cheapestWith, Double.POSITIVE_INFINITY);
      for (int set = 0; set < 1 << edges.size(); set++) {
        if (Integer.bitCount(set) == size && (set & fixed) == fixed) {
          double cost = cost(set);
          for (int rest = set; rest != 0; rest &= rest - 1) {
            int edge = Integer.numberOfTrailingZeros(rest);
            cheapestWith[edge] = Math.min(cheapestWith[edge], cost);
          }
        }
      }
    }

    private double cost(int set) {
      UnionFind parts = new UnionFind(sample.cities.size());
      double[] weights = Arrays.copyOf(sample.weights, sample.cities.size());
      int special = sample.oneTree.special();
      int atSpecial = 0;
      double cost = 0;
      for (int rest = set; rest != 0; rest &= rest - 1) {
        int[] ends = edges.get(Integer.numberOfTrailingZeros(rest));
        if (ends[0] == special || ends[1] == special) {
          atSpecial++;
        } else if (!parts.union(ends[0], ends[1])) {
          return Double.POSITIVE_INFINITY;
        }
        cost +=
            Math.max(0, sample.cities.cost(ends[0], ends[1])) + weights[ends[0]] + weights[ends[1]];
      }
      return atSpecial == 2 ? cost : Double.POSITIVE_INFINITY;
    }
  }

  @Property(tries = 80, seed = "1")
  void theTreeAndEveryAlphaAreThoseOfAnEnumeration(
      @ForAll long seed,
      @ForAll @IntRange(min = 3, max = 7) int size,
      @ForAll boolean leaf,
      @ForAll boolean weighted) {
    Sample sample = new Sample(seed, size, leaf, weighted);
    Assume.that(Double.isFinite(sample.cost));
    Enumeration all = new Enumeration(sample);
    double least = Arrays.stream(all.cheapestWith).min().orElseThrow();
    assertThat(sample.cost).isCloseTo(least, within(1e-8));
    AlphaNearness nearness = sample.nearness();
    for (int edge = 0; edge < all.edges.size(); edge++) {
      int[] ends = all.edges.get(edge);
      if ((all.fixed >> edge & 1) == 0) {
        assertThat(nearness.alpha(ends[0], ends[1]))
            .isCloseTo(all.cheapestWith[edge] - least, within(1e-8));
      }
    }
  }

  /** At this size, points are searched by a k-d tree. */
  @Property(tries = 16, seed = "1")
  void theListsHoldTheLeastAlphasOfAllPairs(
      @ForAll long seed, @ForAll boolean leaf, @ForAll boolean weighted) {
    Sample sample = new Sample(seed, 250, leaf, weighted);
    AlphaNearness nearness = sample.nearness();
    for (int node = 0; node < sample.cities.size(); node++) {
      int from = node;
      double[] least =
          IntStream.range(0, sample.cities.size())
              .filter(to -> to != from && Double.isFinite(sample.cities.cost(from, to)))
              .mapToDouble(to -> nearness.alpha(from, to))
              .sorted()
              .limit(5)
              .toArray();
      int[] list = nearness.nearest(from, 5);
      assertThat(IntStream.of(list).mapToDouble(to -> nearness.alpha(from, to)).toArray())
          .containsExactly(least, within(1e-5));
    }
  }
}
