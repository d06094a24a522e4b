package org.equitour.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;

class SolveCommandTest extends CommandTest {
  @Test
  void printsEachWorkloadBesideTheScore() {
    Outcome outcome = solve(TRIO, "--vehicles 2");

    assertThat(outcome.status()).isZero();
    assertThat(outcome.err()).isEmpty();
    assertThat(outcome.out())
        .containsPattern("Vehicle +Stops +Workload +Route")
        .contains("10  depot > near > depot", "20  depot > far > depot");
    assertThat(outcome.figure("Objective")).isEqualTo("min-max of distance");
    assertThat(outcome.figure("Value")).isEqualTo("20");
  }

  @Test
  void saysOptimalOnlyWithAProof() {
    Outcome proven = solve(TRIO, "--vehicles 2");
    Outcome unproven = solve(TRIO, "--vehicles 2 --set bounds=[] --set search=annealing");

    assertThat(proven.figure("Status")).isEqualTo("optimal");
    assertThat(proven.figure("Bound")).isEqualTo("20");
    assertThat(proven.figure("Gap")).isEqualTo("0.00%");
    assertThat(unproven.figure("Status")).isEqualTo("feasible");
    assertThat(unproven.figure("Bound")).isEqualTo("none");
  }

  @Test
  void stopsAtTheWantedGap() {
    write("stops.csv", scattered(60));

    Outcome outcome =
        run("solve @stops.csv --vehicles 2 --gap 95% --iterations 9000000 --set polish=none");

    assertThat(outcome.figure("Status")).isEqualTo("feasible");
    assertThat(outcome.figure("Run")).doesNotContain("iteration");
  }

  @Test
  void keepsCoordinatesUnroundedAndPrintsTheRule() {
    String diagonal = "id,x,y\na,0,0\nb,1,1\n";

    Outcome exact = solve(diagonal, "");
    Outcome rounded = solve(diagonal, "--distance euclidean-rounded");

    assertThat(exact.figure("Value")).isEqualTo("2.82843");
    assertThat(exact.figure("Distance")).isEqualTo("euclidean");
    assertThat(rounded.figure("Value")).isEqualTo("2");
    assertThat(rounded.figure("Distance")).isEqualTo("euclidean-rounded");
  }

  @Test
  void theSameSeedAndWorkGiveTheSameRoutes() {
    String routes = solve(scattered(80), "--vehicles 3 --seed 7").routes();

    assertThat(solve(scattered(80), "--vehicles 3 --seed 7").routes()).isEqualTo(routes);
    assertThat(routes).contains("more) > p0", "--output FILE has all stops");
  }

  @Test
  void theTimeLimitCountsFromTheStartOfTheProcessAndStillGivesAPlan() {
    started = Instant.now().minus(Duration.ofHours(2));
    write("stops.csv", scattered(200));

    Outcome outcome = run("solve @stops.csv --vehicles 3 --time-limit 1h --output @plan.json");

    assertThat(outcome.figure("Status")).isEqualTo("feasible");
    assertThat(run("evaluate @stops.csv @plan.json --vehicles 3").status()).isZero();
  }

  @Test
  void aStopSignalGivesTheBestPlanSoFar() {
    signal.stop();
    write("stops.csv", scattered(200));

    Outcome outcome = run("solve @stops.csv --vehicles 3 --time-limit 1h");

    assertThat(outcome.status()).isZero();
    assertThat(outcome.figure("Status")).isEqualTo("feasible");
  }

  @Test
  void serviceCountsOnceThereIsASpeed() {
    String globe = "id,lat,lon,service\na,0,0,\nb,0,1,30min\n";

    Outcome timed = solve(globe, "--speed 111.19508km/h");

    assertThat(solve(globe, "").err()).contains("warning: service times are not counted");
    assertThat(solve(globe, "--quiet").err()).isEmpty();
    assertThat(timed.err()).isEmpty();
    assertThat(timed.out()).contains("2:30:00");
    assertThat(solve(globe, "--distance geo --speed 112km/h").out()).contains("2:30:00");
  }

  @Test
  void readsAFleetAndAMatrix() {
    write("fleet.csv", "id,start,end\nvan,depot,-\n");
    write("costs.csv", "0,1,9\n9,0,2\n9,9,0\n");

    Outcome outcome = solve(TRIO, "--fleet @fleet.csv --matrix @costs.csv");

    assertThat(outcome.out()).containsPattern("van +2 +3  depot > near > far\n");
    assertThat(outcome.figure("Distance")).isEqualTo("matrix");
  }

  @Test
  void standardOutputHoldsOnlyThePlanFileWhenItIsAskedFor() {
    terminal = true;

    Outcome outcome = solve(TRIO, "--output -");

    assertThat(outcome.out()).startsWith("{").endsWith("}\n").contains("\"config\"");
    assertThat(outcome.err()).startsWith("\r[").endsWith(" \r").doesNotContain("\n");
  }

  @Test
  void idsCannotSteerTheTerminal() {
    assertThat(solve("id,x,y\nZoë,0,0\n\"a\u001b[2Jb\",1,1\n", "").out())
        .contains("Zoë > a\\u001b[2Jb > Zoë");
  }
}
