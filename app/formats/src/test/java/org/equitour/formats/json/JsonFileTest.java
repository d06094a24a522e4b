package org.equitour.formats.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.equitour.api.InputException;
import org.equitour.api.io.Source;
import org.equitour.api.model.Problem;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.formats.Text;
import org.equitour.formats.osrm.OsrmTableReader;
import org.equitour.formats.plan.JsonPlanReader;
import org.equitour.formats.problem.JsonProblemReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonFileTest {
  private static ProblemBuilder pair() {
    return Problem.builder().place("a", 0, 0).place("b", 3, 4);
  }

  private static List<Consumer<Source>> readers() {
    return List.of(
        source -> new JsonProblemReader().read(source),
        source -> new OsrmTableReader().read(source, pair()),
        source -> new JsonPlanReader().read(source, pair().build()));
  }

  private static void assertAllRefuse(String text, String... words) {
    assertThat(JsonFile.isJson(Text.of(text))).isTrue();
    for (Consumer<Source> reader : readers()) {
      assertThatThrownBy(() -> reader.accept(Text.of(text)))
          .isInstanceOf(InputException.class)
          .hasMessageStartingWith("in, line ")
          .hasMessageContainingAll(words)
          .satisfies(e -> assertThat(e.getMessage()).hasSizeLessThan(500).doesNotContain("`"));
    }
  }

  /** Values of every kind and length, so that some straddle the ends of the parser's buffer. */
  @Property(tries = 20, seed = "1")
  void findsEachValueAndItsLine(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    StringBuilder text = new StringBuilder("{\"\": 0");
    List<String> spellings = new ArrayList<>();
    List<Integer> lines = new ArrayList<>();
    int line = 1;
    for (int key = 0; key < 1500; key++) {
      int breaks = random.nextInt(3);
      line += breaks;
      int kind = random.nextInt(5);
      String word = "é😀".repeat(random.nextInt(4));
      String spelling = List.of("" + random.nextInt(), "-1.5e3", "null", "[", word).get(kind);
      text.append(",\"").append(key).append("\":").append("\n".repeat(breaks));
      text.append(" ".repeat(random.nextInt(3)));
      text.append(kind == 4 ? '"' + word + '"' : kind == 3 ? "[{}, []]" : spelling);
      spellings.add(spelling);
      lines.add(line);
    }
    JsonFile file = new JsonFile(Text.of(text + "}"), "thing", "{}");
    List<JsonCursor> values = IntStream.range(0, 1500).mapToObj(k -> file.open("" + k)).toList();
    assertThat(values.stream().map(JsonCursor::spelling).toList()).isEqualTo(spellings);
    assertThat(values.stream().map(JsonCursor::line).toList()).isEqualTo(lines);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {"a": [1,~2,]} | line 2: this is not valid JSON near column | remove the comma
          {"a": 1,} | not valid JSON | remove the comma
          {"a": 1~"b": 2} | line 2 | a comma may be missing
          {"a": 1 // one~} | line 1 | remove the comment
          // one~/* two */ {"a": 1} | line 1 | remove the comment
          {"a": 007} | Leading zeroes | put an id in quotes
          {"a": “b”} | '“' | straight double quotes
          {"a": NaN} | 'NaN' | a finite number
          {'a': 1} | not valid JSON | double quotes
          {"a": None} | 'None' | double quotes
          {"a": [1, 2 | line 1 | ends too early
          {"a": "b | line 1 | ends too early
          {"a": 1,~"a": 2} | line 2 | Duplicate field 'a'
          {"a": 1}~{"a": 2} | line 2 | closing brace
          [{"a": 1}] | line 1 | is an object
          """)
  void everyReaderExplainsBrokenJson(String text, String fault, String remedy) {
    assertAllRefuse(text.replace('~', '\n'), fault, remedy);
  }

  @Test
  void everyReaderKeepsTheLimits() {
    assertAllRefuse("{\"a\": " + "[".repeat(1_000_000), "nested over 200 deep");
    assertAllRefuse("{\"a\": " + "1".repeat(101) + "}", "a number 100");
    assertAllRefuse("{\"" + "k".repeat(1001) + "\": 1}", "a key 1000");
    assertAllRefuse(
        IntStream.rangeClosed(0, 10_000)
            .mapToObj(key -> "\"" + key + "\": 0")
            .collect(Collectors.joining(",", "{", "}")),
        "over 10000 keys");
  }

  @Test
  void nestingMayReachItsLimit() {
    String text = "{\"routes\": [], \"run\": " + "[".repeat(199) + "]".repeat(199) + "}";
    assertThat(new JsonPlanReader().read(Text.of(text), pair().build())).isEmpty();
  }

  @Test
  void aPlanHasLimitsOfItsOwn() {
    Consumer<Source> reader = readers().get(2);
    String route = "{\"vehicle\": \"1\", \"stops\": []}";
    assertThatThrownBy(
            () -> reader.accept(Text.of("{\"routes\": [" + "{},".repeat(10_000) + route + "]}")))
        .hasMessageContaining("10001 items; give at most 10000");
    String stops = "{\"routes\": [{\"stops\": [" + "1,".repeat(2_000_000) + "1]}]}";
    assertThatThrownBy(() -> reader.accept(Text.of(stops)))
        .hasMessageContaining("over 2000000 stops");
    String id = "{\"routes\": [{\"stops\": [\"" + "x".repeat(100_001) + "\"]}]}";
    assertThatThrownBy(() -> reader.accept(Text.of(id)))
        .hasMessageContaining("a text may have 100000");
  }
}
