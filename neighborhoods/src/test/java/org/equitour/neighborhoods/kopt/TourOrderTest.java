package org.equitour.neighborhoods.kopt;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.equitour.toolkit.Shuffle;
import org.equitour.toolkit.tour.Tours;

class TourOrderTest {
  @Property(seed = "1", tries = 150)
  void reversalsAgreeWithAPlainList(
      @ForAll @IntRange(min = 3, max = 120) int size, @ForAll boolean twoLevel, @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    TourOrder order = twoLevel ? new TwoLevelOrder(size) : new ArrayOrder(size);
    int[] tour = Shuffle.permutation(size, random);
    order.load(tour);
    for (int step = 0; step < 60; step++) {
      List<Integer> plain = new ArrayList<>(IntStream.of(tour).boxed().toList());
      Collections.rotate(plain, random.nextInt(size));
      int last = random.nextInt(random.nextBoolean() ? size : 3);
      order.reverse(plain.get(0), plain.get(last));
      Collections.reverse(plain.subList(0, last + 1));
      tour = Tours.positions(IntStream.range(0, size).map(order::position).toArray());
      // Equal edges mean equal answers to what lies between what, in one direction or the other.
      assertThat(
              Rewiring.edges(tour)
                  .equals(Rewiring.edges(plain.stream().mapToInt(c -> c).toArray())))
          .isTrue();
    }
  }

  @Property(seed = "2", tries = 100)
  void anyFeasibleExchangeGivesItsEdgesAndIsUndone(
      @ForAll @IntRange(min = 2, max = 12) int k, @ForAll boolean twoLevel, @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int[] start = Shuffle.permutation(k + 1 + random.nextInt(40), random);
    Workshop shop = Rewiring.shop(start, twoLevel);
    WorkingTour tour = shop.tour;
    long hash = tour.hash();
    for (int step = 0; step < 30; step++) {
      Rewiring.randomMove(shop, k, random);
      int[] before = tour.toArray();
      List<List<Integer>> wanted = Rewiring.after(before, shop.move);
      assertThat(shop.segments.cut(shop.move)).isEqualTo(Rewiring.cycles(wanted));
      if (shop.segments.cycles() == 1) {
        long mark = tour.mark();
        shop.applyMove();
        assertHolds(shop, wanted);
        if (random.nextInt(3) == 0) {
          tour.undo(mark);
          assertHolds(shop, List.copyOf(Rewiring.edges(before)));
        }
      }
    }
    tour.undo(0);
    assertHolds(shop, List.copyOf(Rewiring.edges(start)));
    assertThat(tour.hash()).isEqualTo(hash);
  }

  private static void assertHolds(Workshop shop, List<List<Integer>> edges) {
    int[] cities = shop.tour.toArray();
    assertThat(Rewiring.edges(cities).containsAll(edges)).isTrue();
    assertThat(shop.tour.length()).isEqualTo(shop.tsp.length(cities));
    int[] next = new int[cities.length];
    Arrays.setAll(next, city -> shop.tour.mate(shop.tour.forward(city)));
    assertThat(next).isEqualTo(Tours.successors(cities));
  }
}
