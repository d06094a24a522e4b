package org.equitour.neighborhoods.split;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.equitour.api.InputException;
import org.equitour.api.model.Point;
import org.equitour.api.model.StandardRule;
import org.equitour.api.tour.Cities;
import org.equitour.api.tour.TourListener;
import org.equitour.api.tour.Tsp;
import org.equitour.fixtures.RandomTsps;
import org.equitour.fixtures.SubsetProgramme;
import org.equitour.fixtures.WorkRun;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.matching.blossom.v5.KolmogorovWeightedPerfectMatching;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChristofidesTest {
  private static int[] tour(Tsp tsp, int[] start, long work) {
    WorkRun run = new WorkRun(work, 1);
    return new Christofides().prepare(tsp, run, TourListener.deaf()).improve(start, run);
  }

  private static int[] inOrder(int size) {
    return IntStream.range(0, size).toArray();
  }

  @Property(tries = 100, seed = "1", edgeCases = EdgeCasesMode.NONE)
  void theMatchingIsTheLeastAtAnyScale(
      @ForAll long seed,
      @ForAll @IntRange(max = 5) int pairs,
      @ForAll @IntRange(min = -9, max = 14) int exponent,
      @ForAll boolean ties) {
    int nodes = 2 * pairs;
    double scale = Math.pow(10, exponent);
    double[] drawn = new SplittableRandom(seed).doubles((long) nodes * nodes, 0, 3).toArray();
    Cities.Distances distances =
        (a, b) -> {
          double value = drawn[Math.min(a, b) * nodes + Math.max(a, b)];
          return scale * (ties ? Math.floor(value) : value);
        };
    int[] mate = PerfectMatching.of(nodes, distances, new WorkRun(1000, 1)).orElseThrow();
    double twice = 0;
    for (int node = 0; node < nodes; node++) {
      assertThat(mate[node]).isNotEqualTo(node);
      assertThat(mate[mate[node]]).isEqualTo(node);
      twice += distances.between(node, mate[node]);
    }
    assertThat(twice / 2).isCloseTo(least((1 << nodes) - 1, distances), within(1e-6 * scale));
  }

  /** Clusters of odd size need edges that join no near neighbours. */
  @ParameterizedTest
  @CsvSource({"1, 1", "2, 11", "3, 13", "4, 29", "5, 59"})
  void theMatchingFromNearPairsEqualsTheOneFromAll(long seed, int cluster) {
    int nodes = 120;
    SplittableRandom random = new SplittableRandom(seed);
    int[] centres = random.ints(2L * nodes, 0, 1000).toArray();
    int[] xy =
        IntStream.range(0, 2 * nodes)
            .map(i -> centres[i / 2 % (nodes / cluster) * 2 + i % 2] + random.nextInt(12))
            .toArray();
    Cities.Distances distances =
        (a, b) -> 7 + Math.rint(Math.hypot(xy[2 * a] - xy[2 * b], xy[2 * a + 1] - xy[2 * b + 1]));
    Graph<Integer, DefaultWeightedEdge> all = new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
    for (int pair = 0; pair < nodes * nodes; pair++) {
      if (pair / nodes < pair % nodes) {
        Graphs.addEdgeWithVertices(
            all, pair / nodes, pair % nodes, distances.between(pair / nodes, pair % nodes));
      }
    }
    int[] mate = PerfectMatching.of(nodes, distances, new WorkRun(100_000, 1)).orElseThrow();
    assertThat(IntStream.range(0, nodes).mapToDouble(a -> distances.between(a, mate[a])).sum())
        .isEqualTo(2 * new KolmogorovWeightedPerfectMatching<>(all).getMatching().getWeight());
  }

  private static double least(int unmatched, Cities.Distances distances) {
    int first = Integer.numberOfTrailingZeros(unmatched);
    return IntStream.range(first + 1, Integer.SIZE)
        .filter(mate -> (unmatched & (1 << mate)) != 0)
        .mapToDouble(
            mate ->
                distances.between(first, mate)
                    + least(unmatched - (1 << first) - (1 << mate), distances))
        .min()
        .orElse(0);
  }

  @Property(tries = 100, seed = "1", edgeCases = EdgeCasesMode.NONE)
  void theTourIsWithinHalfOfTheShortest(
      @ForAll long seed, @ForAll @IntRange(min = 3, max = 11) int size) {
    Tsp tsp = RandomTsps.uniform(seed, size);
    int[] tour = tour(tsp, inOrder(size), 1000);
    assertThat(tour).containsExactlyInAnyOrder(inOrder(size));
    assertThat((double) tsp.length(tour)).isLessThanOrEqualTo(1.5 * SubsetProgramme.shortest(tsp));
  }

  /** The tree is the line, and its only odd cities are its two ends. */
  @Test
  void citiesOnALineGiveTheShortestTour() {
    List<Point> line = IntStream.range(0, 31).mapToObj(i -> new Point(i * 12 % 31, 0, 0)).toList();
    Tsp tsp = new Tsp(Cities.at(line, StandardRule.EUCLIDEAN));
    int[] tour = tour(tsp, inOrder(31), 1000);
    assertThat(
            IntStream.range(0, 31)
                .mapToDouble(at -> tsp.cities().distance(tour[at], tour[(at + 1) % 31]))
                .sum())
        .isEqualTo(60);
  }

  @Test
  void aRunThatEndsFirstKeepsTheStart() {
    assertThat(tour(RandomTsps.uniform(1, 200), inOrder(200), 5)).isEqualTo(inOrder(200));
  }

  @Test
  void tooManyCitiesAreRefused() {
    int size = Christofides.MOST_CITIES + 1;
    assertThatThrownBy(() -> tour(RandomTsps.uniform(1, size), inOrder(size), 1000))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("lin-kernighan");
  }
}
