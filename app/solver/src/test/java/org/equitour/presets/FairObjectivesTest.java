package org.equitour.presets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.equitour.api.model.Plan;
import org.equitour.api.model.Problem;
import org.equitour.api.model.Route;
import org.equitour.api.model.Status;
import org.equitour.fixtures.RandomProblems;

/** Each measure of fairness against brute force, on fleets, costs and workloads of every kind. */
class FairObjectivesTest {
  private static final int TRIES = 6;

  /** Each budget is tried only if the last has missed. */
  private static final List<Integer> BUDGETS = List.of(1000, 6000, 40_000);

  private static Problem problem(long seed, String objective) {
    return RandomProblems.any(seed, 6).objective(objective).build();
  }

  private static double[] workloads(Plan plan) {
    return plan.routes().stream().mapToDouble(Route::workload).toArray();
  }

  private static Plan solveUntil(Problem problem, Predicate<Plan> enough) {
    for (int turn = 0; ; turn++) {
      Plan plan = Solver.EQUITOUR.solve(problem, Solver.searching(BUDGETS.get(turn)).threads(1));
      if (enough.test(plan) || turn + 1 == BUDGETS.size()) {
        return plan;
      }
    }
  }

  private static void assertBest(
      Problem problem,
      List<double[]> plans,
      Predicate<double[]> valid,
      ToDoubleFunction<double[]> value) {
    OptionalDouble best = plans.stream().filter(valid).mapToDouble(value).min();
    Plan plan =
        solveUntil(
            problem,
            found -> {
              boolean reached = found.value().orElse(Double.NaN) <= best.orElse(Double.NaN) + 1e-6;
              assertThat(found.status() != Status.OPTIMAL || reached).as("a false proof").isTrue();
              return reached || best.isEmpty();
            });
    if (best.isEmpty()) {
      assertThat(plan.status()).isIn(Status.INFEASIBLE, Status.UNKNOWN);
      assertThat(plan.reasons()).isNotEmpty();
      return;
    }
    assertThat(plan.value().orElse(Double.NaN)).isCloseTo(best.getAsDouble(), within(1e-6));
    assertThat(value.applyAsDouble(workloads(plan))).isCloseTo(best.getAsDouble(), within(1e-6));
    assertThat(valid.test(workloads(plan))).isTrue();
    assertThat(plan.bound().orElse(0)).isLessThanOrEqualTo(best.getAsDouble() + 1e-6);
  }

  @Property(tries = TRIES, seed = "1")
  void leximax(@ForAll long seed) {
    Problem problem = problem(seed, "leximax");
    long[] best =
        EveryPlan.of(problem, false).stream()
            .map(EveryPlan::descending)
            .min(Arrays::compare)
            .orElse(new long[0]);
    Plan plan =
        solveUntil(problem, found -> Arrays.equals(EveryPlan.descending(workloads(found)), best));
    assertThat(EveryPlan.descending(workloads(plan))).isEqualTo(best);
  }

  @Property(tries = TRIES, seed = "2")
  void rangeAmongRoutesInTheirBestOrder(@ForAll long seed) {
    Problem problem = problem(seed, "range");
    assertBest(problem, EveryPlan.of(problem, false), any -> true, EveryPlan::range);
  }

  @Property(tries = TRIES, seed = "3")
  void norm(@ForAll long seed, @ForAll @IntRange(min = 2, max = 20) int halves) {
    double p = halves / 2.0;
    Problem problem = problem(seed, "p-norm:p=" + p);
    assertBest(problem, EveryPlan.of(problem, false), any -> true, w -> EveryPlan.norm(w, p));
  }

  @Property(tries = TRIES, seed = "4")
  void epsFair(@ForAll long seed, @ForAll @IntRange(max = 20) int twentieths) {
    double epsilon = twentieths / 20.0;
    Problem problem = problem(seed, "eps-fair:epsilon=" + epsilon);
    assertBest(
        problem, EveryPlan.of(problem, true), w -> EveryPlan.epsFair(w, epsilon), EveryPlan::sum);
  }

  @Property(tries = TRIES, seed = "5")
  void giniCap(@ForAll long seed, @ForAll @IntRange(max = 20) int twentieths) {
    double delta = twentieths / 20.0;
    Problem problem = problem(seed, "gini-cap:delta=" + delta);
    assertBest(
        problem, EveryPlan.of(problem, true), w -> EveryPlan.giniAtMost(w, delta), EveryPlan::sum);
  }

  @Property(tries = TRIES, seed = "6")
  void fairestWithin(@ForAll long seed, @ForAll @IntRange(max = 40) int percent) {
    Problem problem = problem(seed, "fairest-within:percent=" + percent);
    if (EveryPlan.ofTravel(problem)) {
      List<double[]> plans = EveryPlan.of(problem, false);
      double cheapest = plans.stream().mapToDouble(EveryPlan::sum).min().orElse(0);
      double cap = cheapest * (1 + percent / 100.0) + 1e-8;
      assertBest(problem, plans, w -> EveryPlan.sum(w) <= cap, EveryPlan::max);
    }
  }
}
