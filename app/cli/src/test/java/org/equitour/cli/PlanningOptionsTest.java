package org.equitour.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Limits on routes, the size of the fleet, and replanning. */
class PlanningOptionsTest extends CommandTest {
  private static final String CROSS =
      "id,x,y,demand\ndepot,0,0,0\nn,0,600,4\ne,600,0,4\ns,0,-600,4\nw,-600,0,4\n";

  @Test
  void aCapacityLimitsEachRoute() {
    Outcome outcome = solve(CROSS, "--vehicles 2 --capacity 8 --objective min-sum --output -");

    assertThat(outcome.status()).isZero();
    assertThat(outcome.out().split("\"load\": ?8", -1)).hasSize(3);
    solve(CROSS, "--vehicles 2 --capacity 7")
        .assertFailed(3, "add up to 16, but the capacities to 14");
  }

  @ParameterizedTest
  @CsvSource({
    "--max-duration 21m, 4",
    "--max-duration 35m, 2",
    "--max-duration 8h, 1",
    "--capacity 12, 2",
    "--max-stops 1, 4"
  })
  void theFleetIsAsSmallAsTheLimitsAllow(String limit, int vehicles) {
    solve(CROSS, "--vehicles auto --output @plan.json " + limit);
    Outcome outcome = run("evaluate @stops.csv @plan.json --vehicles auto --output - " + limit);

    assertThat(outcome.out().split("\"vehicle\"", -1)).hasSize(vehicles + 1);
  }

  @Test
  void aFleetThatCannotBeSizedIsRefused() {
    solve(CROSS, "--vehicles auto").assertFailed(2, "nothing limits a route");
    solve(CROSS, "--vehicles some").assertFailed(2, "give a whole number, or auto");
    solve(CROSS, "--vehicles auto --max-duration 1m")
        .assertFailed(3, "no vehicle can serve stop 'n'");
    run("bound @stops.csv --vehicles auto --capacity 8").assertFailed(2, "only solve");
  }

  @Test
  void ourOwnPlanIsAStartForOtherStops() {
    solve(CROSS, "--vehicles 2 --output @monday.json");

    Outcome outcome =
        solve(CROSS.replace("w,-600", "new,-500"), "--vehicles 2 --start-from @monday.json");

    assertThat(outcome.status()).isZero();
    assertThat(outcome.err())
        .contains("monday.json: dropped", "stop 'w'", "inserted", "stop 'new'");
  }

  @Test
  void locksKeepARouteOrItsFirstStops() {
    write(
        "poor.json",
        """
      {"format": 1, "routes": [{"vehicle": "1", "stops": ["n", "s"]}, {"vehicle": "2", "stops": ["e", "w"]}]}""");
    String start = "--vehicles 2 --start-from @poor.json";

    assertThat(solve(CROSS, start).figure("Value")).doesNotStartWith("2400");
    assertThat(solve(CROSS, start + " --lock 1").figure("Value")).startsWith("2400");
    assertThat(solve(CROSS, start + " --lock 1:2").figure("Value")).startsWith("2400");
    assertThat(solve(CROSS, start + " --lock 1:1").figure("Value")).doesNotStartWith("2400");
    solve(CROSS, "--lock 1").assertFailed(2, "give it with --start-from");
  }
}
