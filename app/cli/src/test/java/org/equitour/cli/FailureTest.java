package org.equitour.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FailureTest extends CommandTest {
  private static final String DEPOTS = "two 2 2 0\n1 0 0 1\n2 9 9 1\n\n1 1 1 0\n2 8 8 0\n";

  /** Every stop can be reached and left, but only from the depot, and there is one vehicle. */
  private static final String STAR = "0,1,1\n1,0,\n1,,0\n";

  @Test
  void aFileCutShortNamesItsDimension() {
    solve("TYPE: TSP\nDIMENSION: 3\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0\n", "")
        .assertFailed(2, "stops.csv, line", "DIMENSION");
  }

  @Test
  void badValuesAreNamedWithTheirFile() {
    solve("id,x,y\na,0,0\nb,NaN,1\n", "").assertFailed(2, "stops.csv, line 3", "NaN");
    solve("id,x,y\na,0,0\na,1,1\n", "").assertFailed(2, "stops.csv, line 3", "'a'");
    solve(TRIO, "--depot home").assertFailed(2, "stops.csv: the depot 'home'");
    solve("Dear reader", "").assertFailed(2, "not recognised", "tsplib");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --fleet @fleet.csv --vehicles 2          | --vehicles has no effect
          --fleet @fleet.csv --depot near          | --depot has no effect
          --fleet @fleet.csv --max-stops 5         | --max-stops has no effect
          --matrix @costs.csv --distance manhattan | --distance has no effect
          --matrix @times.csv --speed 2            | --speed has no effect
          --set search.colour=red                  | no setting 'colour'
          --set polish=none --set polish.sweeps=2  | has no settings
          --set bounds=[] --gap 1%                 | no bound is configured
          --objective min-max:p=2                  | no setting 'p'
          --objective minmax                       | did you mean 'min-max'?
          --preset defualt                         | did you mean 'default'?
          --vehicle 2                              | --vehicles
          --seed 1 --seed 2                        | only once
          --time-limit soon                        | such as 20s
          --gap 2                                  | such as 2%
          --vehicles 0                             | from 1 to
          --output @plan.xml                       | no format has the extension 'xml'
          --output @absent/plan.json               | folder does not exist
          --output @stops.csv                      | also an input
          --output @plan.tour --vehicles 2         | plan.tour:
          """)
  void anOptionThatIsWrongOrUnreadIsAnError(String options, String message) {
    write("fleet.csv", "id,start,max_stops\nvan,depot,9\n");
    write("costs.csv", STAR);
    write("times.csv", "seconds,depot,near,far\ndepot,0,1,1\nnear,1,0,1\nfar,1,1,0\n");

    Outcome outcome = solve(TRIO, options);

    outcome.assertFailed(2, message);
    assertThat(outcome.out()).isEmpty();
  }

  @Test
  void aCountOfVehiclesDoesNotTurnDepotsIntoStops() {
    solve(DEPOTS, "--vehicles 3").assertFailed(2, "2 depots", "--fleet");
    assertThat(solve(DEPOTS, "--vehicles 2").out()).contains("D1 > 1 > D1", "D2 > 2 > D2");
  }

  @Test
  void limitsThatCannotBeMetGiveTheArithmetic() {
    solve(scattered(10), "--vehicles 3 --max-stops 3")
        .assertFailed(3, "infeasible", "3 x 3 = 9 stops", "has 10");
  }

  @Test
  void noneFoundIsNotInfeasible() {
    write("costs.csv", STAR);

    Outcome outcome = solve(TRIO, "--matrix @costs.csv --set bounds=[] --set search=annealing");

    outcome.assertFailed(4, "no valid plan was found", "no such arc");
    assertThat(outcome.figure("Status")).isEqualTo("unknown");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--depot x", "--max-stops 1", "--matrix @costs.csv --set bounds=[]"})
  void aFailedRunLeavesExistingOutputsUntouched(String options) {
    write("costs.csv", STAR);
    Path json = write("plan.json", "old");
    Path sol = write("plan.sol", "old");

    assertThat(solve(TRIO, "--output @plan.json --output @plan.sol " + options).status())
        .isGreaterThan(1);
    assertThat(json).hasContent("old");
    assertThat(sol).hasContent("old");
  }

  @Test
  void theAnswerInfeasibleStillGoesToANewPlanFileAndToStandardOutput() {
    Outcome outcome = solve(TRIO, "--max-stops 1 --output @new.json --output @new.sol --output -");

    assertThat(outcome.out()).contains("\"status\": \"infeasible\"");
    assertThat(folder.resolve("new.json")).hasContent(outcome.out());
    assertThat(folder.resolve("new.sol")).doesNotExist();
  }

  @Test
  void onlyDebugShowsAStackTrace() {
    assertThat(solve(TRIO, "--depot home --debug").err()).contains("at org.equitour");
  }
}
