package org.equitour.formats.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.equitour.api.InputException;
import org.equitour.api.model.Problem;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.api.model.Vehicle;
import org.equitour.formats.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FleetTableReaderTest {
  private static List<Vehicle> read(Text text) {
    return problem(text).fleet();
  }

  private static ProblemBuilder problem(Text text) {
    ProblemBuilder problem = Problem.builder().place("a", 0, 0).place("b", 1, 1);
    new FleetTableReader().read(text, problem);
    return problem;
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
  void doubtsAShiftOfEightSeconds() {
    Text text = Text.of("id,max_duration\nvan,8\n");
    assertThat(read(text).get(0).values()).containsEntry("max_duration", 8.0);
    assertThat(text.warnings()).singleElement().asString().contains("read as seconds", "8h");
  }

  @Test
  void remarksMayStay() {
    Text text = Text.of("Driver,Vehicle,Start,Remarks\nAnn,van,B,new tyres\n");
    assertThat(read(text)).containsExactly(Vehicle.named("van").from("b"));
    assertThat(text.warnings()).singleElement().asString().contains("'Driver', 'Remarks'");
  }

  @Test
  void leavesOtherFormatsToTheirReaders() {
    assertThat(new FleetTableReader().recognises(Text.of("Vehicle\nvan\n"))).isTrue();
    assertThat(new FleetTableReader().recognises(Text.of("van 7.5t\nbike 0.1t\n"))).isFalse();
  }

  @Test
  void capacitiesAndDurationsBringTheirVariants() {
    Problem problem = problem(Text.of("id,capacity,Max duration (h)\n1,7.5,8\n2,,\n")).build();
    assertThat(problem.fleet().vehicle(0).values())
        .isEqualTo(Map.of("capacity", 7.5, "max_duration", 28_800.0));
    assertThat(problem.fleet().vehicle(1).values()).isEmpty();
    assertThat(problem.variants()).containsExactly("capacities", "time-windows");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          id,start/v,a/w,c # line 3: for 'w', start is 'c'
          id,end/v,z # line 2: for 'v', end is 'z'
          id,capacity/v,3/w,4/Total,7 # line 4: for 'Total', the row seems to be no vehicle
          id,capactiy/v,3 # line 1: a fleet has no column 'capactiy'; name it capacity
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
