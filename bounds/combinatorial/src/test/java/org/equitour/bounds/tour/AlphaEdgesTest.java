package org.equitour.bounds.tour;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.equitour.api.tour.CandidateEdges;
import org.equitour.api.tour.Tsp;
import org.equitour.fixtures.RandomTsps;
import org.equitour.fixtures.SubsetProgramme;
import org.equitour.fixtures.WorkRun;
import org.equitour.toolkit.tour.Twins;

class AlphaEdgesTest {
  private static CandidateEdges choose(Tsp tsp, int quadrant, long budget) {
    return new AlphaEdges(new AlphaEdges.Settings(5, quadrant, 1))
        .choose(tsp, new WorkRun(budget, 0));
  }

  @Property(tries = 400, seed = "1")
  void theBoundNeverExceedsTheOptimum(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 9) int size, @ForAll boolean symmetric) {
    Tsp tsp = RandomTsps.any(seed, size, symmetric);
    long shortest = SubsetProgramme.shortest(tsp);
    double optimum =
        shortest < tsp.missing() ? (shortest + size) / tsp.scale() : Double.POSITIVE_INFINITY;
    for (Tsp form : new Tsp[] {tsp, symmetric ? tsp : new Twins(tsp).doubled()}) {
      CandidateEdges edges = choose(form, size % 2, 100_000);
      assertThat(edges.bound()).isLessThanOrEqualTo(optimum);
      CandidateChecks.assertUsable(form, edges);
    }
  }

  @Property(tries = 30, seed = "1")
  void anyBudgetGivesTheSameUsableListsTwice(
      @ForAll long seed, @ForAll @IntRange(max = 1500) int budget, @ForAll boolean symmetric) {
    Tsp tsp = RandomTsps.any(seed, 260, symmetric);
    CandidateEdges edges = choose(tsp, 1, budget);
    CandidateChecks.assertUsable(tsp, edges);
    CandidateEdges again = choose(tsp, 1, budget);
    assertThat(again.lists()).isDeepEqualTo(edges.lists());
    assertThat(again.penalties()).isEqualTo(edges.penalties());
  }
}
