package org.equitour.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

/** A planner's day in CSV: a sheet in, route sheets out, and those in again. */
class RouteSheetCommandTest extends CommandTest {
  private static final String SAVED =
      """
      Monday;;;
      Name;X;Y;Phone
      depot;0;0;
      =1+1;3,0;4;+31 30
      007;-6;-8,0;030
      Zoe\u0308;0;1;
      """;

  @Test
  void routeSheetsCarryNotesAndAreReadBack() throws IOException {
    write("fleet.csv", "Vehicle,Start,Remarks\nvan,Zo\u00EB,new\nbike,depot,\n");
    Outcome solved = solve(SAVED, "--fleet @fleet.csv --output @routes.csv");
    String sheets = Files.readString(folder.resolve("routes.csv"));
    assertThat(sheets).containsPattern(",stop,'=1\\+1,.*,'\\+31 30\r\n").contains(",stop,'007,");

    write("edited.csv", sheets.replace(',', ';').replace('.', ',').replace("'007", "7"));
    for (String plan : new String[] {"@routes.csv", "@edited.csv"}) {
      Outcome scored = run("evaluate @stops.csv " + plan + " --fleet @fleet.csv");
      assertThat(scored.figure("Value")).isEqualTo(solved.figure("Value"));
      assertThat(scored.routes()).isEqualTo(solved.routes());
    }
  }

  @Test
  void addressesAloneAreToldToBringCoordinates() {
    solve("Customer,Address\nAnn,High St 1\nBob,Low St 2\n", "")
        .assertFailed(Exit.BAD_INPUT, "addresses are not looked up", "lat and lon");
  }
}
