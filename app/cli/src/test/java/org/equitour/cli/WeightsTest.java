package org.equitour.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Weights on their way from each kind of input to each kind of output. */
class WeightsTest extends CommandTest {
  private static final String OPTIONS =
      " --vehicles 2 --objective weighted-min-max --matrix @costs.csv";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,lat,lon,Weight\ndepot,52,5,\nnear,52.1,5,3.5\nfar,52,5.2,\n",
        """
        {"format": 1, "places": [{"id": "depot", "lat": 52, "lon": 5},
          {"id": "near", "lat": 52.1, "lon": 5, "weight": 3.5}, {"id": "far", "lat": 52, "lon": 5.2}]}
        """,
        """
        {"type": "FeatureCollection", "features": [
          {"id": "depot", "geometry": {"type": "Point", "coordinates": [5, 52]}},
          {"id": "near", "geometry": {"type": "Point", "coordinates": [5, 52.1]}, "properties": {"weight": 3.5}},
          {"id": "far", "geometry": {"type": "Point", "coordinates": [5.2, 52]}}]}
        """
      })
  void everyReaderAndWriterCarriesThem(String stops) throws IOException {
    write("stops", stops);
    write("costs.csv", "0,5,10\n5,0,15\n10,15,0\n");

    Outcome solved =
        run("solve @stops --output @p.json --output @p.csv --output @p.geojson" + OPTIONS);

    assertThat(solved.err()).isEmpty();
    assertThat(solved.figure("Value")).isEqualTo("35");
    assertThat(Files.readString(folder.resolve("p.json"))).containsPattern("\"workload\": ?35");
    assertThat(Files.readString(folder.resolve("p.csv"))).contains(",weight,", ",3.5,");
    assertThat(Files.readString(folder.resolve("p.geojson"))).containsPattern("\"weight\": ?3.5");
    assertThat(run("evaluate @stops @p.geojson" + OPTIONS).figure("Value")).isEqualTo("35");
  }

  @Test
  void warnsIfThereAreNone() {
    Outcome outcome = solve(TRIO, "--vehicles 2 --objective weighted-min-max");

    assertThat(outcome.err()).contains("warning: no stop has a weight");
    assertThat(outcome.figure("Value")).isEqualTo("20");
  }
}
