package org.equitour.presets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.equitour.api.InputException;
import org.equitour.api.model.Plan;
import org.equitour.api.model.Problem;
import org.equitour.api.model.Route;
import org.equitour.api.model.Status;
import org.equitour.engine.SolverConfig;
import org.equitour.fixtures.BruteForce;
import org.equitour.fixtures.RandomProblems;
import org.junit.jupiter.api.Test;

/** The default solver proves tiny problems. */
class SubsetProgrammeTest {
  private static Plan solve(Problem problem) {
    return Solver.EQUITOUR.solve(problem, Solver.work(20_000));
  }

  @Property(tries = 120, seed = "1")
  void everyPlainProblemIsProvenOptimalOrInfeasible(@ForAll long seed) {
    Problem problem = RandomProblems.any(seed, 7).build();
    Solver.assertProven(problem, new BruteForce(problem));
  }

  /** Returns the workloads of every plan of three vehicles at place 0, from the largest down. */
  private static List<double[]> everyPlan(Problem problem) {
    List<double[]> plans = new ArrayList<>();
    permute(problem, problem.stops().clone(), 0, plans);
    return plans;
  }

  private static void permute(Problem problem, int[] stops, int fixed, List<double[]> plans) {
    for (int next = fixed; next < stops.length; next++) {
      int[] order = stops.clone();
      order[fixed] = stops[next];
      order[next] = stops[fixed];
      permute(problem, order, fixed + 1, plans);
    }
    for (int a = 1; fixed == stops.length && a < stops.length; a++) {
      for (int b = a + 1; b < stops.length; b++) {
        double[] w = {
          BruteForce.workload(problem, 0, Arrays.copyOfRange(stops, 0, a)),
          BruteForce.workload(problem, 1, Arrays.copyOfRange(stops, a, b)),
          BruteForce.workload(problem, 2, Arrays.copyOfRange(stops, b, stops.length))
        };
        Arrays.sort(w);
        plans.add(new double[] {w[2], w[1], w[0]});
      }
    }
  }

  private static double sum(double[] w) {
    return w[0] + w[1] + w[2];
  }

  private static double norm(double[] w) {
    return Math.sqrt(w[0] * w[0] + w[1] * w[1] + w[2] * w[2]);
  }

  private static void assertProven(
      Problem problem, Predicate<double[]> valid, ToDoubleFunction<double[]> value) {
    Plan plan = solve(problem);
    double least =
        everyPlan(problem).stream().filter(valid).mapToDouble(value).min().orElse(Double.NaN);
    if (Double.isNaN(least)) {
      assertThat(plan.status()).isEqualTo(Status.INFEASIBLE);
    } else {
      assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
      assertThat(Solver.value(plan)).isCloseTo(least, within(1e-5));
    }
  }

  private static Problem six(long seed, String objective) {
    return RandomProblems.uniform(seed, 6, 3).objective(objective).build();
  }

  /** So tight a cap often demands a detour, and sometimes cannot be kept. */
  @Property(tries = 25, seed = "2")
  void aCapOnUnfairnessIsProvenOverAllOrders(@ForAll long seed) {
    double factor = 1 - 0.995 + 0.995 * Math.sqrt(3);
    assertProven(
        six(seed, "eps-fair:epsilon=0.995"),
        w -> factor * norm(w) <= sum(w),
        SubsetProgrammeTest::sum);
  }

  @Property(tries = 15, seed = "5")
  void soIsACapOnTheGiniCoefficient(@ForAll long seed) {
    assertProven(
        six(seed, "gini-cap:delta=0.05"),
        w -> w[0] - w[2] <= 0.05 * sum(w),
        SubsetProgrammeTest::sum);
  }

  @Property(tries = 10, seed = "3")
  void soAreANormAndABudget(@ForAll long seed) {
    assertProven(six(seed, "p-norm:p=2"), w -> true, SubsetProgrammeTest::norm);
    Problem within = six(seed, "fairest-within:percent=10");
    double cheapest = new BruteForce(within).minSum().orElseThrow();
    assertProven(within, w -> sum(w) <= 1.1 * cheapest, w -> w[0]);
  }

  @Property(tries = 10, seed = "4")
  void leximaxIsProvenDownToItsShortestRoute(@ForAll long seed) {
    Problem problem = six(seed, "leximax");
    Comparator<double[]> byRounded =
        Comparator.comparing(
            w -> Arrays.stream(w).mapToLong(x -> Math.round(1e6 * x)).toArray(), Arrays::compare);
    double[] best = everyPlan(problem).stream().min(byRounded).orElseThrow();
    Plan plan = solve(problem);
    assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
    assertThat(plan.routes().stream().mapToDouble(Route::workload).sorted().toArray())
        .containsExactly(new double[] {best[2], best[1], best[0]}, within(1e-6));
  }

  @Test
  void thirteenStopsAreProvenWithinTheLeastDefaultBudget() {
    Problem problem = RandomProblems.uniform(1, 13, 3).build();
    assertThat(Solver.EQUITOUR.solve(problem, Solver.work(10_000)).status())
        .isEqualTo(Status.OPTIMAL);
  }

  @Test
  void aLargerProblemIsRefused() {
    SolverConfig alone = SolverConfig.defaults().set("search=subset-programme");
    Problem problem = RandomProblems.uniform(1, 30, 3).build();
    assertThatThrownBy(() -> Solver.EQUITOUR.solve(problem, Solver.work(100).config(alone)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("too many stops");
  }
}
