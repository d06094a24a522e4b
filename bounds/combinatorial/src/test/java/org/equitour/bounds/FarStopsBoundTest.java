package org.equitour.bounds;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.equitour.api.model.Matrix;
import org.equitour.api.model.Problem;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.api.model.StandardRule;
import org.equitour.api.search.Network;
import org.equitour.fixtures.BruteForce;
import org.equitour.fixtures.RandomProblems;
import org.equitour.fixtures.WorkRun;
import org.junit.jupiter.api.Test;

class FarStopsBoundTest {
  private static final int RINGS = 24;
  private static final long AMPLE = 1_000_000_000;

  private static double bound(ProblemBuilder problem, int rings, int mostPaired, long work) {
    Network network = new Network(problem.build());
    FarStopsBound.Settings settings = new FarStopsBound.Settings(0.3, rings);
    return new FarStopsBound(network, Bounds.objective(network), settings, mostPaired)
        .compute(new WorkRun(work, 1));
  }

  private static double bound(ProblemBuilder problem) {
    return bound(problem, RINGS, Shortcuts.MOST_PAIRED, AMPLE);
  }

  /** The optimum of an infeasible problem is infinite, so no other may get an infinite bound. */
  private static double optimum(ProblemBuilder problem) {
    return new BruteForce(problem.build())
        .minMax()
        .map(BruteForce.Totals::longest)
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** Returns a depot and stops on a small grid, where rounding often makes a detour shorter. */
  private static ProblemBuilder crowded(long seed, StandardRule rule) {
    SplittableRandom random = new SplittableRandom(seed);
    ProblemBuilder problem = Problem.builder().distanceRule(rule).objective("min-max");
    double side = 1 + random.nextDouble(8);
    for (int place = 0; place < 7; place++) {
      problem.place("p" + place, random.nextDouble(side), random.nextDouble(side));
    }
    return problem.vehicles(2 + random.nextInt(3));
  }

  @Property(tries = 300, seed = "1")
  void neverExceedsTheOptimumOfAnyProblem(@ForAll long seed) {
    ProblemBuilder problem = RandomProblems.any(seed, 6).objective("min-max");
    assertThat(bound(problem)).isLessThanOrEqualTo(optimum(problem));
  }

  @Property(tries = 40, seed = "2")
  void neverExceedsTheOptimumInThePlane(@ForAll long seed) {
    ProblemBuilder problem = crowded(seed, StandardRule.EUCLIDEAN);
    double optimum = optimum(problem);
    assertThat(bound(problem)).isBetween(0.75 * optimum, optimum);
  }

  @Property(tries = 60, seed = "3")
  void roundedDistancesAreSafeWithAndWithoutShortestPaths(@ForAll long seed) {
    ProblemBuilder problem = crowded(seed, StandardRule.EUCLIDEAN_ROUNDED);
    double optimum = optimum(problem);
    assertThat(bound(problem)).isBetween(0.0, optimum);
    assertThat(bound(problem, RINGS, 0, AMPLE)).isBetween(0.0, optimum);
  }

  @Test
  void leavingOutNearStopsShowsThatBothRoutesGoFar() {
    // Four stops at the corners of a far square, two for each route; near stops are free.
    ProblemBuilder problem = Problem.builder().place("depot", 0, 0).objective("min-max");
    problem.place("near", 1, 0).place("nearer", 0.5, 0);
    problem.place("a", 100, 40).place("b", 100, -40).place("c", 180, 40).place("d", 180, -40);
    double optimum = optimum(problem.vehicles(2));
    assertThat(Bounds.oneTree(problem)).isLessThan(0.7 * optimum);
    assertThat(bound(problem)).isBetween(0.95 * optimum, optimum);
  }

  @Test
  void ringsTightenTheBestSingleSet() {
    ProblemBuilder problem = RandomProblems.uniform(5, 120, 4).objective("min-max");
    double single = bound(problem, 0, 0, AMPLE);
    assertThat(single).isGreaterThan(Math.max(Bounds.oneTree(problem), Bounds.roundTrip(problem)));
    assertThat(bound(problem)).isGreaterThan(1.01 * single);
  }

  @Test
  void aMatrixOfMetricCostsGetsTheBoundOfItsPoints() {
    double points = bound(RandomProblems.uniform(6, 40, 3).objective("min-max"));
    double table = bound(Bounds.tabulated(RandomProblems.uniform(6, 40, 3)).objective("min-max"));
    assertThat(table).isBetween(0.99 * points, 1.01 * points);
  }

  @Test
  void aStopThatCannotBeReachedProvesThatNoPlanExists() {
    double no = Matrix.MISSING;
    ProblemBuilder problem =
        Bounds.matrix(new double[] {0, 1, no}, new double[] {1, 0, no}, new double[] {1, 1, 0});
    assertThat(bound(problem.vehicles(2).objective("min-max"))).isEqualTo(Double.POSITIVE_INFINITY);
  }

  @Test
  void aShortRunGivesLessAndTheSameEachTime() {
    ProblemBuilder problem = RandomProblems.uniform(7, 220, 5).objective("min-max");
    double full = bound(problem);
    IntStream.of(1, 300, 3000)
        .forEach(
            work ->
                assertThat(bound(problem, RINGS, 0, work))
                    .isBetween(0.0, 1.001 * full)
                    .isEqualTo(bound(problem, RINGS, 0, work)));
  }

  @Test
  void saysNothingAboutATotal() {
    assertThat(bound(RandomProblems.uniform(8, 20, 3).objective("min-sum")))
        .isEqualTo(Double.NEGATIVE_INFINITY);
  }
}
