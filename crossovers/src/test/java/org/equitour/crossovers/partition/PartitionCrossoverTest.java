package org.equitour.crossovers.partition;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.equitour.api.tour.Cities;
import org.equitour.api.tour.Tsp;
import org.equitour.fixtures.RandomTsps;
import org.equitour.fixtures.SubsetProgramme;
import org.equitour.toolkit.tour.Twins;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds for every partition crossover, against enumeration. */
class PartitionCrossoverTest {
  private static final int MOST_ENUMERATED = 7;

  static List<PartitionCrossover> crossovers() {
    return List.of(
        new Gpx2(new Gpx2.Settings(5, 1000)),
        new Gpx2(new Gpx2.Settings(1, 1)),
        new Gpx(),
        new Ipt());
  }

  @ParameterizedTest
  @MethodSource("crossovers")
  void everyChoiceIsATourAndTheChildIsTheBest(PartitionCrossover crossover) {
    int divided = 0;
    for (int seed = 0; seed < 400; seed++) {
      Parents parents = Parents.random(seed, 60);
      Partition partition = crossover.partition(parents.tsp(), parents.first(), parents.second());
      int k = partition.components();
      if (k > 0 && k <= MOST_ENUMERATED) {
        long[] lengths = lengthsOfAllChoices(parents, partition);
        assertThat(parents.tsp().length(parents.child(crossover)))
            .as("seed %d", seed)
            .isEqualTo(Arrays.stream(lengths).min().orElseThrow());
        long sum = parents.tsp().length(parents.first()) + parents.tsp().length(parents.second());
        for (int choice = 0; choice < lengths.length; choice++) {
          assertThat(lengths[choice] + lengths[lengths.length - 1 - choice]).isEqualTo(sum);
        }
        divided += k > 1 ? 1 : 0;
      }
    }
    assertThat(divided).isGreaterThan(40);
  }

  private static long[] lengthsOfAllChoices(Parents parents, Partition partition) {
    int[] cities = IntStream.range(0, parents.tsp().size()).toArray();
    long[] lengths = new long[1 << partition.components()];
    Set<Set<Integer>> distinct = new HashSet<>();
    for (int choice = 0; choice < lengths.length; choice++) {
      boolean[] second = new boolean[partition.components()];
      for (int i = 0; i < second.length; i++) {
        second[i] = (choice >> i & 1) == 1;
      }
      int[] child = partition.child(second);
      assertThat(IntStream.of(child).sorted().toArray()).isEqualTo(cities);
      lengths[choice] = parents.tsp().length(child);
      distinct.add(parents.edges(child));
    }
    assertThat(distinct)
        .hasSize(lengths.length)
        .contains(parents.edges(parents.first()), parents.edges(parents.second()));
    return lengths;
  }

  @ParameterizedTest
  @MethodSource("crossovers")
  void theChildHasAllCommonEdgesAndNoNewOnes(PartitionCrossover crossover) {
    for (int seed = 0; seed < 150; seed++) {
      Parents parents = Parents.random(seed, seed % 10 == 0 ? 400 : 40);
      int[] child = parents.child(crossover);
      Set<Integer> common = new HashSet<>(parents.edges(parents.first()));
      Set<Integer> union = new HashSet<>(common);
      common.retainAll(parents.edges(parents.second()));
      union.addAll(parents.edges(parents.second()));
      assertThat(IntStream.of(child).distinct().count()).isEqualTo(parents.tsp().size());
      assertThat(parents.edges(child).containsAll(common)).as("seed %d", seed).isTrue();
      assertThat(union.containsAll(parents.edges(child))).as("seed %d", seed).isTrue();
      assertThat(parents.tsp().length(child)).isLessThanOrEqualTo(parents.shorterLength());
    }
  }

  @Test
  void noChildBeatsTheBestTourOfTheUnionGraph() {
    for (int seed = 0; seed < 60; seed++) {
      Tsp full = RandomTsps.matrix(seed, 4 + seed % 9, seed % 4 > 0, 100);
      Parents parents = Parents.of(full, new SplittableRandom(seed));
      Set<Integer> union = new HashSet<>(parents.edges(parents.first()));
      union.addAll(parents.edges(parents.second()));
      Cities.Distances within =
          (a, b) ->
              union.contains(parents.edge(a, b))
                  ? full.cities().distance(a, b)
                  : Double.POSITIVE_INFINITY;
      Tsp sparse = new Tsp(Cities.of(full.size(), full.symmetric(), within));
      long best = SubsetProgramme.shortest(sparse);
      for (PartitionCrossover crossover : crossovers()) {
        assertThat(sparse.length(parents.child(crossover))).isBetween(best, sparse.missing() - 1);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("crossovers")
  void equalParentsHaveNoComponentAndTiesGoToTheFirst(PartitionCrossover crossover) {
    Tsp flat = new Tsp(Cities.of(8, true, (a, b) -> 1));
    int[] first = {0, 1, 2, 3, 4, 5, 6, 7};
    assertThat(crossover.components(flat, first, new int[] {2, 1, 0, 7, 6, 5, 4, 3})).isZero();
    Parents tied = new Parents(flat, first, new int[] {0, 2, 1, 3, 4, 6, 5, 7});
    assertThat(crossover.components(flat, first, tied.second())).isEqualTo(2);
    assertThat(tied.child(crossover)).isEqualTo(first).isNotSameAs(first);
  }

  @ParameterizedTest
  @MethodSource("crossovers")
  void asymmetricToursAreCrossedAsTheirTwinsAre(PartitionCrossover crossover) {
    List<Integer> components = new ArrayList<>();
    for (int seed = 0; seed < 60; seed++) {
      Tsp tsp = RandomTsps.matrix(seed, 30, false, 1000);
      Parents parents = Parents.of(tsp, new SplittableRandom(seed));
      Twins twins = new Twins(tsp);
      Parents doubled =
          new Parents(twins.doubled(), Twins.split(parents.first()), Twins.split(parents.second()));
      components.add(crossover.components(tsp, parents.first(), parents.second()));
      assertThat(tsp.length(parents.child(crossover)))
          .as("seed %d", seed)
          .isEqualTo(tsp.length(twins.merge(doubled.child(crossover))));
    }
    assertThat(components).anyMatch(k -> k > 1);
  }
}
