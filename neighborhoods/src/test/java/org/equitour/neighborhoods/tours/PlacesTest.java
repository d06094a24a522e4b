package org.equitour.neighborhoods.tours;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.equitour.api.model.Point;
import org.equitour.api.model.StandardRule;
import org.equitour.api.search.Run;
import org.equitour.api.tour.Cities;
import org.equitour.api.tour.TourListener;
import org.equitour.api.tour.TourSearch;
import org.equitour.api.tour.Tsp;
import org.equitour.fixtures.SubsetProgramme;
import org.equitour.fixtures.WorkRun;
import org.equitour.toolkit.tour.Places;
import org.equitour.toolkit.tour.Tours;
import org.junit.jupiter.api.Test;

class PlacesTest {
  /** Returns ten cities at four places: as points, as a path, or with dearer arcs uphill. */
  private static Tsp crowded(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Point> places =
        IntStream.range(0, 4).mapToObj(i -> new Point(random.nextInt(99), 10 * i)).toList();
    List<Point> points = random.ints(10, 0, 4).mapToObj(places::get).toList();
    Cities cities = Cities.at(points, StandardRule.EUCLIDEAN);
    Cities.Distances hilly =
        (a, b) -> cities.distance(a, b) + Math.max(0, points.get(b).y() - points.get(a).y());
    return switch (seed % 3) {
      case 0 -> new Tsp(cities);
      case 1 -> new Tsp(cities.withHub(), 10, random.nextInt(10));
      default -> new Tsp(Cities.of(10, false, hilly), 2, 7);
    };
  }

  @Test
  void theBestTourOfThePlacesIsABestTourOfAllCities() {
    for (int seed = 0; seed < 30; seed++) {
      Tsp tsp = crowded(seed);
      List<Integer> sizes = new ArrayList<>();
      TourSearch sampling =
          (places, run, listener) -> {
            sizes.add(places.size());
            return (start, part) ->
                IntStream.range(0, 2000)
                    .mapToObj(i -> Tours.random(places, part.random()))
                    .reduce(start, (best, tour) -> Tours.shorter(places, best, tour));
          };
      Run run = new WorkRun(1000, seed);
      int[] tour =
          Places.prepare(sampling, tsp, run, TourListener.deaf())
              .improve(Tours.random(tsp, run.random()), run);
      assertThat(sizes).singleElement().matches(size -> size <= 6);
      assertThat(tour).containsExactlyInAnyOrder(IntStream.range(0, tsp.size()).toArray());
      assertThat(Tours.holdsFixedEdges(tsp, tour)).isTrue();
      assertThat(tsp.length(tour)).isEqualTo(SubsetProgramme.shortest(tsp));
    }
  }

  /** Returns how many cities the search is given. */
  private static int searched(Cities cities) {
    int[] size = new int[1];
    TourSearch spy =
        (places, run, listener) -> {
          size[0] = places.size();
          return (start, part) -> start;
        };
    Places.prepare(spy, new Tsp(cities), new WorkRun(1, 1), TourListener.deaf());
    return size[0];
  }

  private static Cities withCrowdOf(int crowd) {
    return Cities.at(
        IntStream.range(0, 300).mapToObj(i -> new Point(i < crowd ? 0 : i, 0)).toList(),
        StandardRule.EUCLIDEAN);
  }

  @Test
  void aFewCitiesAtOnePlaceStayApart() {
    assertThat(searched(withCrowdOf(3))).isEqualTo(300);
    assertThat(searched(withCrowdOf(4))).isEqualTo(297);
  }

  @Test
  void aPlaceThatATourShouldPassTwiceIsNotMerged() {
    // Cities 0, 1 and 2 share the only place that is near the others.
    for (double far : new double[] {9, Double.POSITIVE_INFINITY}) {
      Cities star =
          Cities.of(
              5,
              true,
              (a, b) -> a > 2 && b > 2 && a != b ? far : a == b || Math.max(a, b) <= 2 ? 0 : 1);
      assertThat(searched(star)).isEqualTo(5);
    }
  }
}
