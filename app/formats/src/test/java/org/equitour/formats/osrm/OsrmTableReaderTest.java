package org.equitour.formats.osrm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.equitour.api.InputException;
import org.equitour.api.model.Matrix;
import org.equitour.api.model.Place;
import org.equitour.api.model.Problem;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.api.model.StandardRule;
import org.equitour.api.model.Travel;
import org.equitour.api.model.Workload;
import org.equitour.formats.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OsrmTableReaderTest {
  private static final String TIMES = "'durations': [[0, 190.5], [null, 0]]";
  private static final String A = "{'hint': 'x', 'distance': 11.1, 'location': [13.38, 52.5001]}";
  private static final String B = "{'name': '', 'distance': 0, 'location': [13.38, 52.51]}";

  private final ProblemBuilder berlin =
      Problem.builder()
          .place("a", 52.5, 13.38)
          .place("b", 52.51, 13.38)
          .distanceRule(StandardRule.HAVERSINE);
  private List<String> warnings = List.of();

  private Travel read(ProblemBuilder problem, String members) {
    String json = "{" + members.replace("@T", TIMES).replace("@A", A).replace("@B", B) + "}";
    Text text = Text.of(json.replace('\'', '"'));
    new OsrmTableReader().read(text, problem);
    warnings = text.warnings();
    return problem.build().travel();
  }

  @Test
  void readsBothTablesWithTheirHoles() {
    Travel travel =
        read(
            berlin,
            "'code': 'Ok', 'distances': [[0, 1300], [null, 0]], 'destinations': [@A, @B], @T, 'sources': [@A, @B]");
    assertThat(List.of(travel.distance(0, 1), travel.duration(0, 1), travel.distance(1, 0)))
        .containsExactly(1300.0, 190.5, Matrix.MISSING);
    assertThat(travel.geographic()).isTrue();
    assertThat(warnings).isEmpty();
  }

  @Test
  void withTimesAloneDistancesComeFromCoordinatesOrAreTheTimes() {
    assertThat(read(berlin, "@T").distance(0, 1)).isCloseTo(1112, within(1.0));
    ProblemBuilder bare = Problem.builder().place(Place.named("a")).place(Place.named("b"));
    assertThat(read(bare, "@T, 'sources': [@B, @A]").distance(0, 1)).isEqualTo(190.5);
  }

  @Test
  void withDistancesAloneTimesAreUnknown() {
    assertThat(read(berlin, "'distances': [[0, 1300], [1200, 0]]").timed()).isFalse();
  }

  @Test
  void leavesOutANegativeCostAndSaysSo() {
    Travel travel = read(berlin, "'distances': [[-0.1, 1300], [-8.7, 0]]");
    assertThat(travel.distance(1, 0)).isEqualTo(Matrix.MISSING);
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("not used: 1, such as from 'b' to 'a'");
  }

  @Test
  void warnsOfEstimatesAndOfPlacesFarFromARoad() {
    String far = "{'distance': 2224, 'location': [13.38, 52.53]}";
    read(berlin, "@T, 'fallback_speed_cells': [[0, 1]], 'sources': [@A, " + far + "]");
    assertThat(warnings).hasSize(2);
    assertThat(warnings.get(0)).contains("over 1 km", "'b'").doesNotContain("'a'");
    assertThat(warnings.get(1)).contains("no road for 1 of the arcs");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'message': 'Too many table coordinates', 'code': 'TooBig' | answered 'TooBig' ('Too many table coordinates'); start osrm-routed with a higher --max-table-size
          'code': 'NoSegment' | lie on the server's map
          'code': 'InvalidQuery', @T | correct the request
          'code': 'Ok', 'routes': [], 'waypoints': [] | /table/v1
          'durations': [[0, 5]], 'sources': [@A] | 2 places need as many rows, not 1; ask OSRM for all the places in their order, as lon,lat, without sources= or destinations=
          'durations': [[0], [5]] | at durations[0], 2 places need as many entries, not 1
          'distances': [[0, 5]], 'sources': [@A] | at sources, 2 places need as many waypoints, not 1
          @T, 'sources': [@A, @B], 'destinations': [@B, @A] | sources[0] and destinations[0] are different points
          @T, 'sources': [@B, @A] | waypoint 0 was asked for at least 1112 m from its place, 'a'
          @T, 'sources': [@A, {'distance': 40, 'location': [52.51, 13.38]}] | from its place, 'b'
          @T, 'sources': [@A, {}] | at sources[1], the waypoint has no "location"
          'durations': [[0, '5'], [5, 0]] | durations[0][1] is the text '5'
          """)
  void namesWhatIsWrong(String members, String message) {
    ProblemBuilder problem = berlin.workload(Workload.DURATION);
    assertThatThrownBy(() -> read(problem, members))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
