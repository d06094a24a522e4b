package org.equitour.neighborhoods.croes;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.equitour.api.tour.Cities;
import org.equitour.api.tour.Tsp;
import org.equitour.fixtures.RandomTsps;
import org.equitour.toolkit.MaxHeap;
import org.equitour.toolkit.tour.Meter;
import org.equitour.toolkit.tour.Tours;
import org.junit.jupiter.api.Test;

class StagesTest {
  @Property(seed = "1", tries = 100)
  void theAssignmentIsThatOfAPassOverAllSortedArcs(
      @ForAll @IntRange(min = 3, max = 40) int size,
      @ForAll boolean symmetric,
      @ForAll boolean ties,
      @ForAll long seed) {
    Tsp tsp = RandomTsps.matrix(seed, size, symmetric, ties ? 3 : 1000);
    int[] expected = new int[size];
    Arrays.fill(expected, Tsp.NONE);
    boolean[] entered = new boolean[size];
    List<Integer> arcs = new ArrayList<>(IntStream.range(0, size * size).boxed().toList());
    arcs.sort(Comparator.comparingLong(arc -> tsp.cost(arc / size, arc % size)));
    for (int arc : arcs) {
      int from = arc / size;
      int to = arc % size;
      if (from != to && expected[from] == Tsp.NONE && !entered[to] && expected[to] != from) {
        expected[from] = to;
        entered[to] = true;
      }
    }
    int[] cities = IntStream.range(0, size).toArray();
    int[] next = new TrialSolution(tsp, cities, Meter.endless()).assign();
    assertThat(IntStream.of(next).sorted().toArray()).isEqualTo(cities);
    assertThat(IntStream.of(cities).filter(c -> expected[c] != Tsp.NONE && expected[c] != next[c]))
        .isEmpty();
  }

  @Test
  void patchingDropsTheDearestArcOfEachCycle() {
    // Of 0 > 1 > 2 > 0 and 3 > 4 > 5 > 3, the arcs from 1 and from 5 are the dearest.
    Tsp tsp = new Tsp(Cities.of(6, false, (from, to) -> from % 4 == 1 ? 9 : 1));
    TrialSolution trial = new TrialSolution(tsp, new int[] {0, 1, 2, 3, 4, 5}, Meter.endless());
    assertThat(trial.patch(new int[] {1, 2, 0, 4, 5, 3})).containsExactly(0, 1, 3, 4, 5, 2);
  }

  @Property(seed = "2", tries = 150)
  void theListHoldsJustTheImprovingReversalsAndARoundGainsWhatItSays(
      @ForAll @IntRange(min = 3, max = 22) int size, @ForAll boolean symmetric, @ForAll long seed) {
    Tsp tsp = RandomTsps.any(seed, size, symmetric);
    int[] tour = Tours.random(tsp, new SplittableRandom(seed));
    Inversions inversions = new Inversions(tsp, Meter.endless());
    Map<Integer, Long> improving;
    do {
      improving = improvingReversals(tsp, tour);
      Map<Integer, Long> listed = new HashMap<>();
      for (MaxHeap heap = inversions.list(tour); !heap.isEmpty(); heap.poll()) {
        listed.put(heap.item(), heap.key());
      }
      assertThat(listed).isEqualTo(improving);
      long before = tsp.length(tour);
      assertThat(inversions.round(tour))
          .isEqualTo(before - tsp.length(tour))
          .isGreaterThanOrEqualTo(listed.values().stream().max(Long::compare).orElse(0L));
    } while (!improving.isEmpty());
  }

  private static Map<Integer, Long> improvingReversals(Tsp tsp, int[] tour) {
    int size = tour.length;
    Map<Integer, Long> gains = new HashMap<>();
    for (int cut = 0; cut < size; cut++) {
      for (int count = 2; count < (tsp.symmetric() ? size - cut : size); count++) {
        int first = cut + 1;
        int[] other = IntStream.range(0, size).map(i -> tour[(first + i) % size]).toArray();
        IntArrays.reverse(other, 0, count);
        long gain = tsp.length(tour) - tsp.length(other);
        if (gain > 0 && Tours.holdsFixedEdges(tsp, other)) {
          gains.put(cut * size + count, gain);
        }
      }
    }
    return gains;
  }

  @Property(seed = "3", tries = 100)
  void constantsChangeAllToursAlikeAndNoDiscardedArcIsOnAShorterOne(
      @ForAll @IntRange(min = 4, max = 7) int size,
      @ForAll boolean symmetric,
      @ForAll @IntRange(min = 1, max = 2) int wantedDegree,
      @ForAll long seed) {
    int degree = symmetric ? wantedDegree : 1;
    Cities cities = RandomTsps.matrix(seed, size, symmetric, 30).cities();
    long[] costs = new long[size * size];
    Arrays.setAll(
        costs, e -> e % (size + 1) == 0 ? -1 : (long) cities.distance(e / size, e % size));
    ReducedMatrix matrix = new ReducedMatrix(costs, size, degree);
    assertThat(new Transformations(matrix, Meter.endless(), tour -> 0).reduce(new int[0], 1000))
        .isTrue();
    List<int[]> tours = new ArrayList<>();
    permute(IntStream.range(0, size).toArray(), 1, tours);
    long[] lengths = tours.stream().mapToLong(tour -> length(cities::distance, tour)).toArray();
    long limit = Arrays.stream(lengths).min().orElseThrow() + Math.floorMod(seed, 8);
    int[][] eligible = Elimination.eligible(matrix, degree * limit, Meter.endless());
    long constants = lengths[0] - length(matrix::reduced, tours.get(0));
    for (int i = 0; i < lengths.length; i++) {
      assertThat(lengths[i] - length(matrix::reduced, tours.get(i))).isEqualTo(constants);
      assertThat(degree * lengths[i]).isGreaterThanOrEqualTo(matrix.bound());
      int[] next = Tours.successors(tours.get(i));
      for (int city = 0; city < size && lengths[i] <= limit; city++) {
        assertThat(eligible[city]).contains(next[city]);
      }
    }
  }

  @Test
  void mostArcsOfARandomMatrixAreDiscarded() {
    Tsp tsp = RandomTsps.matrix(1, 50, false, 1000);
    long[] costs = new long[2500];
    Arrays.setAll(costs, e -> e % 51 == 0 ? -1 : tsp.cost(e / 50, e % 50));
    ReducedMatrix matrix = new ReducedMatrix(costs, 50, 1);
    new Transformations(matrix, Meter.endless(), tour -> 0).reduce(new int[0], tsp.missing());
    int[][] eligible = Elimination.eligible(matrix, matrix.bound() * 21 / 20, Meter.endless());
    assertThat(Arrays.stream(eligible).mapToInt(row -> row.length).sum()).isBetween(50, 400);
  }

  private static long length(Cities.Distances distances, int[] tour) {
    int[] next = Tours.successors(tour);
    return (long) IntStream.of(tour).mapToDouble(c -> distances.between(c, next[c])).sum();
  }

  private static void permute(int[] tour, int placed, List<int[]> all) {
    if (placed == tour.length) {
      all.add(tour);
    }
    for (int i = placed; i < tour.length; i++) {
      int[] other = tour.clone();
      IntArrays.swap(other, placed, i);
      permute(other, placed + 1, all);
    }
  }
}
