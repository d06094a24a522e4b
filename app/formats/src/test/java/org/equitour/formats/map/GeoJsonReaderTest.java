package org.equitour.formats.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.equitour.api.InputException;
import org.equitour.api.model.Place;
import org.equitour.api.model.Point;
import org.equitour.api.model.Problem;
import org.equitour.formats.Text;
import org.equitour.formats.problem.JsonProblemReader;
import org.equitour.formats.table.StopTableReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** JSON is written here with single quotes, and @ stands for a feature's point. */
class GeoJsonReaderTest {
  private static Text text(String json) {
    String point = "'geometry': {'type': 'Point', 'coordinates': [5, 52]}";
    return Text.of(json.replace("@", point).replace('\'', '"').replace('~', '\n'));
  }

  private static Text collection(String features) {
    return text("{'type': 'FeatureCollection', 'features': [" + features + "]}");
  }

  private static Problem read(Text text) {
    assertThat(new GeoJsonReader().recognises(text)).isTrue();
    assertThat(new JsonProblemReader().recognises(text)).isFalse();
    return new GeoJsonReader().read(text).build();
  }

  private static List<String> ids(String features) {
    return read(collection(features)).places().stream().map(Place::id).toList();
  }

  @Test
  void givesTheSameProblemAsTheTable() {
    Text points =
        text(
            """
            {'features': [
              {'properties': {'Name': 'depot', 'Phone': null}, 'type': 'Feature',
               'geometry': {'coordinates': [5.0764, 52.1021, 3.5], 'type': 'Point'}},
              {'geometry': {'coordinates': [[5.121, 52.091]], 'type': 'MultiPoint'},
               'properties': {'Service (min)': 5, 'Name': '007', 'qty': 1.125, 'Phone': '030, "1"',
                 'vehicles': ['1', 2], 'due time': '14:30', 'Crates': 3, 'Latitude': 1, 'LNG': 2}}],
             'crs': {'type': 'name', 'properties': {'name': 'urn:ogc:def:crs:OGC:1.3:CRS84'}},
             'type': 'FeatureCollection'}
            """
                .replace("\"", "\\\""));
    Text table =
        Text.of(
            """
            id,lat,lon,Phone,service,demand,vehicles,latest,Crates
            depot,52.1021,5.0764,,,,,,
            007,52.091,5.121,"030, ""1""\",300,1.125,1;2,52200,3
            """);
    Problem problem = new GeoJsonReader().read(points).vehicles(2).build();
    Problem expected = new StopTableReader().read(table).vehicles(2).build();
    assertThat(problem.places()).isEqualTo(expected.places());
    assertThat(problem.places().get(1).point()).isEqualTo(new Point(52.091, 5.121));
    assertThat(problem.variants()).containsExactly("time-windows");
    assertThat(problem.travel().geographic()).isTrue();
  }

  @Test
  void anyValueBecomesANote() {
    String properties =
        "{'a': true, 'b': {'c': [1, 'x'], 'd': null}, 'e': '=1+1\\r\\n<b>', 'x': 7}";
    assertThat(read(collection("{@, 'properties': " + properties + "}")).places().get(0).notes())
        .containsExactly(
            entry("a", "true"),
            entry("b", "c: 1; x; d:"),
            entry("e", "=1+1\n<b>"),
            entry("x", "7"));
  }

  @Test
  void anIdComesFromThePropertyThenTheFeatureThenTheNameThenThePosition() {
    assertThat(ids("{@, 'id': 1, 'properties': {'name': 'n', 'ID': 'p'}}")).containsExactly("p");
    assertThat(ids("{@, 'id': 9, 'properties': {'name': 'n'}}")).containsExactly("9");
    assertThat(ids("{@, 'id': 9, 'properties': {'name': 'n'}}, {@, 'properties': {'name': 'm'}}"))
        .containsExactly("n", "m");
    assertThat(ids("{@, 'properties': null}, {@, 'properties': []}")).containsExactly("1", "2");
  }

  @Test
  void aWarningNamesTheFeature() {
    Text text =
        collection("{@},".repeat(5) + "{'geometry': {'type': 'Point', 'coordinates': [52, 5]}}");
    read(text);
    assertThat(text.warnings()).anySatisfy(w -> assertThat(w).contains("features[5]", "swapped"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          `` | at features, the list is empty
          {@},~{'geometry': null} | line 2: at features[1], the feature has no geometry
          {'geometry': {'coordinates': [[1, 2]], 'type': 'LineString'}} | features[0].geometry.type is the text 'LineString'; give a Point
          {'geometry': {'type': 'MultiPoint', 'coordinates': [[1, 2], [3, 4]]}} | a place is one point
          {'geometry': {'type': 'Point'}} | the coordinates are missing
          {'geometry': {'type': 'Point', 'coordinates': [5]}} | at features[0].geometry.coordinates, the latitude is missing
          {'geometry': {'type': 'Point', 'coordinates': [136000, 455000]}} | coordinates[0] is '136000'; give a longitude in degrees
          {'geometry': {'type': 'Point', 'coordinates': [35, 139]}} | as in [longitude, latitude]
          {@, 'properties': [1]} | the properties have no names
          {@, 'id': 'a', 'properties': {'n': 'b\\nc'}},~~{@, 'id': 'b', 'properties': {'demand': 'x'}} | line 3: at features[1], for 'b', demand is 'x'
          {@, 'id': 'a'}, {@, 'id': 'b'}, {@, 'id': 'b'} | at features[2], the id 'b' is a duplicate of features[1]
          {@, 'properties': {'demand': 1, 'qty': 2}} | in: among the properties
          """)
  void namesWhatIsWrong(String features, String message) {
    assertThatThrownBy(() -> read(collection(features)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void refusesOtherGeoJson() {
    assertThatThrownBy(() -> read(text("{'type': 'Feature', @}")))
        .hasMessageContaining("there are no \"features\"");
    assertThatThrownBy(
            () -> read(text("{'crs': {'properties': {'name': 'EPSG:3857'}}, 'features': [{@}]}")))
        .hasMessageContaining("export them in WGS 84");
  }

  @Test
  void keepsItsLimits() {
    String wide =
        IntStream.rangeClosed(0, 2000)
            .mapToObj(name -> "'p" + name + "': 0")
            .collect(Collectors.joining(",", "{@, 'properties': {", "}}"));
    assertThatThrownBy(() -> read(collection(wide)))
        .hasMessageContainingAll("properties.p2000", "2000 different properties");
    assertThatThrownBy(() -> read(collection(wide + ",{}".repeat(199_999))))
        .hasMessageContainingAll("properties.p100,", "20000000");
    assertThatThrownBy(
            () -> read(collection("{@, 'properties': {'p': [" + "1,".repeat(50_000) + "1]}}")))
        .hasMessageContaining("over 100000 characters");
  }
}
