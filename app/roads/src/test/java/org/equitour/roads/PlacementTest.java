package org.equitour.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.equitour.fixtures.StreetMap.place;

import org.equitour.api.InputException;
import org.equitour.api.io.RoadFile;
import org.equitour.api.model.Place;
import org.equitour.api.model.Travel;
import org.equitour.fixtures.StreetMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlacementTest extends RoadTest {
  private static final Place DEPOT = place("depot", 100, 200);
  private static final Place SHOP = place("shop", 900, 200);

  /**
   * The block, a yard 100 m north of it, an island far off, and a one-way street with no way back.
   */
  private RoadFile map() {
    return file(
        block()
            .way(STREET, 400, 300, 600, 300)
            .way(STREET, 0, 5000, 1000, 5000)
            .way(STREET + ",oneway=yes", 1000, 0, 3000, 0));
  }

  private void assertRefused(Place third, String... words) {
    assertThatThrownBy(() -> travel(map(), Mode.CAR, DEPOT, SHOP, third))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(words)
        .hasMessageContaining("map.osm.pbf")
        .hasMessageNotContaining("'shop'");
  }

  @Test
  void aStopFarFromAnyRoadIsNamedWithTheLikelyCause() {
    assertRefused(place("hut", 500, 2000), "within 500 m of 'hut'", "car:reach=2000");
    assertRefused(Place.at("abroad", 48, 2), "'abroad'", "latitudes 45.000 to 45.045");
    assertRefused(Place.at("turned", 7.001, 45.001), "'turned'", "swapped");
  }

  @Test
  void aStopOnACutOffPieceIsNamed() {
    assertRefused(place("island", 500, 5000), "of 'island' are cut off");
    assertRefused(place("trap", 2500, 0), "of 'trap' are cut off");
  }

  @Test
  void aStopBesideACutOffYardIsServedFromTheStreetWithAWarning() {
    Travel travel = travel(map(), Mode.CAR, place("yard", 500, 295), DEPOT);

    assertThat(travel.distance(0, 1)).isCloseTo(400, within(0.5));
    assertThat(warnings).singleElement().asString().contains("cut off", "'yard' (95 m)");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"highway=motorway,oneway=no", STREET + ",tunnel=yes", STREET + ",bridge=yes"})
  void aRoadWhereNobodyStopsIsTravelledButServesNoPlace(String tags) {
    RoadFile map =
        file(
            new StreetMap()
                .way(STREET, 0, 0, 0, 100, 500, 100)
                .way(tags, 0, 0, 1000, 0)
                .way(STREET, 1000, 0, 1000, 200));

    Travel travel = travel(map, Mode.CAR, place("house", 400, 5), place("shop", 1000, 200));

    assertThat(travel.distance(0, 1)).isCloseTo(400 + 100 + 1000 + 200, within(0.5));
  }

  @Test
  void aLongerReachServesAFarStopWithAWarning() {
    reach = 2000;
    Travel travel = travel(map(), Mode.CAR, DEPOT, place("hut", 500, -1500));

    assertThat(travel.distance(0, 1)).isCloseTo(800, within(0.5));
    assertThat(warnings).singleElement().asString().contains("not counted", "'hut' (1500 m)");
  }

  @Test
  void stopsThatAllLieOnASmallerPieceAreServedThere() {
    Travel travel = travel(map(), Mode.CAR, place("a", 420, 300), place("b", 570, 300));

    assertThat(travel.distance(1, 0)).isCloseTo(150, within(0.5));
    assertThat(warnings).isEmpty();
  }
}
