package org.equitour.exact.total;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.equitour.api.InputException;
import org.equitour.api.model.Plan;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.api.model.Status;
import org.equitour.engine.Equitour;
import org.equitour.engine.SolveOptions;
import org.equitour.engine.SolverConfig;
import org.equitour.exact.total.NodeCurrents.Currents;
import org.equitour.exact.total.NodeCurrents.Formulation;
import org.equitour.exact.total.RingAssignment.Symmetry;
import org.equitour.fixtures.RandomProblems;
import org.junit.jupiter.api.Test;

/** All models against brute force, and through the engine. */
class ModelsTest {
  private static final int EFFORT = Integer.getInteger("equitour.effort", 1);

  @Test
  void everyModelEqualsBruteForceOnAnyProblem() {
    int infeasible = 0;
    for (int seed = 0; seed < 30 * EFFORT; seed++) {
      Case at = new Case(RandomProblems.any(seed, 5));
      String label = "seed " + seed;
      infeasible += at.optimum() == Double.POSITIVE_INFINITY ? 1 : 0;
      at.assertProves(at.countdown(), "countdown, " + label);
      at.assertProves(at.flows(List.of(Flows.Load.values()).get(seed % 3)), "flows, " + label);
      at.assertProves(
          at.rings(seed % 2 == 0, List.of(Symmetry.values()).get(seed % 3), seed % 4 < 2),
          "rings, " + label);
      if (at.routing().homogeneous()) {
        Formulation formulation = List.of(Formulation.values()).get(seed % 3);
        at.assertProves(
            at.currents(formulation, List.of(Currents.values()).get(seed % 2), 0),
            "currents, " + label);
      }
    }
    assertThat(infeasible).isPositive();
  }

  @Test
  void countdownEqualsBruteForceWhereOnlySomeLimitsBind() {
    for (int seed = 0; seed < 16 * EFFORT; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      ProblemBuilder problem =
          seed % 2 == 0 ? Case.depots(seed, 7, 2, 1) : RandomProblems.uniform(seed, 7, 3);
      problem.fleet(
          problem.fleet().stream()
              .map(vehicle -> vehicle.withStops(random.nextInt(3), random.nextInt(2, 8)))
              .toList());
      Case at = new Case(problem);
      at.assertProves(at.countdown(), "seed " + seed);
    }
  }

  @Test
  void theFourFlowModelsAndEachWayToBreakSymmetryKeepTheOptimum() {
    for (int variant = 0; variant < 4; variant++) {
      ProblemBuilder problem =
          variant < 2 ? Case.depots(variant, 6, 3) : Case.depots(variant, 6, 2, 1);
      if (variant % 2 == 1) {
        problem.fleet(
            List.of(
                problem.fleet().get(0),
                problem.fleet().get(1),
                problem.fleet().get(2).withStops(3, 4)));
      }
      Case at = new Case(problem.minStops(1).maxStops(3));
      at.assertProves(at.flows(Flows.Load.BY_DEPOTS), "flows " + variant);
      for (Symmetry symmetry : Symmetry.values()) {
        at.assertProves(at.rings(variant % 2 == 0, symmetry, false), symmetry + " " + variant);
      }
    }
  }

  @Test
  void narrowerLimitsNeverLowerTheOptimumAndTheWidestAreThoseOfNodeCurrents() {
    List<Double> optima =
        IntStream.of(1, 2, 3)
            .mapToObj(
                least -> new Case(Case.depots(5, 9, 2, 1).minStops(least).maxStops(12 - 3 * least)))
            .map(at -> at.bound(at.countdown()))
            .toList();
    assertThat(optima).isSorted().doesNotContain(Double.POSITIVE_INFINITY);
    assertThat(optima.get(2)).isGreaterThan(optima.get(0));
    Case free = new Case(Case.depots(5, 9, 2, 1));
    assertThat(free.bound(free.currents())).isEqualTo(optima.get(0));
  }

  @Test
  void thePresetsAndTheChosenModelProveTheSameAndRefuseOtherProblems() {
    Equitour equitour = Equitour.create();
    Case at = new Case(Case.depots(2, 7, 2, 1).minStops(2).maxStops(3));
    SolveOptions options = SolveOptions.defaults().threads(1).iterations(10_000_000);
    SolverConfig quick = SolverConfig.defaults().set("search=descent").set("polish=none");
    Plan chosen = equitour.solve(at.problem, options.config(quick).exact(true));
    assertThat(chosen.status()).isEqualTo(Status.OPTIMAL);
    assertThat(chosen.run().config().get("exact").toString()).contains("countdown");
    for (String preset : List.of("node-currents", "node-balanced-atsp")) {
      SolveOptions published = options.config(quick.preset(preset));
      Plan plan = equitour.solve(at.problem, published);
      assertThat(plan.status()).as(preset).isEqualTo(Status.OPTIMAL);
      assertThat(plan.value()).as(preset).isEqualTo(chosen.value());
      assertThatThrownBy(() -> equitour.solve(RandomProblems.uniform(1, 9, 2).build(), published))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("choose min-sum");
      ProblemBuilder large = RandomProblems.uniform(1, 390, 2).objective("min-sum");
      assertThatThrownBy(() -> equitour.solve(large.build(), published))
          .hasMessageContaining("the limit is");
    }
  }
}
