package org.equitour.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import org.equitour.api.InputException;
import org.equitour.api.io.RoadFile;
import org.equitour.api.model.Point;
import org.equitour.api.model.Problem;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.engine.Equitour;
import org.equitour.fixtures.StreetMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Plans on a one-way ring of 1,000 by 200 m, with all places on its south side. */
class RoadsTest extends CommandTest {
  private static final String ROADS = " --roads @ring.osm.pbf --road-cache @cache";
  private static final String STOPS =
      "id,lat,lon\n" + row("depot", 100, 0) + row("far", 700, 10) + row("near", 400, -10);

  private static String row(String id, double east, double north) {
    Point point = StreetMap.point(east, north);
    return String.format(Locale.ROOT, "%s,%.7f,%.7f\n", id, point.x(), point.y());
  }

  @BeforeEach
  void writeMap() {
    new StreetMap()
        .way("highway=residential,oneway=yes", 0, 0, 1000, 0, 1000, 200, 0, 200, 0, 0)
        .write(folder.resolve("ring.osm.pbf"));
  }

  private static void assertValue(Outcome outcome, double expected) {
    assertThat(outcome.err()).isEmpty();
    assertThat(Double.parseDouble(outcome.figure("Value"))).isCloseTo(expected, within(0.5));
  }

  @Test
  void aCarGoesRoundTheRingAndEvaluateAgreesFromTheCache() {
    Outcome solved = solve(STOPS, "--output @plan.json" + ROADS);

    assertValue(solved, 2400 / (30 / 3.6));
    assertThat(solved.routes()).contains("depot > near > far > depot");
    assertThat(solved.figure("Distance")).isEqualTo("by car on the roads of ring.osm.pbf");
    assertThat(solved.figure("Map data")).contains("OpenStreetMap");
    assertThat(folder.resolve("cache")).isDirectoryContaining("glob:**.roads");
    assertThat(run("evaluate @stops.csv @plan.json" + ROADS).routes()).isEqualTo(solved.routes());
  }

  @Test
  void onlyAGivenTimeLimitCoversTheRoads() {
    write("stops.csv", STOPS);
    started = started.minusSeconds(3600);

    run("solve @stops.csv --time-limit 1m" + ROADS).assertFailed(4, "ring.osm.pbf", "ran out");
    run("bound @stops.csv --time-limit 1m" + ROADS).assertFailed(4, "ring.osm.pbf", "ran out");
    assertThat(run("solve @stops.csv" + ROADS).figure("Run")).matches("\\d{1,3}\\..*");
  }

  @Test
  void aDeadlineEndsTheWaitForWorkThatIgnoresIt() {
    CompletableFuture<Boolean> never = new CompletableFuture<>();
    Deadline soon = new Deadline(Instant.now().plusMillis(50));

    assertThatThrownBy(() -> soon.run(never::join, "late")).isInstanceOf(Deadline.Missed.class);
    never.complete(true);
  }

  @Test
  void aWalkerTurnsBack() {
    String options = "--profile foot --workload distance --roads @ring.osm.pbf --road-cache none";
    assertValue(solve(STOPS, options), 1200);
  }

  @Test
  void aSpeedReplacesTheRoadsTimesAndKeepsTheirDistances() {
    assertValue(solve(STOPS, "--speed 7.2km/h --workload duration" + ROADS), 2400 / 2.0);
  }

  @Test
  void aSpeedAloneTimesStraightLinesAndWarnsOfAMissingUnit() {
    String pair = "id,lat,lon\n" + row("depot", 0, 0) + row("stop", 0, 1000);

    assertValue(solve(pair, "--speed 36km/h"), 200);
    assertThat(solve(pair, "--speed 36").err()).contains("--speed 36 is taken as metres a second");
  }

  @Test
  void stopsThatTheRoadsCannotServeAreExplained() {
    solve(TRIO, ROADS).assertFailed(2, "stops.csv", "columns lat and lon");
    solve(STOPS + row("hut", 500, 900), ROADS).assertFailed(2, "ring.osm.pbf", "500 m of 'hut'");
    solve(STOPS.replace("lat,lon", "lon,lat"), ROADS).assertFailed(2, "'depot'", "swapped");

    Outcome reached = solve(STOPS + row("hut", 500, 900), "--profile car:reach=2000" + ROADS);
    assertThat(reached.status()).isZero();
    assertThat(reached.err()).contains("'hut' (700 m)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --profile foot                             | --profile has no effect
          --road-cache none                          | --road-cache has no effect
          --roads @ring.osm.pbf --profile bicycel    | did you mean 'bicycle'
          --roads @ring.osm.pbf --matrix @stops.csv  | --roads and --matrix both
          --roads @ring.osm.pbf --distance haversine | --roads and --distance both
          --roads @stops.csv                         | stops.csv: this is not road data
          --roads @gone.osm.pbf                      | gone.osm.pbf: there is no such file
          """)
  void faultyOptionsAreRefused(String options, String words) {
    solve(STOPS, options).assertFailed(2, words);
  }

  @Test
  void theLibraryGivesLinesAlongTheRoadsAndNeedsDegrees() {
    System.setProperty("slf4j.internal.verbosity", "ERROR");
    Equitour engine = Equitour.create();
    RoadFile map = RoadFile.at(folder.resolve("ring.osm.pbf")).uncached();
    ProblemBuilder builder =
        Problem.builder().place(StreetMap.place("a", 100, 0)).place(StreetMap.place("b", 700, 0));

    Problem problem = engine.readRoads(map, "bicycle", builder).build();

    assertThat(StreetMap.length(problem.travel().line(1, 0))).isCloseTo(1800, within(0.5));
    assertThatThrownBy(() -> engine.readRoads(map, "car", builder.place("grid", 4000, 100)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("'grid' has no latitude and longitude");
  }
}
