package org.equitour.neighborhoods;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.equitour.api.model.Matrix;
import org.equitour.api.model.Problem;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.api.model.Travel;
import org.equitour.api.search.Neighbors;
import org.equitour.api.search.Network;
import org.equitour.fixtures.RandomProblems;
import org.equitour.neighborhoods.candidates.Nearest;
import org.equitour.neighborhoods.candidates.Quadrant;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CandidatesTest {
  @Property(tries = 200, seed = "7")
  void nearestAreTheCheapestUsablePairs(@ForAll long seed) {
    Network network = new Network(RandomProblems.any(seed, 30).build());
    Neighbors neighbors = new Nearest(network, new Nearest.Settings(4)).neighbors();
    for (int stop = 0; stop < network.stops(); stop++) {
      int owner = stop;
      double[] expected =
          IntStream.range(0, network.stops())
              .filter(other -> other != owner)
              .mapToDouble(
                  other -> Math.min(network.travel(owner, other), network.travel(other, owner)))
              .filter(cost -> cost < network.missing())
              .sorted()
              .limit(4)
              .toArray();
      assertThat(
              entries(neighbors, stop)
                  .mapToDouble(e -> Math.min(neighbors.outward(e), neighbors.inward(e)))
                  .toArray())
          .isEqualTo(expected);
    }
  }

  @Property(tries = 200, seed = "8")
  void quadrantListsKeepToTheirCount(@ForAll long seed) {
    Network network = new Network(RandomProblems.any(seed, 30).build());
    Neighbors neighbors = new Quadrant(network, new Quadrant.Settings(10, 2)).neighbors();
    for (int stop = 0; stop < network.stops(); stop++) {
      assertThat(entries(neighbors, stop).count()).isLessThanOrEqualTo(10);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void quadrantsLeadOutOfAClusterAndTheNearestDoNot(boolean asMatrix) {
    ProblemBuilder builder = Problem.builder().place("depot", 0, 50);
    for (int i = 0; i < 40; i++) {
      builder.place("s" + i, (i < 20 ? 0 : 1000) + i % 5, i % 20 - i % 5);
    }
    if (asMatrix) {
      Travel travel = builder.build().travel();
      double[][] rows = new double[41][];
      Arrays.setAll(
          rows, a -> IntStream.range(0, 41).mapToDouble(b -> travel.distance(a, b)).toArray());
      builder.distances(Matrix.of(rows));
    }
    Network network = new Network(builder.build());
    assertThat(longest(new Nearest(network, new Nearest.Settings(10)).neighbors())).isLessThan(20);
    assertThat(longest(new Quadrant(network, new Quadrant.Settings(10, 2)).neighbors()))
        .isGreaterThan(900);
  }

  private static double longest(Neighbors neighbors) {
    return IntStream.range(0, neighbors.end(39))
        .mapToDouble(neighbors::outward)
        .max()
        .orElseThrow();
  }

  private static IntStream entries(Neighbors neighbors, int stop) {
    return IntStream.range(neighbors.begin(stop), neighbors.end(stop));
  }
}
