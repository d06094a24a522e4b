package org.equitour.crossovers.eax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.equitour.crossovers.population.EdgeChange;
import org.equitour.toolkit.Shuffle;

class AbCyclesTest {
  /** Vertex 0 is a depot with two edges for each route; a route of one stop has them both. */
  @Property(tries = 300, seed = "1")
  void theCyclesAlternateAndUseEachEdgeOfBothPlansOnce(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int stops = 2 + random.nextInt(30);
    int routes = 1 + random.nextInt(stops);
    int[] degrees = new int[stops + 1];
    Arrays.fill(degrees, 2);
    degrees[0] = 2 * routes;
    AbCycles cycles = new AbCycles(degrees);
    for (int most : new int[] {1, Integer.MAX_VALUE, 2, Integer.MAX_VALUE}) {
      List<List<Long>> edges = List.of(plan(stops, routes, random), plan(stops, routes, random));
      for (int parent : new int[] {AbCycles.A, AbCycles.B}) {
        edges.get(parent).forEach(e -> cycles.add(parent, EdgeChange.from(e), EdgeChange.to(e)));
      }
      cycles.trace(most, random);
      assertThat(cycles.count()).isLessThanOrEqualTo(most);
      for (int cycle = 0; cycle < cycles.count(); cycle++) {
        int length = 2 * cycles.size(cycle);
        assertThat(length).isGreaterThanOrEqualTo(4);
        for (int i = 0; i < length; i++) {
          Long edge =
              EdgeChange.edge(
                  cycles.vertex(cycle, i), cycles.vertex(cycle, (i + 1) % length), true);
          assertThat(edges.get(i % 2).remove(edge)).isTrue();
        }
      }
      if (cycles.count() < most) {
        // What is left are the pairs of copies of a shared edge.
        assertThat(edges.get(AbCycles.A))
            .containsExactlyInAnyOrderElementsOf(edges.get(AbCycles.B));
      }
    }
  }

  private static List<Long> plan(int stops, int routes, SplittableRandom random) {
    int[] order = Shuffle.permutation(stops, random);
    int[] lots = Shuffle.permutation(stops - 1, random);
    List<Long> edges = new ArrayList<>();
    for (int i = 0, from = 0; i < stops; i++) {
      edges.add(EdgeChange.edge(from, order[i] + 1, true));
      from = order[i] + 1;
      if (i == stops - 1 || lots[i] < routes - 1) {
        edges.add(EdgeChange.edge(from, 0, true));
        from = 0;
      }
    }
    return edges;
  }
}
