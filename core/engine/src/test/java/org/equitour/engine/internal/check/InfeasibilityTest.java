package org.equitour.engine.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equitour.api.model.Matrix;
import org.equitour.api.model.Place;
import org.equitour.api.model.Problem;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.api.search.Network;
import org.equitour.fixtures.BruteForce;
import org.equitour.fixtures.RandomProblems;
import org.junit.jupiter.api.Test;

class InfeasibilityTest {
  private static final double X = Matrix.MISSING;

  private static List<String> proofs(ProblemBuilder problem) {
    return Infeasibility.proofs(new Network(problem.build()), List.of());
  }

  @Test
  void proofsAreSoundAndWithoutMissingArcsComplete() {
    int proven = 0;
    for (long seed = 0; seed < 3000; seed++) {
      Network network = new Network(RandomProblems.any(seed, 5).build());
      boolean infeasible = new BruteForce(network.problem()).minSum().isEmpty();
      boolean proof = !Infeasibility.proofs(network, List.of()).isEmpty();
      if (proof || network.missing() == X) {
        assertThat(proof).as("seed %d", seed).isEqualTo(infeasible);
      }
      proven += proof ? 1 : 0;
    }
    assertThat(proven).isPositive();
  }

  @Test
  void theFlowAgreesWithHallsConditionOnEverySubset() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 3000; trial++) {
      int[] supply = random.ints(6, 0, 4).toArray();
      int[] room = random.ints(5, 0, 6).toArray();
      int[][] open = new int[supply.length][];
      Arrays.setAll(open, s -> random.ints(3, 0, room.length).distinct().toArray());
      Predicate<BitSet> overfull =
          senders ->
              senders.stream().map(s -> supply[s]).sum()
                  > senders.stream()
                      .flatMap(s -> Arrays.stream(open[s]))
                      .distinct()
                      .map(r -> room[r])
                      .sum();

      Optional<BitSet> found =
          new Transport(supply, room, open).shortage().map(Transport.Shortage::senders);

      assertThat(found.stream()).allMatch(overfull);
      assertThat(found.isPresent())
          .isEqualTo(
              IntStream.range(0, 1 << supply.length)
                  .anyMatch(bits -> overfull.test(BitSet.valueOf(new long[] {bits}))));
    }
  }

  @Test
  void limitsOnStopsComeWithTheirArithmetic() {
    assertThat(proofs(RandomProblems.uniform(1, 10, 3).minStops(4).maxStops(3)))
        .containsExactly(
            "vehicles '1', '2', '3' must serve at least 4 stops but at most 3; lower min-stops or raise max-stops",
            "the vehicles must serve at least 3 x 4 = 12 stops, but the problem has 10; lower min-stops or use fewer vehicles",
            "the vehicles may serve at most 3 x 3 = 9 stops, but the problem has 10; raise max-stops or add vehicles");
  }

  @Test
  void overbookedVehiclesAreFoundAmongManyStops() {
    ProblemBuilder problem = Problem.builder().vehicles(1000).maxStops(101).place("d", 0, 0);
    SplittableRandom random = new SplittableRandom(1);
    for (int stop = 0; stop < 100_000; stop++) {
      String[] permitted = random.ints(3, 1, 1001).mapToObj(String::valueOf).toArray(String[]::new);
      problem.place(Place.at("s" + stop, stop, 0).servedBy(permitted));
    }
    assertThat(proofs(problem)).isEmpty();

    for (int stop = 0; stop < 102; stop++) {
      problem.place(Place.at("p" + stop, stop, 1).servedBy("7"));
    }
    assertThat(proofs(problem))
        .singleElement()
        .asString()
        .contains("only vehicle '7' may serve stops 'p0'", "102 stops", "1 x 101");
  }

  @Test
  void aStopThatIsCutOffIsNamed() {
    ProblemBuilder problem = Problem.builder();
    Stream.of("depot", "fine", "island", "trap").map(Place::named).forEach(problem::place);
    problem.distances(
        Matrix.of(new double[][] {{0, 1, X, X}, {1, 0, X, 1}, {1, 1, 0, 1}, {X, X, X, 0}}));

    assertThat(proofs(problem))
        .satisfiesExactly(
            reason -> assertThat(reason).contains("'island' can reach it"),
            reason -> assertThat(reason).contains("'trap' can get from it to its end"));
  }
}
