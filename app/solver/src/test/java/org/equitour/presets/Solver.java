package org.equitour.presets;

import java.util.Arrays;
import org.equitour.api.model.Plan;
import org.equitour.api.model.Problem;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.api.model.Route;
import org.equitour.engine.Equitour;
import org.equitour.engine.SolveOptions;

/** The built-in solver under a work budget. */
final class Solver {
  static final Equitour EQUITOUR = Equitour.create();

  private Solver() {}

  static SolveOptions work(long iterations) {
    return SolveOptions.defaults().iterations(iterations).threads(2);
  }

  static Plan solve(ProblemBuilder problem) {
    return EQUITOUR.solve(problem.build(), work(20_000));
  }

  static double value(Plan plan) {
    return plan.value().orElseThrow();
  }

  static Route routeOf(Plan plan, String stop) {
    return plan.routes().stream()
        .filter(route -> route.stops().contains(stop))
        .findFirst()
        .orElseThrow();
  }

  /** Returns a depot at 0, and stops named after their positions on a line. */
  static ProblemBuilder line(int... positions) {
    ProblemBuilder problem = Problem.builder().place("depot", 0, 0);
    Arrays.stream(positions).forEach(x -> problem.place(String.valueOf(x), x, 0));
    return problem;
  }
}
