package org.equitour.bounds.tour;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.equitour.api.tour.Cities;
import org.equitour.fixtures.RandomTsps;

class CutDualsTest {
  /** Tries every parent for the nodes from this one on. Node 0 is the root. */
  private static double cheapest(Cities cities, int[] parents, int node) {
    if (node == parents.length) {
      boolean rooted =
          IntStream.range(1, node)
              .allMatch(
                  a -> IntStream.iterate(a, b -> parents[b]).limit(node).anyMatch(b -> b == 0));
      return rooted ? 0 : Double.POSITIVE_INFINITY;
    }
    double least = Double.POSITIVE_INFINITY;
    for (int parent = 0; parent < parents.length; parent++) {
      parents[node] = parent;
      least = Math.min(least, cities.distance(node, parent) + cheapest(cities, parents, node + 1));
    }
    return least;
  }

  @Property(tries = 60, seed = "1")
  void theDualsSumToTheCheapestArborescence(
      @ForAll @IntRange(min = 1, max = 6) int size, @ForAll boolean symmetric, @ForAll long seed) {
    Cities cities = RandomTsps.matrix(seed, size, symmetric, 30).cities();
    assertThat(new CutDuals(size, cities::distance, 0).total())
        .isEqualTo(cheapest(cities, new int[size], 1));
  }
}
