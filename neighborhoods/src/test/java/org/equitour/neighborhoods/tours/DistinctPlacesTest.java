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
import org.equitour.toolkit.tour.Tours;
import org.junit.jupiter.api.Test;

class DistinctPlacesTest {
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
          new DistinctPlaces(new DistinctPlaces.Settings(sampling, 2))
              .prepare(tsp, run, TourListener.deaf())
              .improve(Tours.random(tsp, run.random()), run);
      assertThat(sizes).singleElement().matches(size -> size <= 6);
      assertThat(tour).containsExactlyInAnyOrder(IntStream.range(0, tsp.size()).toArray());
      assertThat(Tours.holdsFixedEdges(tsp, tour)).isTrue();
      assertThat(tsp.length(tour)).isEqualTo(SubsetProgramme.shortest(tsp));
    }
  }

  @Test
  void aFewCitiesAtOnePlaceStayApart() {
    Point here = new Point(0, 0);
    Point there = new Point(1, 0);
    Tsp tsp = new Tsp(Cities.at(List.of(here, there, here, there, here), StandardRule.EUCLIDEAN));
    Places places = new Places(tsp, 3);
    assertThat(places.cities(new int[] {1, 0, 2})).containsExactly(1, 0, 4, 2, 3);
  }

  @Test
  void aPlaceThatATourMustPassTwiceIsNotMerged() {
    // Cities 0, 1 and 2 share the only place that leads to the others.
    Cities star =
        Cities.of(
            5,
            true,
            (a, b) -> a > 2 && b > 2 ? Double.POSITIVE_INFINITY : Math.max(a, b) > 2 ? 1 : 0);
    assertThat(new Places(new Tsp(star), 2).count()).isEqualTo(5);
  }
}
