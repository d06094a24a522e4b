package org.equitour.neighborhoods;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.equitour.api.model.Vehicle;
import org.equitour.api.search.Network;
import org.equitour.api.search.Routes;
import org.equitour.api.search.Solution;
import org.equitour.fixtures.RandomProblems;
import org.equitour.fixtures.WorkRun;
import org.equitour.neighborhoods.moves.KOpt;
import org.equitour.neighborhoods.search.Descent;
import org.equitour.toolkit.Shuffle;
import org.equitour.toolkit.UnionFind;

/** Moves within a route against all permutations. */
class KOptTest {
  @Property(tries = 40, seed = "1")
  void noSequentialMoveOfUpToKArcsIsLeft(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 5) int k, @ForAll boolean closed) {
    Vehicle vehicle = Vehicle.named("v").from("0").to(closed ? "0" : "1");
    Parts parts =
        Parts.of(RandomProblems.uniform(seed, closed ? 7 : 8, 1).fleet(List.of(vehicle)).build());
    Network network = parts.network();
    Routes start = shuffled(parts, seed);

    int[] end = descent(parts, k).improve(start, new WorkRun(100_000, seed)).stops(0);

    int[] own = nodes(network, end);
    double least = length(network, own) - 1e-6;
    permute(
        own.clone(),
        1,
        other -> {
          if (length(network, other) < least) {
            assertThat(sequentialArcs(own, other)).isGreaterThan(k);
          }
        });
  }

  private static Descent descent(Parts parts, int k) {
    return parts.descent(new KOpt(parts.network(), new KOpt.Settings(k, 1000)));
  }

  private static Routes shuffled(Parts parts, long seed) {
    Solution solution = parts.representation().create();
    solution.load(
        new int[][] {Shuffle.permutation(parts.network().stops(), new SplittableRandom(seed))});
    return solution.snapshot();
  }

  private static int[] nodes(Network network, int[] stops) {
    int[] nodes = new int[stops.length + 2];
    nodes[0] = network.start(0);
    System.arraycopy(stops, 0, nodes, 1, stops.length);
    nodes[stops.length + 1] = network.end(0);
    return nodes;
  }

  private static double length(Network network, int[] nodes) {
    return IntStream.range(1, nodes.length)
        .mapToDouble(i -> network.travel(nodes[i - 1], nodes[i]))
        .sum();
  }

  private static void permute(int[] nodes, int from, Consumer<int[]> visitor) {
    if (from == nodes.length - 1) {
      visitor.accept(nodes);
    }
    for (int i = from; i < nodes.length - 1; i++) {
      IntArrays.swap(nodes, from, i);
      permute(nodes, from + 1, visitor);
      IntArrays.swap(nodes, from, i);
    }
  }

  /** Returns the arcs that two paths exchange, or a huge number unless these hang together. */
  private static int sequentialArcs(int[] one, int[] other) {
    Set<List<Integer>> differing = edges(one);
    edges(other).stream().filter(edge -> !differing.remove(edge)).forEach(differing::add);
    UnionFind parts = new UnionFind(one.length);
    differing.forEach(edge -> parts.union(edge.get(0), edge.get(1)));
    long cycles = differing.stream().map(edge -> parts.find(edge.get(0))).distinct().count();
    return cycles == 1 ? differing.size() / 2 : Integer.MAX_VALUE;
  }

  private static Set<List<Integer>> edges(int[] nodes) {
    return IntStream.range(1, nodes.length)
        .mapToObj(i -> List.of(Math.min(nodes[i - 1], nodes[i]), Math.max(nodes[i - 1], nodes[i])))
        .collect(Collectors.toCollection(HashSet::new));
  }
}
