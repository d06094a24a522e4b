package org.equitour.bounds.assignment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.equitour.api.model.Problem;
import org.equitour.api.search.Network;
import org.equitour.api.search.Run;
import org.equitour.api.tour.Cities;
import org.equitour.api.tour.TourListener;
import org.equitour.api.tour.TourSearch;
import org.equitour.api.tour.Tsp;
import org.equitour.fixtures.BruteForce;
import org.equitour.fixtures.RandomProblems;
import org.equitour.fixtures.RandomTsps;
import org.equitour.fixtures.SubsetProgramme;
import org.equitour.fixtures.WorkRun;
import org.equitour.objectives.MinSum;
import org.equitour.toolkit.tour.Tours;
import org.junit.jupiter.api.Test;

class AssignmentTest {
  private static final double NONE = Double.POSITIVE_INFINITY;

  @Property(tries = 200, seed = "1")
  void theAssignmentIsTheCheapestOfAllPermutations(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[][] costs = new double[1 + random.nextInt(8)][];
    double holes = random.nextDouble(0.6);
    boolean ties = random.nextBoolean();
    Arrays.setAll(
        costs,
        row ->
            random
                .doubles(costs.length, 0, 4)
                .map(cost -> random.nextDouble() < holes ? NONE : ties ? Math.floor(cost) : cost)
                .toArray());
    Hungarian found = new Hungarian(costs.length, (a, b) -> costs[a][b], new WorkRun(100, 1));
    double least = cheapest(costs, 0, 0);
    assertThat(found.bound()).isBetween(least - 1e-9, least);
    assertThat(found.complete()).isEqualTo(least < NONE);
    if (found.complete()) {
      int[] columns = found.columns();
      assertThat(columns).doesNotHaveDuplicates();
      assertThat(IntStream.range(0, costs.length).mapToDouble(r -> costs[r][columns[r]]).sum())
          .isCloseTo(least, within(1e-9));
    }
  }

  private static double cheapest(double[][] costs, int row, int taken) {
    double least = row == costs.length ? 0 : NONE;
    for (int column = 0; column < costs.length; column++) {
      if ((taken >> column & 1) == 0) {
        least = Math.min(least, costs[row][column] + cheapest(costs, row + 1, taken | 1 << column));
      }
    }
    return least;
  }

  @Test
  void anInterruptedAssignmentStillBounds() {
    Hungarian.Costs costs = (row, column) -> (row + 1.0) * (column + 1);
    Hungarian part = new Hungarian(200, costs, new WorkRun(100, 1));
    assertThat(part.complete()).isFalse();
    assertThat(part.bound())
        .isPositive()
        .isLessThan(new Hungarian(200, costs, new WorkRun(1_000_000, 1)).bound());
  }

  @Property(tries = 400, seed = "2")
  void noPlanOfAnyFleetBeatsTheBound(@ForAll long seed) {
    Problem problem = RandomProblems.any(seed, 6).objective("min-sum").build();
    Network network = new Network(problem);
    double bound = bound(network, 1500);
    assertThat(bound(network, 1)).isNegative();
    assertThat(bound >= 0)
        .isEqualTo(!network.symmetric() && network.travelIsWorkload() && network.stops() > 0);
    assertThat(bound).isLessThanOrEqualTo(new BruteForce(problem).minSum().orElse(NONE) + 1e-9);
  }

  private static double bound(Network network, int size) {
    return new AssignmentBound(network, new MinSum(network), new AssignmentBound.Settings(size))
        .compute(new WorkRun(1_000_000, 1));
  }

  @Property(tries = 300, seed = "3")
  void patchingGivesATourOfAnyProblemAndATrueBound(@ForAll long seed, @ForAll boolean symmetric) {
    Run run = new WorkRun(1_000_000, seed);
    Tsp tsp = RandomTsps.any(seed, 1 + run.random().nextInt(9), symmetric);
    long least = SubsetProgramme.shortest(tsp);
    List<Double> proved = new ArrayList<>();
    TourListener listener =
        new TourListener() {
          @Override
          public void proved(double distance, Run part) {
            proved.add(distance);
          }
        };
    int[] start = Tours.random(tsp, run.random());
    int[] tour = new KarpPatching().prepare(tsp, run, listener).improve(start, run);
    assertThat(tour).containsExactlyInAnyOrder(start);
    assertThat(Tours.holdsFixedEdges(tsp, tour)).isTrue();
    assertThat(tsp.length(tour)).isBetween(least, tsp.length(start));
    assertThat(proved).allMatch(d -> least >= tsp.missing() || d <= least / tsp.scale() + 1e-6);
    assertThat(proved.isEmpty() && !symmetric && tsp.size() > 2).isFalse();
  }

  @Test
  void twoCyclesArePatchedByTheCheapestExchange() {
    // The cycles 0-1-2 and 3-4-5 cost nothing, and the arcs 1-4 and 3-2 little.
    Cities.Distances distances =
        (a, b) ->
            b == a / 3 * 3 + (a + 1) % 3 ? 0 : (a == 1 && b == 4) || (a == 3 && b == 2) ? 1 : 9;
    Run run = new WorkRun(1000, 1);
    TourSearch.Prepared patching =
        new KarpPatching()
            .prepare(new Tsp(Cities.of(6, false, distances)), run, TourListener.deaf());
    assertThat(patching.improve(new int[] {5, 4, 3, 2, 1, 0}, run))
        .containsExactly(0, 1, 4, 5, 3, 2);
  }
}
