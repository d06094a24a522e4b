package org.equitour.exact.fair;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.equitour.api.model.FixedEdges;
import org.equitour.api.model.Place;
import org.equitour.api.model.Problem;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.api.model.StandardRule;
import org.equitour.api.model.Vehicle;
import org.equitour.api.model.Workload;
import org.equitour.api.search.Network;
import org.equitour.api.search.Routes;
import org.equitour.api.search.Score;
import org.equitour.engine.internal.check.Infeasibility;
import org.equitour.exact.TestRun;
import org.equitour.fixtures.BruteForce;
import org.equitour.fixtures.RandomProblems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The model alone, from a random start, against the objectives as the papers define them. */
class VehicleCutsTest {
  private static final double NONE = Double.POSITIVE_INFINITY;
  private static final int EFFORT = Integer.getInteger("equitour.effort", 1);

  record Measure(String objective, ToDoubleFunction<double[]> value) {
    @Override
    public String toString() {
      return objective;
    }
  }

  static List<Measure> measures() {
    return List.of(
        new Measure("min-sum", VehicleCutsTest::sum),
        new Measure("min-max", VehicleCutsTest::max),
        new Measure("p-norm:p=1", VehicleCutsTest::sum),
        new Measure("p-norm:p=2", w -> norm(w, 2)),
        new Measure("p-norm:p=40", w -> norm(w, 40)),
        new Measure("eps-fair:epsilon=0.8", w -> epsilonFair(w, 0.8)),
        new Measure("eps-fair:epsilon=0.999", w -> epsilonFair(w, 0.999)),
        new Measure("gini-cap:delta=0.3", w -> giniCap(w, 0.3)),
        new Measure("gini-cap:delta=0.02", w -> giniCap(w, 0.02)));
  }

  @ParameterizedTest
  @MethodSource("measures")
  void provesWhatEnumerationFinds(Measure measure) {
    int first = Math.abs(measure.objective().hashCode() % 1000) * 1000;
    for (int seed = first; seed < first + 6 * EFFORT; seed++) {
      boolean plain = seed % 3 == 0;
      Problem problem =
          (plain ? plain(seed) : RandomProblems.any(seed, 5))
              .objective(measure.objective())
              .build();
      double optimum =
          least(problem, plan -> measure.value().applyAsDouble(workloads(problem, plan)));
      check(problem, seed, plain && seed % 2 == 0 ? ":symmetry=sorting" : "", optimum);
    }
  }

  /** Propositions 1, 2, 4 and 5 of the paper. */
  @Test
  void theOptimumRisesFromMinSumToInfeasibilityAsACapTightens() {
    for (String caps : List.of("eps-fair:epsilon= 0 0.5 0.95 1", "gini-cap:delta= 1 0.5 0.05 0")) {
      String[] words = caps.split(" ", -1);
      double[] optima = new double[words.length - 1];
      for (int i = 0; i < optima.length; i++) {
        Setup exact = new Setup(plain(3).objective(words[0] + words[i + 1]).build(), 1, "");
        TestRun run = TestRun.endless();
        exact.model.solve(exact.start, run);
        optima[i] = run.bound();
      }
      assertThat(optima[0])
          .isCloseTo(new BruteForce(plain(3).build()).minSum().orElseThrow(), within(1e-6));
      assertThat(optima).isSorted().endsWith(NONE);
    }
  }

  @Test
  void provesTheLeastRangeOfLoads() {
    for (int seed = 0; seed < 6 * EFFORT; seed++) {
      if (RandomProblems.any(seed, 5).build().stops().length > 0) {
        Problem loads =
            RandomProblems.any(seed, 5).objective("range").workload(Workload.LOAD).build();
        ToDoubleFunction<int[][]> range =
            plan -> max(workloads(loads, plan)) - falling(workloads(loads, plan))[plan.length - 1];
        check(loads, seed, "", least(loads, range));
      }
    }
  }

  @Test
  void provesTheFairestPlanWithinACost() {
    for (int seed = 0; seed < 6 * EFFORT; seed++) {
      double cheapest = new BruteForce(plain(seed).build()).minSum().orElseThrow();
      String objective =
          "fairest-within:percent=%d,cheapest=%s".formatted(10 * (seed % 5), cheapest);
      double allowed = cheapest * (1 + 0.1 * (seed % 5) + 1e-12);
      Problem problem = plain(seed).objective(objective).build();
      ToDoubleFunction<int[][]> value =
          plan -> sum(workloads(problem, plan)) <= allowed ? max(workloads(problem, plan)) : NONE;
      check(problem, seed, "", least(problem, value));
    }
  }

  @Test
  void provesEveryWorkloadOfLeximax() {
    for (int seed = 0; seed < 10 * EFFORT; seed++) {
      Problem problem =
          (seed % 2 == 0 ? plain(seed) : RandomProblems.any(seed, 5)).objective("leximax").build();
      if (searchable(problem) && least(problem, plan -> 0) == 0) {
        Setup exact = new Setup(problem, seed, "");
        Routes first = exact.model.solve(exact.start, TestRun.endless());
        Routes best = exact.model.settleTies(first, TestRun.endless());
        assertThat(best.provenBest()).isTrue();
        double[] found = Arrays.copyOf(best.score().key(), problem.fleet().size());
        Score score = new Score(0, found);
        double better =
            least(problem, plan -> score.beatenBy(0, falling(workloads(problem, plan))) ? 0 : NONE);
        assertThat(better).as("seed %d", seed).isEqualTo(NONE);
      }
    }
  }

  @Test
  void weighsEachRouteByItsHeaviestStop() {
    for (int seed = 0; seed < 10 * EFFORT; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      ProblemBuilder builder = RandomProblems.any(seed, 5).objective("weighted-min-max");
      builder.changePlaces(at -> at.with(Place.WEIGHT, random.nextInt(1, 6) / 2.0));
      Problem problem = builder.build();
      ToDoubleFunction<int[][]> value =
          plan -> {
            double[] workloads = workloads(problem, plan);
            Arrays.setAll(workloads, v -> workloads[v] * max(of(problem, plan[v], Place.WEIGHT)));
            return max(workloads);
          };
      check(problem, seed, "", least(problem, value));
    }
  }

  @Test
  void keepsCapacitiesThatDiffer() {
    for (int seed = 0; seed < 6 * EFFORT; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int[] capacity = random.ints(3, 4, 8).toArray();
      ProblemBuilder builder = RandomProblems.uniform(seed, 5, 3).objective("min-max");
      builder.changePlaces(
          at -> at.with(Place.DEMAND, at.id().equals("0") ? 0 : random.nextInt(1, 5)));
      builder.fleet(
          IntStream.range(0, 3)
              .mapToObj(v -> Vehicle.named("v" + v).with(Vehicle.CAPACITY, capacity[v]))
              .toList());
      Problem problem = builder.variant("capacities").build();
      ToDoubleFunction<int[][]> value =
          plan ->
              IntStream.range(0, 3)
                      .allMatch(v -> sum(of(problem, plan[v], Place.DEMAND)) <= capacity[v])
                  ? max(workloads(problem, plan))
                  : NONE;
      check(problem, seed, "", least(problem, value));
    }
  }

  @Test
  void travelsFixedEdges() {
    FixedEdges fixed =
        new FixedEdges(List.of(new FixedEdges.Edge("0", "1"), new FixedEdges.Edge("3", "2")));
    for (int seed = 0; seed < 4 * EFFORT; seed++) {
      ProblemBuilder builder = RandomProblems.uniform(seed, 5, 2).objective("min-max");
      Problem problem = builder.attach(FixedEdges.class, fixed).variant("fixed-edges").build();
      ToDoubleFunction<int[][]> value =
          plan -> {
            String routes = Arrays.deepToString(plan);
            return routes.matches(".*(\\[1|1]).*") && routes.matches(".*(2, 3|3, 2).*")
                ? max(workloads(problem, plan))
                : NONE;
          };
      check(problem, seed, "", least(problem, value));
    }
  }

  private static ProblemBuilder plain(int seed) {
    ProblemBuilder problem = RandomProblems.uniform(seed, 5, 2 + seed / 3 % 2).minStops(0);
    return seed % 4 == 0 ? problem.distanceRule(StandardRule.EUCLIDEAN_ROUNDED) : problem;
  }

  private static double least(Problem problem, ToDoubleFunction<int[][]> value) {
    double[] least = {NONE};
    AllPlans.of(problem, plan -> least[0] = Math.min(least[0], value.applyAsDouble(plan)));
    return least[0];
  }

  private static void check(Problem problem, int seed, String settings, double optimum) {
    if (!searchable(problem)) {
      return;
    }
    TestRun run = TestRun.endless();
    Setup exact = new Setup(problem, seed, settings);
    Routes routes = exact.model.solve(exact.start, run);
    double value = routes.score().feasible() ? routes.score().value() : NONE;
    assertThat(value).as("value, seed %d", seed).isCloseTo(optimum, within(1e-6));
    assertThat(run.bound()).as("bound, seed %d", seed).isEqualTo(value);
    TestRun brief = TestRun.cancelledAfter(seed % 20);
    exact.model.solve(exact.start, brief);
    assertThat(brief.bound()).as("cut short, seed %d", seed).isLessThanOrEqualTo(optimum + 1e-6);
  }

  /** The engine answers the others before it builds a model. */
  private static boolean searchable(Problem problem) {
    Network network = new Network(problem);
    return network.stops() > 0 && Infeasibility.proofs(network, List.of()).isEmpty();
  }

  private static double[] workloads(Problem problem, int[][] plan) {
    double[] workloads = new double[plan.length];
    Arrays.setAll(workloads, vehicle -> BruteForce.workload(problem, vehicle, plan[vehicle]));
    return workloads;
  }

  private static double[] of(Problem problem, int[] places, String key) {
    return IntStream.of(places)
        .mapToDouble(p -> problem.places().get(p).values().get(key))
        .toArray();
  }

  private static double norm(double[] workloads, double p) {
    return Math.pow(Arrays.stream(workloads).map(w -> Math.pow(w, p)).sum(), 1 / p);
  }

  private static double epsilonFair(double[] workloads, double epsilon) {
    double factor = 1 - epsilon + epsilon * Math.sqrt(workloads.length);
    return factor * norm(workloads, 2) <= sum(workloads) * (1 + 1e-12) ? sum(workloads) : NONE;
  }

  private static double giniCap(double[] workloads, double delta) {
    double differences = 0;
    for (double one : workloads) {
      for (double other : workloads) {
        differences += Math.max(0, one - other);
      }
    }
    return differences <= (delta + 1e-12) * (workloads.length - 1) * sum(workloads)
        ? sum(workloads)
        : NONE;
  }

  private static double[] falling(double[] workloads) {
    return Arrays.stream(workloads).map(w -> -w).sorted().map(w -> -w).toArray();
  }

  private static double sum(double[] numbers) {
    return Arrays.stream(numbers).sum();
  }

  private static double max(double[] numbers) {
    return Arrays.stream(numbers).max().orElse(0);
  }
}
