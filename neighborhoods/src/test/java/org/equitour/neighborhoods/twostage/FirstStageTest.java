package org.equitour.neighborhoods.twostage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.equitour.api.search.Neighbors;
import org.equitour.api.search.Network;
import org.equitour.api.search.Routes;
import org.equitour.api.search.Score;
import org.equitour.fixtures.RandomProblems;
import org.equitour.neighborhoods.candidates.Nearest;
import org.junit.jupiter.api.Test;

class FirstStageTest {
  /** On a coarse grid, points coincide with each other and with centres. */
  @Property(tries = 40, seed = "1")
  void membershipsSumToOneAndTheClusteringObjectiveNeverRises(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[][] points = new double[1 + random.nextInt(30)][];
    int grid = random.nextBoolean() ? 2 : 100;
    Arrays.setAll(points, point -> new double[] {random.nextInt(grid), random.nextInt(grid)});
    double fuzziness = random.nextBoolean() ? 2 : 1.2 + random.nextDouble(2);
    FuzzyClusters clusters = new FuzzyClusters(points, 1 + random.nextInt(5), fuzziness, random);
    double last = Double.POSITIVE_INFINITY;
    for (int step = 0; step < 30; step++) {
      clusters.step();
      double objective = 0;
      for (int point = 0; point < points.length; point++) {
        assertThat(Arrays.stream(clusters.membership[point]).sum()).isCloseTo(1, within(1e-9));
        for (int cluster = 0; cluster < clusters.centres.length; cluster++) {
          double[] centre = clusters.centres[cluster];
          double distance = Math.hypot(points[point][0] - centre[0], points[point][1] - centre[1]);
          objective +=
              Math.pow(clusters.membership[point][cluster], fuzziness) * distance * distance;
        }
      }
      assertThat(objective).isLessThanOrEqualTo(last + 1e-7);
      last = objective;
    }
  }

  @Property(tries = 40, seed = "2")
  void noRouteIsEmptyOrOverItsCap(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int routes = 2 + random.nextInt(9);
    int cap = (20 + routes - 1) / routes;
    Network network = new Network(RandomProblems.uniform(seed, 20, routes).maxStops(cap).build());
    FuzzyClusters clusters = new FuzzyClusters(Division.points(network), routes, 2, random);
    IntStream.range(0, 20).forEach(step -> clusters.step());
    int[] routeOf = Division.of(network, clusters.membership, route -> false, random);
    int[][] plan = new RandomGreedy(network, nearest(network, 3), null, random).order(routeOf);
    assertThat(Stream.of(plan).flatMapToInt(IntStream::of).sorted().toArray())
        .isEqualTo(IntStream.range(0, 20).toArray());
    for (int route = 0; route < routes; route++) {
      assertThat(plan[route].length).isBetween(1, cap);
      assertThat(IntStream.of(plan[route]).map(stop -> routeOf[stop]).toArray())
          .containsOnly(route);
    }
  }

  @Property(tries = 10, seed = "4")
  void aLockedRouteIsGivenNoStop(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Network network = new Network(RandomProblems.uniform(seed, 20, 3).build());
    FuzzyClusters clusters = new FuzzyClusters(Division.points(network), 3, 2, random);
    assertThat(Division.of(network, clusters.membership, route -> route == 1, random))
        .containsOnly(0, 2);
  }

  @Property(tries = 20, seed = "3")
  void aWalkThroughARouteOfTheBestPlanRepeatsIt(@ForAll long seed) {
    Network network = new Network(RandomProblems.uniform(seed, 8, 2).build());
    int[][] best = {{4, 0, 6, 2}, {7, 1, 3, 5}};
    RandomGreedy greedy =
        new RandomGreedy(network, nearest(network, 3), edges(best), new SplittableRandom(seed));
    int[][] plan = greedy.order(new int[] {0, 1, 0, 1, 0, 1, 0, 1});
    for (int route = 0; route < 2; route++) {
      assertThat(List.of(best[route], IntArrays.reverse(best[route].clone())))
          .contains(plan[route]);
    }
  }

  @Test
  void onlyASharedEdgeOverwritesTheLastEntryOfAListThatLacksIt() {
    Network network = new Network(RandomProblems.uniform(1, 8, 2).build());
    int[][] given = new int[8][];
    Arrays.setAll(given, stop -> new int[] {(stop + 1) % 8, (stop + 2) % 8});
    Neighbors first = new Neighbors(network, given);
    AdaptiveLists lists = new AdaptiveLists(network, first);
    lists.learn(
        edges(new int[][] {{0, 5, 6}, {1, 4, 2, 7, 3}}),
        edges(new int[][] {{6, 5, 0}, {1, 2, 3, 4, 7}}));
    assertThat(lastEntries(lists.neighbors())).containsExactly(5, 3, 4, 5, 6, 0, 5, 1);
    assertThat(lastEntries(first)).containsExactly(2, 3, 4, 5, 6, 7, 0, 1);
  }

  private static int[] lastEntries(Neighbors neighbors) {
    return IntStream.range(0, 8).map(stop -> neighbors.stop(neighbors.end(stop) - 1)).toArray();
  }

  private static Adjacency edges(int[][] plan) {
    return new Adjacency(8, new Routes(plan, new Score(0, 0)));
  }

  private static Neighbors nearest(Network network, int count) {
    return new Nearest(network, new Nearest.Settings(count)).neighbors();
  }
}
