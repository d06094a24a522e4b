package org.equitour.bounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.equitour.bounds.Bounds.line;
import static org.equitour.bounds.Bounds.matrix;
import static org.equitour.bounds.Bounds.roundTrip;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.equitour.api.model.Matrix;
import org.equitour.api.model.Place;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.api.model.StandardRule;
import org.equitour.api.model.Vehicle;
import org.equitour.api.model.Workload;
import org.equitour.fixtures.RandomProblems;
import org.equitour.fixtures.WorkRun;
import org.junit.jupiter.api.Test;

class RoundTripBoundTest {
  private static final double NO = Matrix.MISSING;

  @Test
  void isTheDirectTripWithItsDwellOnMetricCosts() {
    assertThat(roundTrip(line(0, 3, -5).vehicles(2))).isEqualTo(10);
    assertThat(roundTrip(line(0, -5).place(Place.at("slow", 3, 0).withService(20)))).isEqualTo(26);
  }

  @Test
  void anOpenEndCostsNothing() {
    assertThat(roundTrip(line(0, 3, -5).fleet(List.of(Vehicle.named("a").to(Vehicle.OPEN)))))
        .isEqualTo(5);
  }

  @Test
  void countsOnlyVehiclesThatMayServeTheStop() {
    List<Vehicle> both = Bounds.ownDepots(2);
    Place stop = Place.at("stop", 9, 0);
    assertThat(roundTrip(line(0, 10).place(stop).fleet(both))).isEqualTo(2);
    assertThat(roundTrip(line(0, 10).place(stop.servedBy("v0")).fleet(both))).isEqualTo(18);
    List<Vehicle> oneParked = List.of(both.get(0), both.get(1).withStops(0, 0));
    assertThat(roundTrip(line(0, 10).place(stop).fleet(oneParked))).isEqualTo(18);
    assertThat(roundTrip(line(0, 10).place(stop.servedBy("v1")).fleet(oneParked))).isInfinite();
  }

  @Test
  void takesShortCutsThatRoundingOpens() {
    assertThat(roundTrip(line(0, 1.4, 2.8).distanceRule(StandardRule.EUCLIDEAN_ROUNDED)))
        .isEqualTo(4);
  }

  @Test
  void followsOneWayArcs() {
    double[][] ring = {{0, 1, NO}, {NO, 0, 2}, {4, NO, 0}};
    assertThat(roundTrip(matrix(ring))).isEqualTo(7);
    assertThat(roundTrip(matrix(ring).workload(Workload.STOPS))).isEqualTo(2);
    ring[2][0] = NO;
    assertThat(roundTrip(matrix(ring))).isEqualTo(Double.POSITIVE_INFINITY);
  }

  @Property(tries = 30, seed = "1")
  void shortestPathsOnAMetricMatrixGiveTheDirectTrip(@ForAll long seed) {
    ProblemBuilder problem = RandomProblems.uniform(seed, 60, 1).fleet(Bounds.ownDepots(9));
    double direct = roundTrip(problem);
    Bounds.tabulated(problem);
    assertThat(roundTrip(problem)).isCloseTo(direct, withinPercentage(1e-11));
    assertThat(Bounds.thriftyRoundTrip(problem)).isCloseTo(direct, withinPercentage(1e-11));
  }

  @Test
  void searchesCutShortStillGiveABound() {
    ProblemBuilder problem =
        RandomProblems.uniform(1, 2500, 3).distanceRule(StandardRule.EUCLIDEAN_ROUNDED);
    assertThat(roundTrip(problem, new WorkRun(0, 0))).isPositive().isLessThan(roundTrip(problem));
  }
}
