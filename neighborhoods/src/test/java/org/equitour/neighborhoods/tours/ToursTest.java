package org.equitour.neighborhoods.tours;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.equitour.api.tour.Cities;
import org.equitour.api.tour.Tsp;
import org.equitour.fixtures.RandomTsps;
import org.equitour.toolkit.Shuffle;
import org.equitour.toolkit.tour.Tours;
import org.junit.jupiter.api.Test;

class ToursTest {
  @Test
  void positionsAndSuccessorsDescribeTheTour() {
    int[] tour = {2, 0, 3, 1};
    assertThat(Tours.positions(tour)).containsExactly(1, 3, 0, 2);
    assertThat(Tours.successors(tour)).containsExactly(3, 2, 0, 1);
    assertThat(Tours.following(Tours.successors(tour))).containsExactly(0, 3, 1, 2);
    assertThat(Tours.following(Tours.successors(new int[1]))).containsExactly(0);
  }

  @Test
  void aTieGoesToTheFirstTour() {
    Tsp line = new Tsp(Cities.of(4, true, (a, b) -> Math.abs(a - b)));
    int[] straight = {0, 1, 2, 3};
    assertThat(Tours.shorter(line, straight, new int[] {0, 1, 3, 2})).isSameAs(straight);
    assertThat(Tours.shorter(line, new int[] {0, 2, 1, 3}, straight)).isSameAs(straight);
  }

  @Test
  void aMendedTourHoldsAllFixedEdges() {
    int mended = 0;
    for (int seed = 0; seed < 400; seed++) {
      Tsp tsp = RandomTsps.any(seed, 3 + seed % 12, seed % 5 < 3);
      int[] given = Shuffle.permutation(tsp.size(), new SplittableRandom(seed));
      int[] tour = Tours.withFixedEdges(tsp, given);
      assertThat(IntStream.of(tour).sorted().toArray())
          .isEqualTo(IntStream.range(0, tsp.size()).toArray());
      assertThat(lacking(tsp, tour)).isZero();
      assertThat(Tours.holdsFixedEdges(tsp, given))
          .isEqualTo(lacking(tsp, given) == 0)
          .isEqualTo(tour == given);
      mended += tour == given ? 0 : 1;
    }
    assertThat(mended).isGreaterThan(30);
  }

  @Test
  void aCycleOfFixedEdgesIsOpenedUnlessItIsTheTour() {
    for (boolean symmetric : new boolean[] {true, false}) {
      Cities cities = Cities.of(5, symmetric, (a, b) -> 1);
      Tsp whole = new Tsp(cities, 0, 2, 4, 1, 3, 0, 2, 4, 1, 3);
      assertThat(lacking(whole, Tours.random(whole, new SplittableRandom(1)))).isZero();
      Tsp part = new Tsp(cities, 0, 2, 2, 4, 4, 0);
      int[] tour = Tours.random(part, new SplittableRandom(1));
      assertThat(tour).containsExactlyInAnyOrder(0, 1, 2, 3, 4);
      assertThat(lacking(part, tour)).isOne();
    }
  }

  private static long lacking(Tsp tsp, int[] tour) {
    return tsp.fixedEnds().length / 2
        - IntStream.range(0, tour.length)
            .filter(i -> tsp.fixed(tour[i], tour[(i + 1) % tour.length]))
            .count();
  }
}
