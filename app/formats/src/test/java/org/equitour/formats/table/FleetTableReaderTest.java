package org.equitour.formats.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.equitour.api.InputException;
import org.equitour.api.model.Place;
import org.equitour.api.model.Vehicle;
import org.equitour.formats.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FleetTableReaderTest {
  private static List<Vehicle> read(Text text) {
    return new FleetTableReader().read(text, List.of(Place.named("a"), Place.named("b")));
  }

  @Test
  void leavesEmptyCellsToTheProblem() {
    Text text = Text.of("Monday\nVehicle;Max Stops;START;end;min_stops\nvan;;;;\nbike;8;b;-;2\n");
    assertThat(read(text))
        .containsExactly(
            Vehicle.named("van"), Vehicle.named("bike").from("b").to(Vehicle.OPEN).withStops(2, 8));
    assertThat(text.warnings()).isEmpty();
  }

  @Test
  void keepsCapacityAndWarnsOnce() {
    Text text = Text.of("id,capacity\n1,7.5\n2,9\n");
    assertThat(read(text).get(0).values()).isEqualTo(Map.of("capacity", 7.5));
    assertThat(text.warnings()).singleElement().asString().contains("capacity is not applied");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          id,start/v,a/w,c # line 3: for 'w', start is 'c'
          id,end/v,A # line 2: for 'v', end is 'A'
          id,speed/v,3 # line 1: a fleet has no column 'speed'
          id,,end/v,a,b # line 2: for 'v', the cell 'a' has no heading
          start/a # line 1: there is no column id
          id/v/v # line 3: the id 'v' is a duplicate of line 2
          id,max_stops/v,2.5 # line 2: for 'v', max_stops is '2.5'
          van,a/bike,b # line 1: no row names the columns
          """)
  void namesWhatIsWrong(String lines, String message) {
    assertThatThrownBy(() -> read(Text.of(lines.replace('/', '\n'))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
