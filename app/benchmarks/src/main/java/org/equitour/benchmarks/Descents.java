package org.equitour.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.equitour.api.model.Plan;
import org.equitour.api.model.Problem;
import org.equitour.engine.Equitour;
import org.equitour.engine.SolveOptions;
import org.equitour.engine.SolverConfig;
import org.equitour.fixtures.RandomCvrps;

/**
 * Compares single cyclic descents by their rule of improvement and the length of their lists, as
 * Irnich, Funke and Gruenert (2006, sections 5.4 and 5.5) do. All begin with the same savings plan.
 */
final class Descents {
  /** The word that chooses this benchmark. */
  static final String NAME = "descents";

  private static final int STOPS = 1000;
  private static final String SOLVER =
      """
      start: savings:shape=1.2,skew=0.3,spread=0.5
      bounds: []
      search: {type: cyclic-descent, when-stuck: [], improvement: %s, candidates: "%s"}
      polish: none
      """;

  private record Way(String improvement, String lists) {}

  private static final List<Way> WAYS =
      List.of(
          new Way("best", "complete"),
          new Way("first", "complete"),
          new Way("d-best", "complete"),
          new Way("best", "nearest:count=80"),
          new Way("best", "nearest:count=40"),
          new Way("best", "nearest:count=20"),
          new Way("best", "nearest:count=10"));

  private Descents() {}

  /** Solves one problem of each series, with the capacities in turn. Times include the lists. */
  static void run() {
    Equitour equitour = Equitour.create();
    double[] seconds = new double[WAYS.size()];
    double[] above = new double[WAYS.size()];
    // The first round lets the compiler finish.
    for (int round = 0; round <= RandomCvrps.SERIES; round++) {
      int capacity = RandomCvrps.CAPACITIES.get(round % RandomCvrps.CAPACITIES.size());
      Problem problem = RandomCvrps.of(Math.max(1, round), STOPS, capacity).build();
      double[] values = new double[WAYS.size()];
      for (int w = 0; w < values.length; w++) {
        SolverConfig config =
            SolverConfig.defaults()
                .yaml(SOLVER.formatted(WAYS.get(w).improvement, WAYS.get(w).lists));
        long begun = System.nanoTime();
        Plan plan =
            equitour.solve(
                problem,
                SolveOptions.defaults().config(config).threads(1).seed(round).iterations(1L << 40));
        seconds[w] += (System.nanoTime() - begun) / 1e9;
        values[w] = plan.value().orElseThrow();
        above[w] += values[w] / values[0] - 1;
      }
      if (round == 0) {
        Arrays.fill(seconds, 0);
        Arrays.fill(above, 0);
      }
    }
    System.out.printf(
        "%-12s %-17s %8s %16s%n", "improvement", "lists", "seconds", "above the first");
    for (int w = 0; w < above.length; w++) {
      System.out.printf(
          Locale.ROOT,
          "%-12s %-17s %8.3f %15.2f%%%n",
          WAYS.get(w).improvement,
          WAYS.get(w).lists,
          seconds[w] / RandomCvrps.SERIES,
          100 * above[w] / RandomCvrps.SERIES);
    }
  }
}
