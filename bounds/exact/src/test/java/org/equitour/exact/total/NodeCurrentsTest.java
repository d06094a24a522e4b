package org.equitour.exact.total;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.equitour.api.UnsuitableException;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.api.model.Vehicle;
import org.equitour.exact.TestRun;
import org.equitour.exact.total.NodeCurrents.Currents;
import org.equitour.exact.total.NodeCurrents.Formulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NodeCurrentsTest {
  @ParameterizedTest
  @CsvSource({"0,6", "0,2", "1,6", "1,3", "2,2", "2,6", "3,6"})
  void everyFormulationEqualsBruteForce(int fewest, int most) {
    int[] vehicles = fewest < 2 ? new int[] {2, 1, 1} : new int[] {4 - fewest, 1};
    Case at = new Case(Case.depots(fewest + most, 6, vehicles).minStops(fewest).maxStops(most));
    at.assertProves(at.currents(Formulation.COMMODITIES, Currents.EQUAL, 0), "III");
    for (Currents rows : Currents.values()) {
      if (rows != Currents.MERGED || fewest >= 2) {
        at.assertProves(at.currents(Formulation.CURRENTS, rows, 0), "I, " + rows);
        at.assertProves(at.currents(Formulation.COPIES, rows, 0), "II, " + rows);
      }
    }
  }

  @Test
  void routesOfOneStopAreCutOffWhereTheyAreTooShort() {
    for (int seed = 0; seed < 4; seed++) {
      Case at = new Case(Case.depots(seed, 7, 1, 1).minStops(2 + seed % 2));
      at.assertProves(at.currents(), "seed " + seed);
    }
  }

  @Test
  void eachDepotHasItsCyclesAndGivesThemItsCurrent() {
    Case at = new Case(Case.depots(3, 7, 1, 2, 1));
    Arcs arcs = at.currents().write();
    double[] point =
        Case.TREE
            .solve(arcs.program, Double.POSITIVE_INFINITY, TestRun.endless())
            .solution()
            .orElseThrow();
    int[][] routes = arcs.decode(point);
    int[] depotOf = {0, 1, 1, 2};
    for (int vehicle = 0; vehicle < routes.length; vehicle++) {
      int last = routes[vehicle][routes[vehicle].length - 1];
      assertThat(point[arcs.of(last, arcs.depot(depotOf[vehicle])).get(0)]).isEqualTo(1);
      for (int stop : routes[vehicle]) {
        assertThat(point[point.length - 7 + stop]).isCloseTo(depotOf[vehicle] + 1, within(1e-6));
      }
    }
  }

  @Test
  void freeDestinationsGiveTheBestChoiceOfEndsThatTheDepotsHaveRoomFor() {
    int lower = 0;
    for (int seed = 0; seed < 4; seed++) {
      Case fixed = new Case(Case.depots(seed, 4, 2, 1));
      for (int room = 0; room <= 2; room++) {
        double free =
            fixed.bound(fixed.currents(Formulation.FREE_DESTINATIONS, Currents.EQUAL, room));
        assertThat(free).isEqualTo(bestEnds(seed, room)).isLessThanOrEqualTo(fixed.optimum());
        lower += free < fixed.optimum() ? 1 : 0;
      }
    }
    assertThat(lower).isPositive();
  }

  /** The bits of a number say which of the three vehicles end at the second depot. */
  private static double bestEnds(int seed, int room) {
    double best = Double.POSITIVE_INFINITY;
    for (int ends = 0; ends < 8; ends++) {
      if (Math.abs(Integer.bitCount(ends) - 1) <= room) {
        ProblemBuilder problem = Case.depots(seed, 4, 2, 1);
        int bits = ends;
        problem.fleet(
            IntStream.range(0, 3)
                .mapToObj(v -> problem.fleet().get(v).to("p" + ((bits >> v) & 1)))
                .toList());
        best = Math.min(best, new Case(problem).optimum());
      }
    }
    return best;
  }

  @Test
  void idlingNeverCostsMoreAndTheOrderOfDepotsDoesNotMatter() {
    Case busy = new Case(Case.depots(4, 8, 1, 2, 1));
    double optimum = busy.bound(busy.currents());
    Case idle = new Case(Case.depots(4, 8, 1, 2, 1).minStops(0));
    assertThat(idle.bound(idle.currents())).isLessThan(optimum);

    ProblemBuilder problem = Case.depots(4, 8, 1, 2, 1);
    List<Vehicle> fleet = new ArrayList<>(problem.fleet());
    Collections.reverse(fleet);
    Case turned = new Case(problem.fleet(fleet));
    assertThat(turned.bound(turned.currents(Formulation.CURRENTS, Currents.RISING, 0)))
        .isEqualTo(optimum);
  }

  @Test
  void oneVehicleMakesTheShortestTour() {
    Case at = new Case(Case.depots(1, 7, 1));
    at.assertProves(at.currents(), "one tour");
    at.assertProves(at.countdown(), "one tour, by cuts");
  }

  @Test
  void rowsThatWouldBeWrongAreRefused() {
    Case at = new Case(Case.depots(1, 6, 1, 1));
    assertThatThrownBy(() -> at.currents(Formulation.CURRENTS, Currents.MERGED, 0))
        .isInstanceOf(UnsuitableException.class)
        .hasMessageContaining("--min-stops 2");
    ProblemBuilder unlike = Case.depots(1, 6, 1, 1);
    unlike.fleet(List.of(unlike.fleet().get(0).withStops(1, 2), unlike.fleet().get(1)));
    assertThatThrownBy(() -> new Case(unlike).currents()).hasMessageContaining("vehicles differ");
  }
}
