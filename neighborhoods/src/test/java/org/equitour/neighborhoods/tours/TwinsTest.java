package org.equitour.neighborhoods.tours;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.equitour.api.search.Run;
import org.equitour.api.tour.TourCrossover;
import org.equitour.api.tour.TourListener;
import org.equitour.api.tour.TourSearch;
import org.equitour.api.tour.Tsp;
import org.equitour.fixtures.RandomTsps;
import org.equitour.fixtures.SubsetProgramme;
import org.equitour.fixtures.WorkRun;
import org.equitour.toolkit.Shuffle;
import org.equitour.toolkit.tour.Tours;
import org.equitour.toolkit.tour.Twins;
import org.junit.jupiter.api.Test;

class TwinsTest {
  private static double optimum(Tsp tsp) {
    long length = SubsetProgramme.shortest(tsp);
    return length < tsp.missing() ? length / tsp.scale() : Double.POSITIVE_INFINITY;
  }

  /** Returns the same cycle from another index, forwards or backwards. */
  private static int[] turned(int[] tour, int from, int step) {
    return IntStream.range(0, tour.length)
        .map(i -> tour[Math.floorMod(from + step * i, tour.length)])
        .toArray();
  }

  @Test
  void bothProblemsHaveTheSameOptimum() {
    for (int seed = 0; seed < 124; seed++) {
      Tsp tsp = RandomTsps.any(seed, seed < 120 ? 1 + seed % 6 : 7 + seed % 2, false);
      assertThat(optimum(new Twins(tsp).doubled())).as("seed %d", seed).isEqualTo(optimum(tsp));
    }
  }

  @Test
  void aDoubledTourIsMergedFromAnyStartInEitherDirection() {
    for (int seed = 0; seed < 60; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Tsp tsp = RandomTsps.any(seed, 1 + seed % 7, false);
      Twins twins = new Twins(tsp);
      int[] tour = Tours.random(tsp, random);
      int[] doubled = Twins.split(tour);
      assertThat(Tours.holdsFixedEdges(twins.doubled(), doubled)).isTrue();
      for (int i = 0; i < 2 * doubled.length; i++) {
        int[] merged = twins.merge(turned(doubled, i / 2, i % 2 == 0 ? 1 : -1));
        assertThat(Tours.successors(merged)).isEqualTo(Tours.successors(tour));
      }
      int[] salvaged = twins.merge(Shuffle.permutation(doubled.length, random));
      assertThat(salvaged).containsExactlyInAnyOrder(tour);
      assertThat(Tours.holdsFixedEdges(tsp, salvaged)).isTrue();
    }
  }

  @Test
  void aSearchSeesTwinsAndItsCallerCities() {
    Tsp tsp = RandomTsps.matrix(1, 4, false, 1000);
    int[] one = {0, 1, 2, 3};
    int[] other = {0, 3, 2, 1};
    int[] good = Tours.shorter(tsp, one, other);
    int[] bad = good == one ? other : one;
    List<Object> heard = new ArrayList<>();
    TourListener listener =
        new TourListener() {
          @Override
          public void found(int[] tour, Run run) {
            heard.add(tour);
          }

          @Override
          public void proved(double distance, Run run) {
            heard.add(distance);
          }
        };
    Run run = new WorkRun(1, 1);
    TourSearch.Prepared search = Twins.prepare(finding(good), tsp, run, listener);
    assertThat(search.improve(bad, run)).isEqualTo(good);
    assertThat(heard).containsExactly(good, 5.0);
    assertThat(search.improveAround(bad, new int[] {1}, run)).isEqualTo(good);
    assertThat(Twins.prepare(finding(bad), tsp, run, listener).improve(good, run)).isSameAs(good);
  }

  private static TourSearch finding(int[] tour) {
    return (doubled, first, listener) ->
        (start, run) -> {
          assertThat(doubled.symmetric()).isTrue();
          assertThat(start).hasSize(2 * tour.length);
          listener.found(Twins.split(tour), run);
          listener.proved(5, run);
          return Twins.split(tour);
        };
  }

  @Test
  void aChildOfTwinsKeepsItsDirection() {
    TourCrossover mirror = (doubled, run) -> () -> (first, second, random) -> turned(second, 0, -1);
    int[] second = {2, 0, 3, 1};
    int[] child =
        Twins.prepare(mirror, RandomTsps.matrix(1, 4, false, 1000), new WorkRun(1, 1))
            .get()
            .cross(new int[] {0, 1, 2, 3}, second, new SplittableRandom(1));
    assertThat(Tours.successors(child)).isEqualTo(Tours.successors(second));
  }
}
