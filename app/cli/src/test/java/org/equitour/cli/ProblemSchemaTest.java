package org.equitour.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.equitour.api.InputException;
import org.equitour.api.io.Source;
import org.equitour.api.model.DistanceRule;
import org.equitour.engine.Equitour;
import org.equitour.engine.Listing;
import org.equitour.formats.problem.JsonProblemReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An independent validator, given the problem file's schema, agrees with the reader. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ProblemSchemaTest extends CommandTest {
  private static final String PLACES = "'format': 1, 'places': [{'id': 'a'}, {'id': 'b'}]";

  /** Values of every type, and on both sides of each limit. */
  private static final String VALUES =
      """
      null|true|0|-1|1|2.0|2.5|90|91|-361|10001|3e9|1e15|2e15|1e-16|''|' '|'1'|'load'|'5m'|\
      '1h30m5.5s'|'30m1h'|'5 m'|'8:30'|'8:60'|'25:00:01'|'40km/h'|'9 mph'|'0.0m/s'|'40kmh'|[]|[1]|\
      ['v']|['v', 'v']|[null]|[['a', 'b']]|[['a']]|[['a', 'a']]|[{'id': 1}]|[{}]|{}|{'k': 1}|\
      {'k': 'stops'}|{'k': null}|{'k': 2e15}""";

  private record Text(String name, String text) implements Source {
    @Override
    public void warn(String message) {}
  }

  private final SchemaRegistry validators =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7);
  private final String text = Files.readString(Path.of("../../docs/problem.schema.json"));
  private final Schema schema = validators.getSchema(text, InputFormat.JSON);

  ProblemSchemaTest() throws IOException {}

  /** Returns the reader's complaint, or null. */
  private Throwable assertAgree(String quoted) {
    String json = quoted.replace('\'', '"');
    Throwable refusal = catchThrowable(() -> new JsonProblemReader().read(new Text("in", json)));
    if (refusal != null) {
      assertThat(refusal).as(json).isInstanceOf(InputException.class);
    }
    assertThat(schema.validate(json, InputFormat.JSON).isEmpty())
        .as("%s: %s", json, refusal)
        .isEqualTo(refusal == null);
    return refusal;
  }

  @Test
  void theSchemaIsASchemaAndTheExampleKeepsIt() throws IOException {
    Schema meta =
        validators.getSchema(SchemaLocation.of("http://json-schema.org/draft-07/schema#"));
    assertThat(meta.validate(text, InputFormat.JSON)).isEmpty();
    assertThat(assertAgree(Files.readString(Path.of("../../examples/deliveries.json")))).isNull();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'format': ?, 'places': [{'id': 1}]}",
        "{'format': 1, 'places': ?}",
        "{@, '$schema': ?}",
        "{@, 'comment': ?}",
        "{@, 'vehicles': ?}",
        "{@, 'vehicle_defaults': ?}",
        "{@, 'speed': ?}",
        "{@, 'distances': [[0, ?], [1, 0]]}",
        "{@, 'durations': [[0, 1], [?, 0]]}",
        "{@, 'fixed_edges': ?}",
        "{@, 'objective': ?}",
        "{@, 'workload': ?}",
        "{@, 'workload_under': ?}",
        "{@, 'variants': ?}",
        "{@, 'vehicles': [{'id': ?}]}",
        "{@, 'vehicles': [{'id': 1, 'min_stops': ?}]}",
        "{@, 'vehicles': [{'id': 1, 'capacity': ?}]}",
        "{@, 'vehicles': [{'id': 1, 'values': ?}]}",
        "{@, 'vehicle_defaults': {'max_stops': ?}}",
        "{@, 'vehicle_defaults': {'max_duration': ?}}",
        "#'id': ?",
        "#'id': 1, 'lat': ?, 'lon': 0",
        "#'id': 1, 'lat': 0, 'lon': ?",
        "#'id': 1, 'x': ?, 'y': 0, 'z': 0",
        "#'id': 1, 'service': ?",
        "#'id': 1, 'demand': ?",
        "#'id': 1, 'earliest': ?",
        "#'id': 1, 'latest': ?",
        "#'id': 1, 'vehicles': ?",
        "#'id': 1, 'values': ?",
        "#'id': 1, 'notes': ?"
      })
  void theyAgreeOnEveryValueOfAKey(String template) {
    String json = expand(template);
    List<Boolean> accepted =
        Stream.of(VALUES.split("\\|", -1))
            .map(value -> assertAgree(json.replace("?", value)) == null)
            .toList();
    assertThat(accepted).contains(true, false);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'places': [{'id': 1}]}",
        "{@, 'speed': 1, 'durations': [[0, 1], [1, 0]]}",
        "{@, 'distance_rule': 'att', 'distances': [[0, 1], [1, 0]]}",
        "{@, 'depot': null}",
        "{@, 'vehicles': [{'id': 1, 'end': null}]}",
        "#'id': 1, 'lat': 0",
        "#'id': 1, 'y': 0",
        "#'id': 1, 'lat': 0, 'lon': 0, 'z': 0",
        "#'id': 1, 'lat': 0, 'lon': 0, 'x': 0, 'y': 0"
      })
  void bothRefuse(String template) {
    assertThat(assertAgree(expand(template))).isNotNull();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/properties {@, '%': 1}",
        "/properties/vehicle_defaults/properties {@, 'vehicle_defaults': {'%': 1}}",
        "/definitions/vehicle/properties {@, 'vehicles': [{'id': 1, '%': 1}]}",
        "/definitions/place/properties #'id': 1, '%': 1"
      })
  void bothKnowTheSameKeys(String line) {
    String[] parts = line.split(" ", 2);
    String keys = String.join(", ", schema.getSchemaNode().at(parts[0]).propertyNames());
    assertThat(assertAgree(expand(parts[1])).getMessage().split("choose from |; put", -1)[1])
        .isEqualTo(keys);
  }

  @Test
  void aFileCanNameEveryDistanceRule() {
    Equitour engine = Equitour.create();
    List<Listing> rules =
        engine.catalog().stream().filter(at -> at.kind().equals("distance")).toList();
    assertThat(rules).isNotEmpty();
    for (Listing listed : rules) {
      DistanceRule rule = engine.distanceRule(listed.name());
      String point = rule.geographic() ? "'lat': 1, 'lon': 2" : "'x': 1, 'y': 2";
      String json = "{'format': 1, 'distance_rule': '%s', 'places': [{'id': 1, %s}]}";
      Path file = write("problem.json", json.formatted(listed.name(), point).replace('\'', '"'));
      assertThat(engine.read(file).build().travel().rule().orElseThrow())
          .extracting(DistanceRule::label)
          .isEqualTo(rule.label());
    }
  }

  /** A template that begins with # is the inside of a place, and @ stands for two places. */
  private static String expand(String template) {
    return template.startsWith("#")
        ? "{'format': 1, 'places': [{" + template.substring(1) + "}]}"
        : template.replace("@", PLACES);
  }
}
