package org.equitour.neighborhoods.tours;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.equitour.api.tour.Cities;
import org.equitour.api.tour.Tsp;
import org.equitour.fixtures.RandomTsps;
import org.equitour.toolkit.tour.Twins;
import org.equitour.toolkit.tour.Vicinity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Cities whose last one has copies. */
class CopiesTest {
  @ParameterizedTest
  @ValueSource(ints = {20, 2000})
  void copiesCostAsTheirOriginalAndOnlyTheFirstAreJoined(int size) {
    Cities plain = RandomTsps.uniform(1, size).cities();
    Tsp tsp = new Tsp(plain.withCopies(3, 1));
    int last = size - 1;
    assertThat(tsp.cities().points()).hasSize(size + 3);
    assertThat(tsp.cost(4, last + 3)).isEqualTo((long) (plain.distance(4, last) * tsp.scale()));
    assertThat(tsp.cost(last + 1, last)).isZero();
    assertThat(tsp.cost(last + 1, last + 2)).isEqualTo(tsp.missing());
    assertThat(tsp.cost(last + 3, last)).isEqualTo(tsp.missing());
    Tsp piece = new Tsp(tsp.cities().only(new int[] {0, 1, last + 2, last + 3}));
    assertThat(piece.cities().original(3)).isEqualTo(2);
    assertThat(piece.cost(2, 3)).isEqualTo(piece.missing());
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 30, 1000})
  void copiesCrowdNoListAndReachEnoughCities(int copies) {
    int stops = 3000;
    Cities cities = RandomTsps.uniform(2, stops + 1).cities().withCopies(copies - 1, 0);
    Vicinity vicinity = Vicinity.of(cities);
    Set<Integer> reached = new HashSet<>();
    for (int city = 0; city < cities.size(); city++) {
      int[] list = vicinity.around(city, 6, city % 2);
      assertThat(IntStream.of(list).distinct().count()).isEqualTo(list.length).isGreaterThan(4);
      assertThat(IntStream.of(list).filter(near -> near >= stops).count())
          .isLessThanOrEqualTo(city < stops ? 2 : 0);
      if (city >= stops) {
        IntStream.of(list).forEach(reached::add);
      }
    }
    assertThat(reached.size()).isGreaterThanOrEqualTo(2 * copies);
  }

  @Test
  void twinsOfCopiesAreCopies() {
    Cities directed = RandomTsps.matrix(3, 40, false, 1000).cities().withCopies(29, 0);
    Cities doubled = new Twins(new Tsp(directed)).doubled().cities();
    Vicinity vicinity = Vicinity.of(doubled);
    for (int twin = 0; twin < 78; twin++) {
      int[] list = vicinity.around(twin, 10, 0);
      assertThat(list).hasSize(10);
      assertThat(IntStream.of(list).filter(near -> near >= 78).count()).isLessThanOrEqualTo(2);
    }
  }
}
