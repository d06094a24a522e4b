package org.equitour.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** JSON problems, OSRM replies and map files, from the command line. */
class ExchangeTest extends CommandTest {
  private static final String EXAMPLE = "../../examples/deliveries.json";

  @Test
  void theExampleIsSolvedAndItsMapScoresTheSame() {
    Outcome solved =
        run("solve " + EXAMPLE + " --iterations 3000 --output @p.geojson --output @p.gpx");
    assertThat(solved.status()).as(solved.err()).isZero();
    assertThat(solved.err()).doesNotContain("warning");
    assertThat(run("evaluate " + EXAMPLE + " @p.geojson").routes()).isEqualTo(solved.routes());
    assertThat(folder.resolve("p.gpx")).content().contains("<name>cargo-bike</name>");
  }

  @Test
  void anIdWithAnEscapedAccentMatchesItselfInAPlan() {
    write(
        "stops.geojson",
        """
        {"type": "FeatureCollection", "features": [
          {"id": "d", "geometry": {"type": "Point", "coordinates": [5, 52]}},
          {"id": "cafe\\u0301", "geometry": {"type": "Point", "coordinates": [5.1, 52]}}]}
        """);
    assertThat(run("solve @stops.geojson --iterations 10 --output @p.json").status()).isZero();
    assertThat(run("evaluate @stops.geojson @p.json").routes()).contains("d > café > d");
  }

  @Test
  void aMapOfAPlaneIsRefusedBeforeTheSearch() {
    Outcome outcome = solve(TRIO, "--output @p.json --output @p.gpx");
    outcome.assertFailed(2, "p.gpx", "GPX needs latitudes and longitudes");
    assertThat(outcome.out()).isEmpty();
    assertThat(folder.resolve("p.json")).doesNotExist();
  }

  @Test
  void aHoleInAReplyDecidesTheDirection() {
    write("osrm.json", "{\"code\":\"Ok\",\"durations\":[[0,null,7],[9,0,1],[1,8,0]]}");
    Outcome outcome = solve("id\nd\na\nb\n", "--matrix @osrm.json --output -");
    assertThat(outcome.out())
        .containsIgnoringWhitespaces("\"stops\": [\"b\", \"a\"]", "\"duration\": 24.0");
  }
}
