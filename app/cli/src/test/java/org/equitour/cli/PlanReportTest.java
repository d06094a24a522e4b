package org.equitour.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.equitour.api.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The table of routes, and the times that go into it, as a planner reads and writes them. */
class PlanReportTest extends CommandTest {
  /** A tenth of a degree on the equator is 11.1195 km, which takes 20 minutes at this speed. */
  private static final String DAY = "evaluate @day.csv @plan.sol --vehicles 2 --speed 33.35853km/h";

  private Outcome day(String options) {
    write(
        "day.csv",
        """
        id,lat,lon,service,demand,earliest,latest
        depot,0,0,,,8:00,18:00
        east,0,0.1,10min,3,9:00,9:00
        west,0,-0.2,5min,4,8:00,8:40
        """);
    write("plan.sol", "Route #1: 1\nRoute #2: 2\n");
    return run(DAY + options);
  }

  @Test
  void showsKilometresLoadsAndClockTimes() {
    Outcome outcome = day(" --capacity 10");

    assertThat(outcome.routes())
        .isEqualTo(
            """
            Vehicle  Stops   Distance  Load   Leaves     Ends  Workload  Route
            1            1  22.239 km  3/10  8:00:00  9:30:00   1:30:00  depot > east > depot
            2            1  44.478 km  4/10  8:00:00  9:25:00   1:25:00  depot > west > depot

            """);
    assertThat(outcome.figure("Workloads"))
        .startsWith("longest 1:30:00, shortest 1:25:00, total 2:55:00");
    assertThat(outcome.figure("In all")).isEqualTo("distance 66.717 km, load 7");
  }

  @Test
  void showsTheDurationApartWhenSomethingElseIsBalanced() {
    Outcome outcome = day(" --workload distance");

    assertThat(outcome.out())
        .containsPattern("Ends +Duration +Workload")
        .containsPattern("1:25:00 +44.478 km");
    assertThat(outcome.figure("Objective")).isEqualTo("min-max of distance in metres");
  }

  @Test
  void columnsLineUpUnderWideLettersAndAccents() {
    Table table = new Table("ll").add("東京", "a").add("Zoe\u0308", "b").add("truck", "c");

    assertThat(table.toString()).isEqualTo("東京   a\nZoe\u0308    b\ntruck  c");
  }

  @ParameterizedTest
  @CsvSource({
    "90,90",
    "1e3,1000",
    "500ms,0.5",
    "7.5h,27000",
    "7h30m,27000",
    "7 H 30 min,27000",
    "7:30:05,27005"
  })
  void readsTimesInSeveralParts(String text, double seconds) {
    assertThat(Quantities.seconds("--max-duration", text)).isEqualTo(seconds);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "7:30", "7h30", "h30m", "7:60:00", "7h30x"})
  void refusesTimesThatAreUnclear(String text) {
    assertThatThrownBy(() -> Quantities.seconds("--max-duration", text))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("--max-duration is '" + text + "'", "7h30m");
  }
}
