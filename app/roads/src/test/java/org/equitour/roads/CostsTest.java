package org.equitour.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.equitour.fixtures.StreetMap.place;
import static org.equitour.fixtures.StreetMap.point;

import java.util.List;
import org.equitour.api.io.RoadFile;
import org.equitour.api.model.Place;
import org.equitour.api.model.Point;
import org.equitour.api.model.StandardRule;
import org.equitour.api.model.Travel;
import org.equitour.fixtures.StreetMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CostsTest extends RoadTest {
  private static final Place[] ON_THE_ONE_WAY = {place("west", 200, -10), place("east", 700, 15)};

  @ParameterizedTest
  @CsvSource({"CAR, 30, 1900", "BICYCLE, 18, 1900", "FOOT, 5, 500"})
  void onlyWalkersGoAgainstAOneWayStreet(Mode mode, double kilometresAnHour, double back) {
    Travel travel = travel(file(block()), mode, ON_THE_ONE_WAY);

    assertThat(travel.distance(0, 1)).isCloseTo(500, within(0.5));
    assertThat(travel.distance(1, 0)).isCloseTo(back, within(0.5));
    assertThat(travel.duration(1, 0)).isCloseTo(3.6 * back / kilometresAnHour, within(0.5));
    assertThat(warnings).isEmpty();
  }

  @Test
  void theLineGoesFromEachPlaceToItsRoadAndRoundTheBlock() {
    List<Point> line = travel(file(block()), Mode.CAR, ON_THE_ONE_WAY).line(1, 0);

    double[] expected = {700, 15, 700, 0, 1000, 0, 1000, 200, 0, 200, 0, 0, 200, 0, 200, -10};
    assertThat(line).hasSize(expected.length / 2);
    for (int i = 0; i < line.size(); i++) {
      Point corner = point(expected[2 * i], expected[2 * i + 1]);
      assertThat(StandardRule.HAVERSINE.between(line.get(i), corner)).isLessThan(0.1);
    }
  }

  @Test
  void aPlaceAtAJunctionMayLeaveByAnyStreet() {
    Travel travel =
        travel(
            file(block()),
            Mode.CAR,
            place("corner", -5, -5),
            place("side", 0, 150),
            place("twin", 0, 150));

    assertThat(travel.distance(0, 1)).isCloseTo(150, within(0.5));
    assertThat(travel.distance(1, 0)).isCloseTo(150, within(0.5));
    assertThat(travel.duration(1, 2)).isZero();
  }

  @Test
  void eachModeTakesItsOwnFastestWay() {
    RoadFile map =
        file(
            new StreetMap()
                .way("highway=footway,bicycle=no", 0, 0, 1000, 0)
                .way(STREET, 0, 0, 0, 100, 1000, 100, 1000, 0)
                .way("highway=motorway,oneway=no", 0, 0, 0, -300, 1000, -300, 1000, 0));
    Place[] ends = {place("a", 0, 0), place("b", 1000, 0)};

    assertThat(travel(map, Mode.FOOT, ends).distance(0, 1)).isCloseTo(1000, within(0.5));
    assertThat(travel(map, Mode.BICYCLE, ends).distance(0, 1)).isCloseTo(1200, within(0.5));
    assertThat(travel(map, Mode.CAR, ends).distance(0, 1)).isCloseTo(1600, within(0.5));
  }
}
