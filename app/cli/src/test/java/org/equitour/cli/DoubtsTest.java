package org.equitour.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class DoubtsTest extends CommandTest {
  private static final String DAY = "id,x,y,earliest\na,1,1,9:00\nyard,0,0,8:00\nhome,5,5,\n";

  @Test
  void aStartAtMidnightIsToldForThePlaceThatVehiclesLeave() {
    write("fleet.csv", "id,start\nvan,yard\ncar,home\n");

    assertThat(solve(DAY, "--depot home").err()).contains("begin at 8:00:00", "leave 'home' at 0:");
    assertThat(solve(DAY, "--fleet @fleet.csv").err()).contains("begin at 9:00:00", "'home'");
    assertThat(solve("id,x,y,earliest\na,1,1,\nb,2,2,9:00\nyard,0,0,8:00\n", "--depot yard").err())
        .isEmpty();
  }

  @Test
  void anOpenStartCountsFromMidnightUnlessItLeavesLate() {
    write("fleet.csv", "id,start\nvan,-\n");

    assertThat(solve(DAY, "--fleet @fleet.csv").err()).contains("'van' has an open start");
    Outcome late = solve(DAY, "--fleet @fleet.csv --variant time-windows:departure=late");
    assertThat(late.err()).isEmpty();
    assertThat(Double.parseDouble(late.figure("Value"))).isLessThan(10);
  }

  @Test
  void aStopThatIsTakenForTheDepotIsNamed() {
    assertThat(solve("id,x,y,demand\na,0,0,3\nb,1,1,2\n", "").err())
        .contains("not counted where vehicles start or end: 'a'");
    assertThat(solve("id,x,y,service\na,0,0,3\nb,1,1,2\n", "").err()).contains("end: 'a'");
    assertThat(solve("id,x,y,demand,service\na,0,0,0,2\nb,1,1,2,2\n", "").err()).isEmpty();
  }
}
