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

  @ParameterizedTest
  @CsvSource({"'', 1", "--max-duration 1200, 4", "--capacity 4, 4", "--max-stops 1, 4"})
  void aFileWithoutACountHasAsManyVehiclesAsLaterLimitsNeed(String limit, int vehicles) {
    String file =
        """
        TYPE: CVRP
        DIMENSION: 5
        CAPACITY: 100
        EDGE_WEIGHT_TYPE: EUC_2D
        NODE_COORD_SECTION
        1 0 0
        2 0 600
        3 600 0
        4 0 -600
        5 -600 0
        DEMAND_SECTION
        1 0
        2 4
        3 4
        4 4
        5 4
        """;

    assertThat(solve(file, limit).routes().lines().filter(row -> row.contains(" > ")))
        .hasSize(vehicles);
    assertThat(solve(file, limit + " --vehicles 1").status() == 0).isEqualTo(limit.isEmpty());
  }

  @Test
  void theVehiclesThatDriveAreCounted() {
    assertThat(solve(CROSS, "--vehicles auto --capacity 8").figure("Vehicles")).isEqualTo("2");
    assertThat(solve(CROSS, "--vehicles 6").figure("Vehicles")).isEqualTo("4 of 6");
  }

  @Test
  void idsInOptionsMatchHoweverTheirAccentsAreStored() {
    write("fleet.csv", "id\nRen\u00e9\n");
    write("plan.csv", "id\nb\na\n");

    Outcome outcome =
        solve(
            "id,x,y\na,1,0\nb,2,0\ncaf\u00e9,0,0\n",
            "--fleet @fleet.csv --depot cafe\u0301 --start-from @plan.csv --lock Rene\u0301:2");

    assertThat(outcome.out()).contains("caf\u00e9 > b > a > caf\u00e9");
  }

  @Test
  void locksThatLeaveNoPlanAreBlamed() {
    write("plan.csv", "vehicle,id\n1,n\n1,s\n1,e\n2,w\n");
    String start = " --start-from @plan.csv --lock 1";

    solve(CROSS, "--vehicles 2 --max-stops 2" + start)
        .assertFailed(3, "with the locks, vehicle '1' must serve at least 3 stops but at most 2");
    solve(CROSS, "--vehicles 3" + start).assertFailed(3, "1 x 3 + 2 x 1 = 5 stops", "lock less");
    solve(CROSS, "--vehicles 2 --capacity 8" + start).assertFailed(3, "route '1' is locked, but");
    solve(CROSS, "--vehicles 2 --capacity 8" + start + ":3").assertFailed(4, "try to lock less");
    assertThat(solve(CROSS, "--vehicles 3 --min-stops 0" + start).status()).isZero();
  }

  @Test
  void aDayWithoutStopsGetsOneIdleVehicle() {
    Outcome outcome = solve("id,x,y\ndepot,0,0\n", "--vehicles auto --max-stops 3");

    assertThat(outcome.routes()).containsOnlyOnce("idle");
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
    solve(CROSS, start + " --lock van").assertFailed(2, "the plan has routes '1', '2'");
    solve(CROSS, "--lock 1").assertFailed(2, "give it with --start-from");
  }
}
