package org.equitour.formats.tsplib;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.stream.IntStream;
import org.equitour.api.InputException;
import org.equitour.api.model.Fleet;
import org.equitour.api.model.Place;
import org.equitour.api.model.Problem;
import org.equitour.api.model.Workload;
import org.equitour.formats.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VrplibTest {
  private static final String FILE =
      """
      NAME : tiny
      TYPE : CVRP
      DIMENSION : 5
      EDGE_WEIGHT_TYPE : EUC_2D
      CAPACITY : 20
      NODE_COORD_SECTION
      1 0 0
      2 3 4
      3 1 1
      4 -5 0
      5 0 9
      DEMAND_SECTION
      1 0
      3 6
      2 5
      4 7
      5 3
      DEPOT_SECTION
      1
      -1
      """;
  private static final String WINDOWS =
      "TIME_WINDOW_SECTION\n1 0 99\n2 10 20\n3 0 50\n4 0 50\n5 5 5\n";

  private static Problem read(String text) {
    return new TsplibReader().read(Text.of(text)).build();
  }

  @Test
  void readsDemandsAndTheCapacity() {
    Problem problem = read(FILE);
    assertThat(problem.places())
        .extracting(place -> place.values().get(Place.DEMAND))
        .containsExactly(0.0, 5.0, 6.0, 7.0, 3.0);
    assertThat(problem.fleet().vehicle(0).values()).isEqualTo(Map.of("capacity", 20.0));
    assertThat(problem.fleet().minStops(0)).isZero();
    assertThat(problem.travel().distance(0, 2)).isEqualTo(1);
    assertThat(problem.objective()).isEqualTo("min-sum");
    assertThat(problem.variants()).containsExactly("capacities");
  }

  /** The demands add up to 21. */
  @ParameterizedTest
  @CsvSource({
    "CAPACITY : 20, 3",
    "CAPACITY : 21, 2",
    "CAPACITY : 100, 1",
    "CAPACITY : 7, 4",
    "CAPACITY : 100/DISTANCE : 50, 4",
    "CAPACITY : 100/DISTANCE : 0, 1",
    "CAPACITY : 20/VEHICLES : 9, 9"
  })
  void theFleetIsLargeEnoughUnlessTheFileCountsIt(String keys, int vehicles) {
    assertThat(read(FILE.replace("CAPACITY : 20", keys.replace('/', '\n'))).fleet().size())
        .isEqualTo(vehicles);
  }

  @Test
  void readsWindowsAndServiceTimes() {
    Problem problem = read(FILE.replace("CVRP", "VRPTW\nSERVICE_TIME : 4") + WINDOWS);
    assertThat(problem.places().get(1).values())
        .isEqualTo(Map.of("demand", 5.0, "earliest", 10.0, "latest", 20.0));
    assertThat(problem.places().get(1).service()).isEqualTo(4);
    assertThat(problem.variants()).containsExactlyInAnyOrder("capacities", "time-windows");
    assertThat(problem.workload()).isEqualTo(Workload.DISTANCE);
    assertThat(read(FILE + "SERVICE_TIME_SECTION\n1 0\n2 1\n3 2\n4 3\n5 4\n").places())
        .extracting(Place::service)
        .containsExactly(0.0, 1.0, 2.0, 3.0, 4.0);
  }

  @Test
  void aLimitOnDistanceLimitsTheDurationFromDeparture() {
    Problem problem = read(FILE + "DISTANCE : 40\nVEHICLES_MAX_DURATION : 30\n");
    assertThat(problem.fleet().vehicle(0).values()).containsEntry("max_duration", 30.0);
    assertThat(problem.variants()).contains("time-windows:departure=late");
  }

  @Test
  void aTourWithWindowsHasOneVehicleAndNoLoads() {
    Problem problem = read(FILE.replace("CVRP", "TSPTW") + WINDOWS);
    assertThat(problem.fleet().size()).isEqualTo(1);
    assertThat(problem.variants()).containsExactly("time-windows");
  }

  @Test
  void vehiclesMayHaveTheirOwnCapacitiesAndDepots() {
    Fleet fleet =
        read(FILE.replace("CAPACITY : 20", "VEHICLES : 3").replace("1\n-1", "1\n5\n-1")
                + "CAPACITY_SECTION\n1 10\n3 30\n2 20\n")
            .fleet();
    assertThat(IntStream.range(0, 3).mapToObj(v -> fleet.vehicle(v).values().get("capacity")))
        .containsExactly(10.0, 20.0, 30.0);
    assertThat(IntStream.range(0, 3).map(fleet::start)).containsExactly(0, 4, 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          CAPACITY : 20 # COMMENT : none # CAPACITY is missing
          CAPACITY : 20 # CAPACITY : big # line 5: CAPACITY is 'big'
          3 6 # 3 -6 # line 14: demand of node 3 is '-6'
          3 6 # 2 6 # line 15: the id '2' is a duplicate of line 14
          3 6 # 9 6 # line 14: the node's number is '9'
          3 6/ # `` # line 16: DEMAND_SECTION has 4 rows, but DIMENSION is 5
          CVRP # VRPTW # TIME_WINDOW_SECTION is missing
          CVRP # TSP # 'DEMAND_SECTION' is no section that is read for this TYPE
          -1 # -1/TIME_WINDOW_SECTION/1 0 9/2 5 4/3 0 9/4 0 9/5 0 9 # line 23: latest of node 2 is below earliest
          -1 # -1/VEHICLES : 2/CAPACITY_SECTION/1 9 # CAPACITY_SECTION has 1 rows, but VEHICLES is 2
          """)
  void namesWhatIsWrong(String old, String replacement, String message) {
    String text = FILE.replace(old.replace('/', '\n'), replacement.replace('/', '\n'));
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
