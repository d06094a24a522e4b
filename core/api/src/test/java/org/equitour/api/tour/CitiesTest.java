package org.equitour.api.tour;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.equitour.api.model.Point;
import org.equitour.api.model.StandardRule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CitiesTest {
  private static final List<Point> POINTS =
      List.of(new Point(0, 0), new Point(3, 4), new Point(10.3, -7.9), new Point(3, 4));

  @ParameterizedTest
  @EnumSource(StandardRule.class)
  void distancesAreThoseOfTheRule(StandardRule rule) {
    Cities cities = Cities.at(POINTS, rule);
    for (int a = 0; a < POINTS.size(); a++) {
      assertThat(cities.points().get(a)).isEqualTo(rule.embed(POINTS.get(a)));
      for (int b = 0; b < POINTS.size(); b++) {
        assertThat(cities.distance(a, b)).isEqualTo(rule.between(POINTS.get(a), POINTS.get(b)));
      }
    }
  }

  @Test
  void aHubIsFreeToReachAndHasNoPoint() {
    Cities cities = Cities.at(POINTS, StandardRule.EUCLIDEAN).withHub();
    assertThat(cities.size()).isEqualTo(5);
    assertThat(cities.points()).hasSize(4);
    assertThat(List.of(cities.distance(2, 4), cities.distance(4, 2), cities.distance(0, 1)))
        .containsExactly(0.0, 0.0, 5.0);

    Cities some = cities.only(new int[] {1, 2, 4});
    assertThat(some.points()).isEqualTo(POINTS.subList(1, 3));
    assertThat(some.distance(0, 1)).isEqualTo(cities.distance(1, 2));
    assertThat(some.distance(1, 2)).isZero();
  }

  @Test
  void someCitiesOfAMatrixKeepTheirDirections() {
    int[] kept = {2, 5};
    Cities some = Cities.of(6, false, (from, to) -> 10 * from + to).only(kept);
    kept[0] = 0;
    assertThat(some.symmetric()).isFalse();
    assertThat(some.rule()).isEmpty();
    assertThat(List.of(some.distance(0, 1), some.distance(1, 0), some.distance(1, 1)))
        .containsExactly(25.0, 52.0, 0.0);
  }
}
