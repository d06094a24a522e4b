package org.equitour.formats.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.equitour.api.InputException;
import org.equitour.api.model.Place;
import org.equitour.api.model.Point;
import org.equitour.api.model.Problem;
import org.equitour.formats.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StopTableReaderTest {
  private final StopTableReader reader = new StopTableReader();

  private Problem read(String text) {
    assertThat(reader.recognises(Text.of(text))).isTrue();
    return reader.read(Text.of(text)).build();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,x,y\n007,0,0\nB b,1.5,-2\n",
        "Y\tNAME\tX\n0\t007\t0\n-2\tB b\t1.5",
        "id;x;y\n007;0;0\nB b;1,5;-2,0\n",
        "sep=;\nid;x;y\n007;0;0\nB b;1,500;−2\n",
        "id   x   y\n007  0   0\n \"B b\" 1.5 -2\n",
        "id|x|y\n007|0|0\nB b|15e-1|-2\n",
        "Stops, Monday; north,,\n\nStop ID, X-Coord , Y (km)\n,,\n007, 0, 0\n\n\"B b\" ,\"1,5\",-2\n,,\n",
        "[Draft] Monday\nid,x,y,note,\n007,0,0,,\nid,x,y,note,\nB b\u200B,１．５,-2\n"
      })
  void readsTheSameStopsHoweverSaved(String text) {
    Problem problem = read(text);
    assertThat(problem.places()).containsExactly(Place.at("007", 0, 0), Place.at("B b", 1.5, -2));
    assertThat(problem.travel().distance(0, 1)).isEqualTo(2.5);
  }

  @Test
  void latitudeAndLongitudeGiveMetres() {
    Problem problem = read("id,Longitude,Latitude\na,\"10,125\",50\nb,\"10,125\",51\n");
    assertThat(problem.places().get(0).point()).isEqualTo(new Point(50, 10.125));
    assertThat(problem.travel().distance(0, 1)).isCloseTo(111_195, within(0.5));
  }

  @ParameterizedTest
  @CsvSource({
    "service, 90, 90",
    "service, 90s, 90",
    "service, 5m, 300",
    "service, 1.5 h, 5400",
    "service, 1h 30min, 5400",
    "service, 0:05:10, 310",
    "service, '', 0",
    "Service (min), 5, 300",
    "service_hours, 2, 7200",
    "Service time [min], 30s, 30",
    "Service in minutes, 5, 300",
    "service, 1h30, 5400",
    "service, 1 hour and 5 minutes, 3900",
    "service, PT1H5M, 3900",
    "service, 0:05 h, 300",
    "service (h:mm), 0:05, 300",
    "service (mm:ss), 5:30, 330",
    "service, -, 0"
  })
  void readsServiceTimes(String heading, String cell, double seconds) {
    Problem problem = read("id,x,y," + heading + "\na,0,0," + cell);
    assertThat(problem.places().get(0).service()).isEqualTo(seconds);
  }

  @Test
  void keepsValuesAndAppliesWindows() {
    Text text =
        Text.of(
            """
            id,x,y,demand,weight,earliest,latest,vehicles
            a,0,0,,,,,
            b,1,1,"1,250.5",2,8:30,2:15 pm,Van 1; Van 2
            c,2,2,0,,12:10am,2h,1 3
            """);
    List<Place> places = reader.read(text).places();
    assertThat(places.get(0).values()).isEmpty();
    assertThat(places.get(1).values())
        .isEqualTo(
            Map.of("demand", 1250.5, "weight", 2.0, "earliest", 30_600.0, "latest", 51_300.0));
    assertThat(places.get(2).values())
        .containsEntry("earliest", 600.0)
        .containsEntry("latest", 7200.0);
    assertThat(places)
        .extracting(Place::vehicles)
        .containsExactly(List.of(), List.of("Van 1", "Van 2"), List.of("1", "3"));
    assertThat(text.warnings()).isEmpty();
    assertThat(
            reader.read(text).speed(1).vehicles(3).changePlaces(Place::servedBy).build().variants())
        .containsExactly("time-windows");
  }

  @Test
  void saysWhatItAssumesOrLeavesOut() {
    Text text = Text.of("x,y,servce\n1,2,5\n3,4,5\n");
    assertThat(reader.read(text).places()).extracting(Place::id).containsExactly("1", "2");
    assertThat(text.warnings()).hasSize(2).last().asString().contains("'servce'");
  }

  @ParameterizedTest
  @CsvSource({
    "id;x;y/a;1.200;5, read as a decimal point",
    "id;x;y/a;1;5/b;2;2/Total;1;5, is read as a stop",
    "id;x;y;demand/a;1;5/b;2;2;3, line 2 has 3 cells",
    "Name;Street/a;High St 1, there are addresses but no coordinates",
    "id;lat;lon;service/a;50;8;5, 'such as 5, are read as seconds'",
    "id;lat;lon;latest/a;50;8;14.30, 'such as 14.3, are read as seconds'",
    "id;x;y;earliest;latest/d;0;0;47546.25;47546.75, a spreadsheet's dates"
  })
  void warnsOfWhatASpreadsheetMayHaveAdded(String lines, String warning) {
    Text text = Text.of(lines.replace('/', '\n'));
    reader.read(text);
    assertThat(text.warnings()).singleElement().asString().contains(warning);
  }

  @Test
  void aCommaAmongDecimalPointsMarksThousands() {
    assertThat(read("id,x,y\na,0.5,\"1,234\"\n").places())
        .containsExactly(Place.at("a", 0.5, 1234));
  }

  @Test
  void refusesTooManyRowsOrColumnsBeforeItParsesThem() {
    // Parsing would stumble over the second of the equal ids.
    assertThatThrownBy(() -> read("id\n" + "a\n".repeat(Problem.MAX_PLACES + 1)))
        .hasMessageContaining("over 2000000 rows");
    assertThatThrownBy(() -> read("id\n" + "a\n".repeat(Problem.MAX_PLACES)))
        .hasMessageContaining("duplicate");
    assertThatThrownBy(() -> read("id,x,y\n" + "a,1,2,".repeat(6000)))
        .hasMessageContaining("line 2: there are over 16384 columns");
  }

  @Test
  void idsAloneServeForAMatrix() {
    assertThat(reader.read(Text.of("id\na\nb\n")).places())
        .containsExactly(Place.named("a"), Place.named("b"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          id,x,y/a,0,0/b,NaN,1 # line 3: for 'b', x is 'NaN'
          id,x,y/a,0,1e999 # line 2: for 'a', y is '1e999'
          id,x,y/a,,1 # line 2: for 'a', x is empty
          id,x,y/a,0,0//a,1,1 # line 4: the id 'a' is a duplicate of line 2
          id,x,y/"a/b",0,0/c,1 # line 4: for 'c', the row has 2 cells
          id,x,y/a,1,5,2,5 # line 2: for 'a', the row has 5 cells
          id x y demand/a 1 5/b 1 1 1/ # line 2: for 'a', the row has 3 cells
          id,x,y/,1,5 # line 2: the row has no id
          id,x,y/a,0,0/"b,1,1/c,2,2 # line 3: a quoted cell is not closed
          id,x,y/a,0.5,"1,234"/b,"1,5",0 # line 2: the mark in '1,234'
          id,x,y/a,1,2/b,3,4/Total,4,6 # line 4: for 'Total', the last row seems to be no stop
          id,lat,lon/a,1,2/Total,, # If the row is a sum, remove it
          id,lat,lon/,deg,deg/a,1,2 # line 2: the row has no id; give one or, if it holds units
          id,lat,lon,address/a,,,High St # addresses are not looked up
          id,lat,lon/a,139.7,35.7 # lat and lon seem to be swapped
          id,lat,lon/a,5 E,52 N # lat and lon seem to be swapped
          id,x,y,Quantity/a,1,1,few # or rename the column 'Quantity'
          id,x,y,service (h:mm)/a,0,0,130 # service is '130'
          id,x,y,demand/a,0,0,1/b,1,1 # line 3: for 'b', the row has 3 cells
          id,x,y/a,"1,234",0 # line 2: the mark in '1,234'
          id;x;y/a;1,5;0/b;1.234;0 # line 3: the mark in '1.234'
          id,lat,lon/a,91,0 # line 2: for 'a', lat is '91'
          id,x,y,service/a,0,0,5:00 # service is '5:00'
          id,x,y,service/a,0,0,-1 # service is '-1'
          id,x,y,service/a,0,0,5 days # service is '5 days'
          id,x,y,demand/a,0,0,-1 # demand is '-1'
          id,lat/a,1 # line 1: the header has only one of the columns lat and lon
          id,lon,lng,lat/a,1,1,1 # 'lon' and 'lng' both mean lon
          id,x,y/ # line 1: there are no rows
          a,0,0/b,1,1 # line 1: no row names the columns
          """)
  void namesWhatIsWrong(String lines, String message) {
    assertThatThrownBy(() -> read(lines.replace('/', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Property(tries = 100, seed = "1")
  void anyIdAndCoordinateSurvive(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    String separator = List.of(",", ";", "\t", "|").get(random.nextInt(4));
    char mark = separator.equals(",") || random.nextBoolean() ? '.' : ',';
    StringBuilder text = new StringBuilder(String.join(separator, "id", "x", "y"));
    List<Place> places = new ArrayList<>();
    for (int i = random.nextInt(50); i >= 0; i--) {
      String id = i + "" + ",;\t|\"\né".charAt(random.nextInt(7)) + "z";
      double x = random.nextDouble(-1e9, 1e9);
      double y = random.nextDouble();
      places.add(Place.at(id, x, y));
      text.append("\n\"").append(id.replace("\"", "\"\"")).append('"');
      text.append((separator + x + separator + y).replace('.', mark));
    }
    assertThat(read(text.toString()).places()).isEqualTo(places);
  }
}
