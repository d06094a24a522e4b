package org.equitour.crossovers.arcs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.equitour.api.InputException;
import org.equitour.api.search.Run;
import org.equitour.api.tour.TourListener;
import org.equitour.api.tour.TourSearch;
import org.equitour.api.tour.Tsp;
import org.equitour.crossovers.Parts;
import org.equitour.fixtures.RandomTsps;
import org.equitour.toolkit.tour.Tours;
import org.junit.jupiter.api.Test;

class ArcInsertionTest {
  @Property(tries = 200, seed = "1")
  void aMoveGainsWhatItPredictsAtTheFirstPlaceThatGains(
      @ForAll long seed, @ForAll boolean symmetric) {
    SplittableRandom random = new SplittableRandom(seed);
    Tsp tsp = RandomTsps.any(seed, 3 + random.nextInt(20), symmetric);
    int[] start = Tours.random(tsp, random);
    LinkedTour tour = new LinkedTour(tsp, start);
    for (int move = 0; move < 10; move++) {
      int[] before = tour.cities();
      IntArrayList order = new IntArrayList(before);
      Collections.rotate(order, random.nextInt(before.length));
      int skipped = 1 + random.nextInt(before.length - 2);
      tour.insert(order.getInt(0), order.getInt(skipped + 1));
      Parts.assertTour(tsp, tour.cities());
      assertThat(tsp.length(tour.cities()))
          .isEqualTo(tsp.length(start) - tour.gain())
          .isEqualTo(firstGain(tsp, order, skipped));
    }
  }

  /** Returns the length after moving the cities that follow the first to each later place. */
  private static long firstGain(Tsp tsp, IntArrayList order, int skipped) {
    long length = tsp.length(order.toIntArray());
    for (int end = skipped + 2; end <= order.size(); end++) {
      IntArrayList moved = new IntArrayList(order);
      Collections.rotate(moved.subList(1, end), -skipped);
      if (tsp.length(moved.toIntArray()) < length) {
        return tsp.length(moved.toIntArray());
      }
    }
    return length;
  }

  @Property(tries = 100, seed = "2")
  void theSearchShortensAnyTourButOnlyFromTheGivenCities(
      @ForAll long seed, @ForAll boolean symmetric) {
    Run run = Parts.run(seed);
    Tsp tsp = RandomTsps.any(seed, 1 + run.random().nextInt(40), symmetric);
    int[] start = Tours.random(tsp, run.random());
    TourSearch.Prepared search = Parts.arcInsertion().prepare(tsp, run, TourListener.deaf());
    int[] tour = search.improve(start, run);
    Parts.assertTour(tsp, tour);
    assertThat(tsp.length(tour)).isLessThanOrEqualTo(tsp.length(start));
    assertThat(Parts.edges(tsp, search.improveAround(start, new int[0], run)))
        .isEqualTo(Parts.edges(tsp, start));
  }

  @Test
  void theRecursionFromAFewCitiesSpreadsOverARandomTour() {
    Tsp tsp = RandomTsps.matrix(1, 300, false, 1000);
    Run run = Parts.run(1);
    int[] start = Parts.inOrder(tsp);
    TourSearch.Prepared search = Parts.arcInsertion().prepare(tsp, run, TourListener.deaf());
    assertThat(tsp.length(search.improveAround(start, new int[] {0, 1}, run)))
        .isLessThan(tsp.length(start) / 5);
  }

  @Test
  void oddsMustBePositive() {
    assertThatThrownBy(() -> new ArcInsertion(new ArcInsertion.Settings(List.of(3, 0))))
        .isInstanceOf(InputException.class);
  }
}
