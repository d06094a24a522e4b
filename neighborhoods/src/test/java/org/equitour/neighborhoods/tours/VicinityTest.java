package org.equitour.neighborhoods.tours;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.equitour.api.model.Point;
import org.equitour.api.model.StandardRule;
import org.equitour.api.tour.Cities;
import org.equitour.fixtures.RandomTsps;
import org.equitour.toolkit.tour.Vicinity;
import org.junit.jupiter.api.Test;

class VicinityTest {
  private static double[] distances(Cities cities, int city, IntStream others) {
    return others
        .mapToDouble(to -> Math.min(cities.distance(city, to), cities.distance(to, city)))
        .toArray();
  }

  @Test
  void listsHoldTheNearestUsableCitiesInOrder() {
    for (int seed = 0; seed < 150; seed++) {
      Cities cities = RandomTsps.any(seed, 1 + seed % 16, seed % 3 > 0).cities();
      Vicinity vicinity = Vicinity.of(cities);
      int count = 1 + seed % 7;
      for (int city = 0; city < cities.size(); city++) {
        int owner = city;
        IntStream others = IntStream.range(0, cities.size()).filter(other -> other != owner);
        double[] nearest =
            Arrays.stream(distances(cities, city, others))
                .filter(Double::isFinite)
                .sorted()
                .limit(count)
                .toArray();
        int[] plain = vicinity.around(city, count, 0);
        int[] spread = vicinity.around(city, count, 1 + seed % 2);
        assertThat(distances(cities, city, IntStream.of(plain)))
            .as("seed %d", seed)
            .isEqualTo(nearest);
        assertThat(distances(cities, city, IntStream.of(spread)))
            .isSorted()
            .doesNotContain(Double.POSITIVE_INFINITY)
            .hasSizeGreaterThanOrEqualTo(nearest.length);
        assertThat(plain).doesNotHaveDuplicates().doesNotContain(city);
        assertThat(spread).doesNotHaveDuplicates().doesNotContain(city);
      }
    }
  }

  @Test
  void directionsReachPastACrowdWithOrWithoutCoordinates() {
    List<Point> points = new ArrayList<>(List.of(new Point(0, 0), new Point(-100, -100)));
    IntStream.range(1, 10).forEach(i -> points.add(new Point(i, i)));
    Cities located = Cities.at(points, StandardRule.EUCLIDEAN);
    for (Cities cities : List.of(located, Cities.of(points.size(), true, located::distance))) {
      assertThat(Vicinity.of(cities).around(0, 3, 0)).containsExactly(2, 3, 4);
      assertThat(Vicinity.of(cities).around(0, 3, 1)).containsExactly(2, 3, 1);
    }
  }
}
