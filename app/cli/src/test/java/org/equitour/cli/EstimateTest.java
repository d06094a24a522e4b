package org.equitour.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.equitour.api.model.Plan;
import org.equitour.api.model.Problem;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.engine.Equitour;
import org.equitour.engine.SolveOptions;
import org.junit.jupiter.api.Test;

class EstimateTest {
  /** Returns places that fill a square of side 1,000 in rows of 11. */
  private static ProblemBuilder grid(int places) {
    ProblemBuilder problem = Problem.builder();
    for (int place = 0; place < places; place++) {
      int row = place / 11;
      problem.place(String.valueOf(place), 100 * (place % 11), 100 * row);
    }
    return problem;
  }

  @Test
  void aBoundOfOneTourComesWithALabelledEstimate() {
    Problem problem = grid(121).build();
    PlanReport report =
        new PlanReport(problem, Equitour.create().bound(problem, SolveOptions.defaults()));
    assertThat(report.toString())
        .containsPattern("Bound +121\\d\\d")
        .containsPattern("Estimate +about 8400 if the places were spread evenly; not a bound");
  }

  @Test
  void soDoesATourThatIsNotProvenOptimal() {
    Problem problem = grid(121).build();
    Plan plan = Equitour.create().solve(problem, SolveOptions.defaults().iterations(1));
    assertThat(new PlanReport(problem, plan).toString()).containsPattern("Estimate +about 8400");
  }

  @Test
  void thereIsNoneOutsideTheFit() {
    assertThat(Estimate.of(grid(99).build())).isEmpty();
    assertThat(Estimate.of(grid(121).vehicles(2).build())).isEmpty();
  }
}
