package org.equitour.exact.milp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import org.equitour.api.exact.MilpSolver;
import org.equitour.api.exact.Outcome;
import org.equitour.api.exact.Program;
import org.equitour.api.exact.Row;
import org.equitour.api.exact.Variable;
import org.equitour.exact.TestRun;
import org.equitour.exact.lp.Natives;
import org.equitour.exact.tree.BranchCutPrice;
import org.equitour.fixtures.SmallPrograms;
import org.equitour.fixtures.WorkRun;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MilpSolversTest {
  private static final double NONE = Double.POSITIVE_INFINITY;

  static List<MilpSolver> solvers() {
    return List.of(new Scip(), new BranchCutPrice());
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void rowsWithinTheToleranceNeverGiveAFalseProof(MilpSolver solver) {
    int proven = 0;
    int trials = Integer.getInteger("equitour.effort", 1) * 90;
    for (int seed = 0; seed < trials; seed++) {
      Program program = SmallPrograms.any(seed, (long) Math.pow(1000, 1 + seed % 4));
      double optimum = SmallPrograms.optimum(program);
      Outcome outcome = solver.solve(program, NONE, TestRun.endless());
      assertThat(outcome.bound())
          .as("seed %d", seed)
          .isLessThanOrEqualTo(optimum + 1e-9 * Math.abs(optimum));
      assertThat(outcome.solution().map(x -> SmallPrograms.cost(program, x)).orElse(NONE))
          .isEqualTo(outcome.value());
      proven += outcome.proven() ? 1 : 0;
    }
    assertThat(proven).isGreaterThan(trials * 9 / 10);
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void solvesForContinuousVariables(MilpSolver solver) {
    // Two depots, each with a fixed charge and a capacity, supply 7.5 units.
    Program program = new Program();
    Row demand = Row.exactly(7.5);
    for (double[] depot : new double[][] {{10, 1, 5}, {4, 3, 8}}) {
      int open = program.add(Variable.binary(depot[0]));
      int flow = program.add(Variable.real(0, 100, depot[1]));
      program.add(Row.atMost(0).add(flow, 1).add(open, -depot[2]));
      demand.add(flow, 1.0);
    }
    program.add(demand);
    Outcome outcome = solver.solve(program, 30, TestRun.endless());
    assertThat(outcome.proven()).isTrue();
    assertThat(outcome.value()).isCloseTo(26.5, within(1e-9));
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void endsAHopelessSearchWhenCancelledOrSpentAndKeepsItsBound(MilpSolver solver) {
    assertThat(Natives.ready(TestRun.endless())).isTrue();
    Outcome cancelled = solver.solve(marketSplit(), NONE, TestRun.cancelledAfter(10));
    assertThat(cancelled.proven()).isFalse();
    assertThat(solver.solve(marketSplit(), 0.5, new WorkRun(50, 1)).bound()).isBetween(-1e-3, 1e-9);
    Outcome spent = solver.solve(marketSplit(), NONE, new WorkRun(300, 1));
    assertThat(spent.bound()).isBetween(-1e-3, 1e-9);
    assertThat(solver.solve(marketSplit(), NONE, new WorkRun(300, 1)).value())
        .isEqualTo(spent.value());
  }

  /** Cornuejols and Dawande's family, on which the LP bound stays 0 for billions of nodes. */
  private static Program marketSplit() {
    SplittableRandom random = new SplittableRandom(1);
    Program program = new Program();
    for (int j = 0; j < 50; j++) {
      program.add(Variable.binary(0));
    }
    for (int i = 0; i < 6; i++) {
      Row row = Row.exactly(1250);
      for (int j = 0; j < 50; j++) {
        row.add(j, random.nextInt(100));
      }
      row.add(program.add(Variable.real(0, 5000, 1)), 1);
      program.add(row.add(program.add(Variable.real(0, 5000, 1)), -1));
    }
    return program;
  }
}
