package org.equitour.bounds;

import java.util.SplittableRandom;
import org.equitour.api.model.Problem;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.api.model.StandardRule;

/** Places on a small grid, so that many coincide or tie, with coordinates that suit any rule. */
final class Scatter {
  private Scatter() {}

  static ProblemBuilder of(long seed, int places, StandardRule rule) {
    SplittableRandom random = new SplittableRandom(seed);
    ProblemBuilder problem = Problem.builder().distanceRule(rule).speed(1 + random.nextInt(2));
    for (int place = 0; place < places; place++) {
      problem.place(String.valueOf(place), random.nextInt(40), random.nextInt(40));
    }
    return problem;
  }
}
