package org.equitour.bounds;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.fixtures.BruteForce;
import org.equitour.fixtures.RandomProblems;

/** The test kit covers the bounds as configured, but its problems are too small for this mode. */
class ValidityTest {
  /** The optimum of an infeasible problem is infinite, so no other may get an infinite bound. */
  @Property(tries = 1500, seed = "1")
  void theThriftyRoundTripNeverExceedsTheOptimum(@ForAll long seed) {
    ProblemBuilder problem = RandomProblems.any(seed, 6);
    BruteForce oracle = new BruteForce(problem.build());
    assertAtMost(problem.objective("min-sum"), oracle.minSum().orElse(Double.POSITIVE_INFINITY));
    assertAtMost(
        problem.objective("min-max"),
        oracle.minMax().map(BruteForce.Totals::longest).orElse(Double.POSITIVE_INFINITY));
  }

  private static void assertAtMost(ProblemBuilder problem, double optimum) {
    double limit = optimum * (1 + 1e-12);
    assertThat(Bounds.thriftyRoundTrip(problem)).isBetween(0.0, limit);
  }
}
