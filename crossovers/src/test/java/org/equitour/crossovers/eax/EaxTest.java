package org.equitour.crossovers.eax;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.equitour.api.search.Run;
import org.equitour.api.tour.TourCrossover;
import org.equitour.api.tour.TourListener;
import org.equitour.api.tour.TourSearch;
import org.equitour.api.tour.Tsp;
import org.equitour.crossovers.Parts;
import org.equitour.crossovers.population.Child;
import org.equitour.crossovers.tours.EdgeBreeder;
import org.equitour.crossovers.tours.Tour;
import org.equitour.fixtures.RandomTsps;
import org.equitour.toolkit.tour.Tours;
import org.junit.jupiter.api.Test;

class EaxTest {
  @Property(tries = 300, seed = "1")
  void bothTiersGiveToursOfAnyProblem(
      @ForAll long seed, @ForAll Eax.Rule rule, @ForAll boolean symmetric) {
    Run run = Parts.run(seed);
    Tsp tsp = RandomTsps.any(seed, 1 + run.random().nextInt(40), symmetric);
    TourCrossover.Breeder breeder = new Eax(Parts.eaxSettings(rule)).prepare(tsp, run).get();
    // Local optima share short paths, which random tours seldom do.
    TourSearch.Prepared descent =
        seed % 2 == 0
            ? Parts.twoOpt().prepare(tsp, run, TourListener.deaf())
            : (tour, part) -> tour;
    Tour first = Tour.of(tsp, descent.improve(Tours.random(tsp, run.random()), run));
    Tour second = Tour.of(tsp, descent.improve(Tours.random(tsp, run.random()), run));
    Set<Long> edges = Parts.edges(tsp, first.cities());
    Parts.assertTour(tsp, breeder.cross(first.cities(), second.cities(), run.random()));
    assertThat(Parts.edges(tsp, breeder.cross(first.cities(), first.cities(), run.random())))
        .isEqualTo(edges);
    if (breeder instanceof EdgeBreeder quick) {
      List<Child<Tour>> children = quick.gains(first, second, 4, run);
      assertThat(quick.gains(first, first, 4, run)).isEmpty();
      assertThat(children).hasSizeLessThanOrEqualTo(4);
      for (Child<Tour> child : children) {
        Tour built = child.member().get();
        Parts.assertTour(tsp, built.cities());
        assertThat(built.length()).isEqualTo(tsp.length(built.cities()));
        assertThat(child.gain()).isPositive().isEqualTo((double) (first.length() - built.length()));
        Parts.assertChange(child.change().get(), edges, Parts.edges(tsp, built.cities()));
      }
    }
  }

  @Test
  void onlyTheSingleRuleOffersACopyOfTheSecondParent() {
    Tsp tsp = RandomTsps.uniform(1, 30);
    Run run = Parts.run(1);
    int[] good =
        Parts.twoOpt().prepare(tsp, run, TourListener.deaf()).improve(Parts.inOrder(tsp), run);
    int[] bad = good.clone();
    IntArrays.reverse(bad, 5, 20);
    for (Eax.Rule rule : List.of(Eax.Rule.SINGLE, Eax.Rule.BLOCK2)) {
      EdgeBreeder breeder = (EdgeBreeder) new Eax(Parts.eaxSettings(rule)).prepare(tsp, run).get();
      assertThat(breeder.gains(Tour.of(tsp, bad), Tour.of(tsp, good), 30, run))
          .hasSize(rule == Eax.Rule.SINGLE ? 1 : 0);
    }
  }

  @Property(tries = 100, seed = "2")
  void theTwoOptDescentLeavesNoReversalThatGains(@ForAll long seed) {
    Run run = Parts.run(seed);
    Tsp tsp = RandomTsps.any(seed, 1 + run.random().nextInt(30), true);
    int[] start = Tours.random(tsp, run.random());
    int[] tour = Parts.twoOpt().prepare(tsp, run, TourListener.deaf()).improve(start, run);
    Parts.assertTour(tsp, tour);
    long least = tsp.length(start);
    for (int from = 0; from < tour.length; from++) {
      for (int to = from; to <= tour.length; to++) {
        int[] other = tour.clone();
        IntArrays.reverse(other, from, to);
        least = Math.min(least, tsp.length(other));
      }
    }
    // Candidates hold no missing arc, so an invalid tour may have gains left.
    assertThat(tsp.length(tour)).isLessThanOrEqualTo(tsp.length(start));
    assertThat(tsp.length(tour) == least || tsp.length(tour) >= tsp.missing()).isTrue();
  }

  @Property(tries = 60, seed = "3")
  void underAsymmetricCostsItLeavesNoSwapOfTwoPathsThatGains(@ForAll long seed) {
    Run run = Parts.run(seed);
    Tsp tsp = RandomTsps.matrix(seed, 3 + run.random().nextInt(15), false, 1000);
    int[] start = Tours.random(tsp, run.random());
    int[] tour = Parts.twoOpt().prepare(tsp, run, TourListener.deaf()).improve(start, run);
    Parts.assertTour(tsp, tour);
    long least = tsp.length(start);
    for (int from = 0; from < tour.length; from++) {
      for (int middle = from; middle < tour.length; middle++) {
        for (int to = middle; to <= tour.length; to++) {
          int[] other = tour.clone();
          System.arraycopy(tour, middle, other, from, to - middle);
          System.arraycopy(tour, from, other, from + to - middle, middle - from);
          least = Math.min(least, tsp.length(other));
        }
      }
    }
    assertThat(tsp.length(tour)).isEqualTo(least);
  }
}
