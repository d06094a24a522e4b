package org.equitour.crossovers.eax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.equitour.api.model.Point;
import org.equitour.api.model.StandardRule;
import org.equitour.api.tour.Cities;
import org.equitour.api.tour.Tsp;
import org.equitour.crossovers.Parts;
import org.equitour.crossovers.population.EdgeChange;
import org.junit.jupiter.api.Test;

class IntermediateTest {
  @Property(tries = 100, seed = "1")
  void allCyclesGiveTheSecondParentAndUndoingThemTheFirst(@ForAll long seed) {
    Couple couple = new Couple(seed);
    couple.apply(IntStream.range(0, couple.cycles.count()));
    assertThat(couple.edges()).isEqualTo(couple.edges(couple.second));
    couple.tour.restore();
    assertThat(couple.edges()).isEqualTo(couple.edges(couple.first));
    assertThat(couple.tour.gain()).isZero();
  }

  @Property(tries = 100, seed = "2")
  void segmentsGiveTheSubtoursThatPlainTracingFinds(@ForAll long seed) {
    Couple couple = new Couple(seed);
    couple.applySome();
    couple.subtours.find();
    assertThat(couple.subtours.count()).isEqualTo(couple.components().size());
    for (Set<Integer> cities : couple.components()) {
      int[] names =
          cities.stream().mapToInt(c -> couple.subtours.at(couple.tour.position(c))).toArray();
      assertThat(names).containsOnly(names[0]);
      assertThat(couple.subtours.size(names[0])).isEqualTo(cities.size());
    }
  }

  @Property(tries = 150, seed = "3")
  void aJoinedChildIsATourWithTheStatedGainAndChange(@ForAll long seed) {
    Couple couple = new Couple(seed);
    // Without candidates, every join takes a fallback.
    Joiner joiner = joiner(couple, couple.random.nextInt(3));
    Set<Long> parent = couple.edges(couple.first);
    for (int child = 0; child < 3; child++) {
      couple.applySome();
      assertThat(joiner.join(false)).isTrue();
      int[] tour = couple.tour.blueprint().tour();
      Parts.assertTour(couple.tsp, tour);
      assertThat(couple.edges()).isEqualTo(couple.edges(tour));
      assertThat(couple.tour.gain())
          .isEqualTo(couple.tsp.length(couple.first) - couple.tsp.length(tour));
      Parts.assertChange(couple.tour.change(), parent, couple.edges(tour));
    }
    couple.tour.restore();
    assertThat(couple.edges()).isEqualTo(parent);
  }

  @Property(tries = 150, seed = "4")
  void twoSubtoursAreJoinedByTheCheapestOfAllExchanges(@ForAll long seed) {
    Couple couple = new Couple(seed);
    Joiner joiner = joiner(couple, couple.tsp.size());
    for (int cycle = 0; cycle < couple.cycles.count(); cycle++) {
      couple.apply(IntStream.of(cycle));
      if (couple.components().size() == 2) {
        long gain = couple.tour.gain() - cheapestExchange(couple);
        joiner.join(false);
        assertThat(couple.tour.gain()).isEqualTo(gain);
        couple.apply(IntStream.of(cycle));
        assertThat(joiner.join(true)).isEqualTo(gain > 0);
      }
    }
  }

  private static long cheapestExchange(Couple couple) {
    Set<Integer> inside = couple.components().get(0);
    Set<Long> edges = couple.edges();
    Tsp tsp = couple.tsp;
    long least = Long.MAX_VALUE;
    for (long one : edges) {
      for (long other : edges) {
        int a = EdgeChange.from(one);
        int b = EdgeChange.to(one);
        int c = EdgeChange.from(other);
        int d = EdgeChange.to(other);
        if (inside.contains(a) && !inside.contains(c)) {
          long added = tsp.cost(a, d) + tsp.cost(c, b);
          added = tsp.symmetric() ? Math.min(added, tsp.cost(a, c) + tsp.cost(b, d)) : added;
          least = Math.min(least, added - tsp.cost(a, b) - tsp.cost(c, d));
        }
      }
    }
    return least;
  }

  private static Joiner joiner(Couple couple, int count) {
    Tsp tsp = couple.tsp;
    int[][] lists = new int[tsp.size()][];
    Arrays.setAll(
        lists,
        city -> IntStream.range(0, tsp.size()).filter(c -> c != city).limit(count).toArray());
    return new Joiner(tsp, NearTable.eitherWay(tsp, lists), couple.tour, couple.subtours);
  }

  @Test
  void clustersOfOverFiftyCitiesAreJoinedAllTheSame() {
    List<Point> points =
        IntStream.range(0, 120).mapToObj(i -> new Point(i % 60, i < 60 ? 0 : 1e4, 0)).toList();
    Tsp tsp = new Tsp(Cities.at(points, StandardRule.EUCLIDEAN));
    Intermediate tour = new Intermediate(tsp);
    tour.load(IntStream.range(0, 120).toArray());
    tour.exchange(2 * 59 + 1, 0);
    Subtours subtours = new Subtours(tour, 120);
    subtours.find();
    assertThat(subtours.count()).isEqualTo(2);
    int[][] lists = Parts.nearest(10).choose(tsp, Parts.run(1)).lists();
    new Joiner(tsp, new NearTable(tsp, lists), tour, subtours).join(false);
    Parts.assertTour(tsp, tour.blueprint().tour());
    assertThat(tour.gain()).isPositive();
  }
}
