package org.equitour.formats.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.equitour.api.model.Assignment;
import org.equitour.api.model.Place;
import org.equitour.api.model.Plan;
import org.equitour.api.model.Problem;
import org.equitour.api.model.Route;
import org.equitour.api.model.RunInfo;
import org.equitour.api.model.Status;
import org.equitour.api.model.Vehicle;
import org.equitour.formats.Text;
import org.equitour.formats.plan.SolFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RouteSheetTest {
  private static final Problem PROBLEM =
      Problem.builder()
          .place("depot", 0, 0)
          .place("007", 3, 4)
          .place("b", 3, 0)
          .place("c", 0, 1)
          .fleet(List.of(Vehicle.named("Route 1"), Vehicle.named("Route 2")))
          .build();

  private static Route route(
      String vehicle, String start, String end, List<String> stops, Double... times) {
    return new Route(
        vehicle, start, end, stops, 0, 0, 28_800, OptionalDouble.empty(), 0, List.of(times));
  }

  private static String written(Problem problem, Route... routes) throws IOException {
    Plan plan =
        new Plan(
            Status.FEASIBLE,
            "min-max",
            OptionalDouble.of(1),
            OptionalDouble.empty(),
            List.of(routes),
            List.of(),
            new RunInfo(1, 1, 0, 0, Map.of()));
    return Text.written(new RouteSheetWriter(), problem, plan).text();
  }

  private static List<Assignment> read(Text text, Problem problem) {
    assertThat(new RouteSheetReader().recognises(text)).isTrue();
    assertThat(new SolFormat().recognises(text)).isFalse();
    return new RouteSheetReader().read(text, problem);
  }

  @Test
  void showsEachVisitWithItsTimesAndNotes() throws IOException {
    Text stops =
        Text.of(
            """
            id,x,y,service,earliest,demand,Phone,Type
            depot,0,0,,8:00,,,
            a,300,400,5m,9:00,2.5,+31 6 1234,"shop; large"
            b,300,0,,,1,0301234,-1.5
            c,0,0.5,,,,,
            """);
    Problem problem =
        new StopTableReader()
            .read(stops)
            .fleet(
                List.of(
                    Vehicle.named("van"), Vehicle.named("bike").from("-"), Vehicle.named("spare")))
            .build();

    assertThat(
            written(
                problem,
                route("van", "depot", "depot", List.of("a", "b"), 32_400.0, 33_100.0),
                route("bike", null, null, List.of("c"), 28_800.0),
                route("spare", "depot", "depot", List.of())))
        .isEqualTo(
            """
            \uFEFFvehicle,sequence,type,id,arrival,service start,departure,earliest,leg,distance,demand,x,y,Phone,Type (note)
            van,0,start,depot,,,8:00:00,8:00:00,,0,,0,0,,
            van,1,stop,a,8:08:20,9:00:00,9:05:00,9:00:00,500,500,2.5,300,400,'+31 6 1234,"shop; large"
            van,2,stop,b,9:11:40,9:11:40,9:11:40,,400,900,1,300,0,'0301234,-1.5
            van,3,end,depot,9:16:40,,,8:00:00,300,1200,,0,0,,
            bike,1,stop,c,8:00:00,8:00:00,8:00:00,,0,0,,0,0.5,,
            spare,,idle,,,,,,,,,,,,
            """
                .replace("\n", "\r\n"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "=1+1",
        "+31",
        "-a",
        "@home",
        "'quoted",
        "007",
        "1E5",
        "1-2",
        "3/4",
        "MAR1",
        "TRUE",
        "1.50",
        "8:30",
        "5%",
        "(1)",
        "1234567890123456",
        "#N/A"
      })
  void guardsWhatASpreadsheetWouldRunOrRewrite(String id) {
    assertThat(Guard.id(id)).isEqualTo("'" + id);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"0", "12", "order-01", "12a", "A1", "<b>", "Market 1", "E5", "Mary", "東京"})
  void leavesOtherIdsAlone(String id) {
    assertThat(Guard.id(id)).isEqualTo(id);
  }

  @Provide
  Arbitrary<List<String>> ids() {
    return Arbitraries.strings()
        .withChars("=+-@'\",;\t\n 017.eé<")
        .ofMinLength(1)
        .ofMaxLength(5)
        .filter(id -> id.equals(id.strip()))
        .list()
        .uniqueElements()
        .ofSize(5);
  }

  @Property(tries = 150, seed = "1")
  void anyTextComesBackAsTypedAndNoCellIsAFormula(@ForAll("ids") List<String> ids)
      throws IOException {
    var builder = Problem.builder().fleet(List.of(Vehicle.named(ids.get(4))));
    ids.forEach(id -> builder.place(Place.at(id, 0, 0).withNote(ids.get(1), id)));
    Problem problem = builder.build();
    List<String> stops = ids.subList(1, 5);
    String text = written(problem, route(ids.get(4), ids.get(0), ids.get(0), stops)).substring(1);

    List<CSVRecord> records = CSVParser.parse(text, CSVFormat.EXCEL).getRecords();
    assertThat(records.stream().flatMap(CSVRecord::stream))
        .noneMatch(cell -> cell.matches("(?s)[=+@].*|-(?![\\d.,]+$).*"));
    String savedAgain =
        records.stream()
            .map(
                row ->
                    CSVFormat.newFormat(';')
                        .builder()
                        .setQuote('"')
                        .get()
                        .format(row.toList().toArray()))
            .collect(Collectors.joining("\n"));
    for (String form : List.of(text.replace("\r\n", "\n"), savedAgain)) {
      assertThat(read(Text.of(form), problem)).containsExactly(new Assignment(ids.get(4), stops));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "vehicle,id/Route 1,007/Route 1,b/Route 2,c",
        "Monday/Stop;Driver/7;Route 1/c;Route 2/B;Route 1",
        "Route,Name/Route 1,depot/,'007/,b/,depot/,/Route,Name/route 2,c",
        "id,type,sequence,vehicle/depot,start,0,Route 1/007,stop,1,Route 1/b,,,Route 1/c,stop,7,Route 2"
      })
  void readsAPlannersOwnList(String lines) {
    Text text = Text.of(lines.replace('/', '\n'));
    assertThat(read(text, PROBLEM))
        .containsExactly(
            new Assignment("Route 1", List.of("007", "b")),
            new Assignment("Route 2", List.of("c")));
    assertThat(text.warnings()).isEmpty();
  }

  @Test
  void sequenceNumbersWinOverTheOrderOfRows() {
    Text text = Text.of("vehicle,sequence,id\nRoute 1,2,b\nRoute 1,1,gone\nRoute 1,1.5,c\n");
    assertThat(read(text, PROBLEM))
        .containsExactly(new Assignment("Route 1", List.of("gone", "c", "b")));
    assertThat(text.warnings()).singleElement().asString().contains("'Route 1'", "sequence");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          id/b # line 1: a plan needs the columns vehicle and id
          vehicle,id/,b # line 2: for 'b', vehicle is empty
          vehicle,id,note/Route 1,,late # line 2: the row has no id
          vehicle,id/Route 1,b/Total,1 # If the row is a sum, remove it
          vehicle,sequence,id/Route 1,first,b # line 2: for 'b', sequence is 'first'
          vehicle,type,id/Route 1,start,c # line 2: the start of vehicle 'Route 1' is 'c' in the plan, but 'depot'
          """)
  void namesWhatIsWrong(String lines, String message) {
    assertThatThrownBy(() -> read(Text.of(lines.replace('/', '\n')), PROBLEM))
        .hasMessageContaining(message);
  }
}
