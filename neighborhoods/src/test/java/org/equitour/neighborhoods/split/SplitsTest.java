package org.equitour.neighborhoods.split;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.equitour.api.model.Matrix;
import org.equitour.api.model.Problem;
import org.equitour.api.search.Network;
import org.equitour.api.search.Weights;
import org.equitour.fixtures.BruteForce;
import org.equitour.fixtures.RandomProblems;
import org.equitour.fixtures.WorkRun;
import org.junit.jupiter.api.Test;

/** The splits of one path, against every set of cuts. */
class SplitsTest {
  private static final double ROUNDING = 1e-7;

  /** The stops of a problem in their given order, each with a weight. */
  private static final class Case {
    final Problem problem;
    final int[] places;
    final double[] weights;
    final StopPath path;

    Case(Problem problem, double[] weights) {
      this.problem = problem;
      this.weights = weights;
      places = problem.stops();
      Network network = new Network(problem);
      int[] stops = IntStream.of(places).map(network::stopAt).toArray();
      double[] byStop = new double[stops.length];
      IntStream.range(0, stops.length).forEach(at -> byStop[stops[at]] = weights[at]);
      path = new StopPath(network, new Weights(byStop), stops);
    }

    static Case metric(long seed, int stops) {
      return weighed(RandomProblems.uniform(seed, stops, 1).build(), seed);
    }

    /** Asymmetric, full of short cuts, and with some arcs missing. */
    static Case unruly(long seed, int stops) {
      SplittableRandom random = new SplittableRandom(seed);
      double[][] rows = new double[stops + 1][stops + 1];
      for (double[] row : rows) {
        Arrays.setAll(row, to -> random.nextInt(12) == 0 ? Matrix.MISSING : random.nextInt(100));
      }
      return weighed(
          RandomProblems.uniform(seed, stops, 1).distances(Matrix.of(rows)).build(), seed);
    }

    private static Case weighed(Problem problem, long seed) {
      int stops = problem.stops().length;
      return new Case(problem, new SplittableRandom(~seed).doubles(stops, 0.01, 1).toArray());
    }

    /** From the definition. */
    double cost(int[] ends) {
      assertThat(ends).isSorted().doesNotHaveDuplicates().endsWith(places.length).doesNotContain(0);
      return unchecked(ends);
    }

    private double unchecked(int[] ends) {
      double dearest = 0;
      for (int i = 0; i < ends.length; i++) {
        int from = i == 0 ? 0 : ends[i - 1];
        double length = BruteForce.workload(problem, 0, Arrays.copyOfRange(places, from, ends[i]));
        double weight = Arrays.stream(weights, from, ends[i]).max().orElseThrow();
        dearest = Math.max(dearest, length * weight);
      }
      return dearest;
    }

    double least(int fewest, int most) {
      int last = 1 << (places.length - 1);
      return IntStream.range(last, 2 * last)
          .filter(cuts -> Integer.bitCount(cuts) >= fewest && Integer.bitCount(cuts) <= most)
          .mapToObj(
              cuts ->
                  IntStream.rangeClosed(1, places.length).filter(e -> (cuts >> (e - 1)) % 2 > 0))
          .mapToDouble(ends -> unchecked(ends.toArray()))
          .min()
          .orElse(Double.POSITIVE_INFINITY);
    }

    int[] bisect(int most, double tolerance) {
      return new ThresholdSplit(path, most).bisect(tolerance, run());
    }
  }

  private static WorkRun run() {
    return new WorkRun(1_000_000, 1);
  }

  @Property(tries = 100, seed = "1", edgeCases = EdgeCasesMode.NONE)
  void onMetricCostsTheExactSplitEqualsEnumerationAndTheProgramme(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 9) int stops,
      @ForAll @IntRange(min = 1, max = 6) int most) {
    Case given = Case.metric(seed, stops);
    double least = given.least(1, most);
    int[] exact = given.bisect(most, 0);
    int[] dynamic =
        new DynamicSplit(given.path, Double.MAX_VALUE, run()).solve(1, most).orElseThrow();
    assertThat(given.path.monotone()).isTrue();
    assertThat(Math.max(exact.length, dynamic.length)).isLessThanOrEqualTo(most);
    assertThat(given.cost(exact)).isCloseTo(least, within(ROUNDING));
    assertThat(given.cost(dynamic)).isCloseTo(least, within(ROUNDING));
    for (double tolerance : new double[] {0.1, 30, 500}) {
      assertThat(given.cost(given.bisect(most, tolerance)))
          .isBetween(least - ROUNDING, least + tolerance);
    }
  }

  @Property(tries = 150, seed = "1", edgeCases = EdgeCasesMode.NONE)
  void onAnyCostsTheProgrammeEqualsEnumeration(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 8) int stops,
      @ForAll @IntRange(min = 1, max = 3) int fewest,
      @ForAll @IntRange(max = 3) int spare) {
    Case given = Case.unruly(seed, stops);
    double least = given.least(fewest, fewest + spare);
    for (double ceiling : new double[] {Double.POSITIVE_INFINITY, least + ROUNDING}) {
      double found =
          new DynamicSplit(given.path, ceiling, run())
              .solve(fewest, fewest + spare)
              .map(given::cost)
              .orElse(Double.POSITIVE_INFINITY);
      assertThat(found).isBetween(least - ROUNDING, least + ROUNDING);
    }
  }

  @Property(tries = 30, seed = "1")
  void theSegmentsKeepTheThresholdAndNeverGrowInNumberWithIt(@ForAll long seed) {
    Case given = Case.metric(seed, 30);
    ThresholdSplit split = new ThresholdSplit(given.path, 30);
    double alone = given.cost(IntStream.rangeClosed(1, 30).toArray());
    assertThat(split.greedy(alone - ROUNDING)).isEmpty();
    for (int segments = 30, step = 0; segments > 1; step++) {
      double threshold = alone * Math.pow(1.15, step) + ROUNDING;
      int[] ends = split.greedy(threshold);
      assertThat(ends.length).isBetween(1, segments);
      assertThat(given.cost(ends)).isLessThanOrEqualTo(threshold);
      segments = ends.length;
    }
  }

  @Property(tries = 50, seed = "1")
  void scalingTheWeightsScalesTheCostAndKeepsTheCuts(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 8) int most) {
    Case given = Case.metric(seed, 30);
    Case scaled = new Case(given.problem, Arrays.stream(given.weights).map(w -> 37 * w).toArray());
    int[] ends = given.bisect(most, 0);
    assertThat(scaled.bisect(most, 0)).isEqualTo(ends);
    assertThat(scaled.path.cost(ends)).isCloseTo(37 * given.cost(ends), within(1e-6));
  }

  @Property(tries = 100, seed = "1", edgeCases = EdgeCasesMode.NONE)
  void theEvenSplitKeepsItsGuaranteeAndNeverBeatsTheExactOne(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 60) int stops,
      @ForAll @IntRange(min = 1, max = 20) int most) {
    Case given = Case.metric(seed, stops);
    int[] even = EvenSplit.of(given.path, most);
    assertThat(even.length).isLessThanOrEqualTo(most);
    assertThat(given.cost(given.bisect(most, 0))).isLessThanOrEqualTo(given.cost(even) + ROUNDING);

    Case plain = new Case(given.problem, Arrays.stream(given.weights).map(w -> 1).toArray());
    double tour = plain.cost(new int[] {stops});
    double farthest = plain.cost(IntStream.rangeClosed(1, stops).toArray());
    assertThat(plain.cost(even))
        .isLessThanOrEqualTo((tour - farthest) / most + farthest + ROUNDING);
  }

  /** Figure 3 of the paper. */
  @Test
  void aHeavyStopGoesAloneOnlyFromAnEndOfThePath() {
    double[][] rows = new double[5][5];
    Arrays.stream(rows).forEach(row -> Arrays.fill(row, 1));
    Problem unit = RandomProblems.uniform(1, 4, 1).distances(Matrix.of(rows)).build();
    Case atAnEnd = new Case(unit, new double[] {1, 0.1, 0.1, 0.1});
    Case inside = new Case(unit, new double[] {0.1, 1, 0.1, 0.1});
    assertThat(atAnEnd.cost(EvenSplit.of(atAnEnd.path, 2))).isEqualTo(3);
    assertThat(atAnEnd.cost(atAnEnd.bisect(2, 0))).isEqualTo(2);
    assertThat(inside.cost(inside.bisect(2, 0))).isEqualTo(3);
  }

  /** As printed, Algorithm 2 ends without a partition here. */
  @Test
  void theBisectionSplitsOneStop() {
    Case one = new Case(RandomProblems.uniform(1, 1, 1).build(), new double[] {1});
    assertThat(one.bisect(3, 0.001)).containsExactly(1);
  }
}
