package org.equitour.formats.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.equitour.api.model.Point;
import org.equitour.formats.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CoordinatesTest {
  private static final String TOWN =
      "id,lat,lon\na,52.10,5.07\nb,52.09,5.12\nc,52.08,5.14\nd,52.12,5.03\n";

  private static Point point(String header, String cells) {
    Text text = Text.of(("id!" + header + "\na!" + cells).replace('!', '\t'));
    return new StopTableReader().read(text).places().get(0).point();
  }

  private static List<String> warnings(String table) {
    Text text = Text.of(table);
    new StopTableReader().read(text);
    return text.warnings();
  }

  /** 33° 51′ 54″ is 33.865°, and 70° 39′ 36″ is 70.66°. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          lat!lon # -33,865!−70,66
          lat!lon # 33.865° S!70.66W
          Breitengrad!Längengrad # S33.865!w 70.66
          lat!lon # 33°51'54"S!70°39'36"W
          lat!lon # -33° 51′ 54″!-70:39:36
          lat!lon # S 33° 51.9'!W 070 39,6
          Coordinates # -33.865, -70.66
          Lat/Lng # (-33.865,-70.66)
          GPS # -33,865, -70,66
          GPS # 33°51'54.0"S 70°39'36.0"W
          GPS # S 33° 51.9' W 70° 39.6'
          lon,lat # -70.66 -33.865
          WKT # POINT (-70.66 -33.865)
          """)
  void readsTheSamePointHoweverWritten(String header, String cells) {
    Point point = point(header, cells);
    assertThat(point.x()).isCloseTo(-33.865, within(1e-12));
    assertThat(point.y()).isCloseTo(-70.66, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(strings = {"-33 S", "33°61'", "33.5°30'", "33 51", "N 33 S", "33.865.000", "91 N"})
  void refusesWhatIsNoLatitude(String cell) {
    assertThatThrownBy(() -> point("lat!lon", cell + "!100"))
        .hasMessageContaining("lat is '" + cell);
  }

  @Test
  void refusesAPairThatCanBeCutInTwoWays() {
    assertThatThrownBy(() -> point("GPS", "33,8,70")).hasMessageContaining("'33,8,70'");
  }

  @Test
  void namesAStopThatIsFarFromTheOthers() {
    assertThat(warnings(TOWN + "e,0,0\n"))
        .containsExactly("'e' on line 6 lies about 5812 km from the others; check its coordinates");
    assertThat(warnings(TOWN + "e,5.1,52.1\n"))
        .singleElement()
        .asString()
        .contains("'e' on line 6", "swapped");
    assertThat(warnings("id,x,y\na,0,0\nb,1,1\nc,2,0\nd,1000,1\n"))
        .containsExactly("'d' on line 5 lies far from the others; check its coordinates");
  }

  @Test
  void aDepotOutOfTownAndASecondTownAreUsual() {
    assertThat(warnings(TOWN + "e,52.37,4.90\n")).isEmpty();
    assertThat(warnings(TOWN + "e,48.85,2.35\nf,48.86,2.36\ng,48.84,2.33\n")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "Amsterdam, 52.37, 4.90",
    "London, 51.51, -0.13",
    "Paris, 48.86, 2.35",
    "Berlin, 52.52, 13.40",
    "Stockholm, 59.33, 18.07",
    "New York, 40.71, -74.01",
    "Delhi, 28.61, 77.21",
    "São Paulo, -23.55, -46.63",
    "Johannesburg, -26.20, 28.05"
  })
  void noticesWhenAllAreSwapped(String city, double lat, double lon) {
    String row = "\n" + city + "," + lat + "," + lon;
    assertThat(warnings("id,lat,lon" + row)).isEmpty();
    assertThat(warnings("id,lon,lat" + row)).singleElement().asString().contains("swapped");
  }

  @ParameterizedTest
  @CsvSource({
    "Mogadishu, 2.04, 45.34",
    "Mombasa, -4.04, 39.67",
    "Victoria, -4.62, 55.45",
    "Malé, 4.18, 73.51",
    "Salalah, 17.02, 54.09",
    "Ushuaia, -54.80, -68.30",
    "Tromsø, 69.65, 18.96"
  })
  void townsBesideTheOpenSeaAreNotDoubted(String city, double lat, double lon) {
    assertThat(warnings("id,lat,lon\n" + city + "," + lat + "," + lon)).isEmpty();
  }
}
