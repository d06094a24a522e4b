package org.equitour.neighborhoods.partition;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.equitour.api.tour.Tsp;
import org.equitour.fixtures.RandomTsps;
import org.equitour.toolkit.tour.Tours;
import org.junit.jupiter.api.Test;

class PartitionTest {
  @Property(seed = "1", tries = 50)
  void cellsHoldEveryCityOnce(@ForAll @IntRange(min = 1, max = 200) int size, @ForAll long seed) {
    Tsp tsp = RandomTsps.uniform(seed, size);
    SplittableRandom random = new SplittableRandom(seed);
    for (List<int[]> cells :
        List.of(
            Cells.ofPoints(tsp.cities().points(), 8, random),
            Cells.ofTour(Tours.random(tsp, random), 8, random))) {
      cells.forEach(cell -> assertThat(cell).isSorted().hasSizeLessThanOrEqualTo(8));
      assertThat(cells.stream().flatMapToInt(IntStream::of).sorted().toArray())
          .isEqualTo(IntStream.range(0, size).toArray());
    }
  }

  private static double distance(Tsp tsp, int[] tour) {
    return tsp.length(tour) / tsp.scale();
  }

  @Property(seed = "2", tries = 200)
  void anyTourOfACellChangesTheWholeByAsMuch(@ForAll long seed) {
    Tsp tsp = RandomTsps.matrix(seed, 20, true, 1000);
    SplittableRandom random = new SplittableRandom(seed);
    int[] tour = Tours.random(tsp, random);
    int[] cell = IntStream.range(0, random.nextInt(3, 21)).toArray();
    Subproblem part = new Subproblem(tsp, cell, Tours.positions(tour));
    int[] solution = Tours.random(part.tsp(), random);
    int[] changed = part.transplant(solution, tour).orElseThrow();
    assertThat(changed).doesNotHaveDuplicates();
    assertThat(distance(tsp, changed) - distance(tsp, tour))
        .isEqualTo(distance(part.tsp(), solution) - distance(part.tsp(), part.start()));
  }

  @Test
  void cellsThatWereSolvedAtOnceEitherFitTogetherOrAreRefused() {
    int[] outcomes = new int[2];
    for (int seed = 0; seed < 100; seed++) {
      Tsp tsp = RandomTsps.matrix(seed, 20, true, 1000);
      SplittableRandom random = new SplittableRandom(seed);
      int[] start = Tours.random(tsp, random);
      Optional<int[]> tour = Optional.of(start);
      for (int first : new int[] {0, 10}) {
        int[] cell = IntStream.range(first, first + 10).toArray();
        Subproblem part = new Subproblem(tsp, cell, Tours.positions(start));
        tour = part.transplant(Tours.random(part.tsp(), random), tour.orElseThrow());
      }
      tour.ifPresent(cities -> assertThat(cities).hasSize(20).doesNotHaveDuplicates());
      outcomes[tour.isPresent() ? 1 : 0]++;
    }
    assertThat(outcomes).doesNotContain(0);
  }
}
