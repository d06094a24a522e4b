package org.equitour.bounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.equitour.bounds.Bounds.line;
import static org.equitour.bounds.Bounds.matrix;
import static org.equitour.bounds.Bounds.oneTree;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.equitour.api.model.Matrix;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.api.model.StandardRule;
import org.equitour.api.model.Vehicle;
import org.equitour.api.model.Workload;
import org.equitour.api.search.Run;
import org.equitour.fixtures.BruteForce;
import org.equitour.fixtures.RandomProblems;
import org.equitour.fixtures.WorkRun;
import org.junit.jupiter.api.Test;

class OneTreeBoundTest {
  private static final double NO = Matrix.MISSING;

  private static ProblemBuilder total(ProblemBuilder problem) {
    return problem.distanceRule(StandardRule.EUCLIDEAN_ROUNDED).objective("min-sum");
  }

  @Test
  void theAscentFindsTheWayBackAlongALine() {
    ProblemBuilder problem = total(line(0, 1, 2, 5, 9));
    assertThat(oneTree(problem, 0, new WorkRun(1, 0))).isEqualTo(11);
    assertThat(oneTree(problem)).isEqualTo(18);
  }

  /** Two triangles joined by three rungs: half of each triangle edge costs 9, the best tour 10. */
  @Test
  void isTheHeldKarpBoundWhereThatIsBelowTheOptimum() {
    double[][] prism = new double[6][6];
    for (int a = 0; a < 6; a++) {
      for (int b = 0; b < 6; b++) {
        prism[a][b] = a / 3 == b / 3 ? 2 : a % 3 == b % 3 ? 1 : 3;
      }
    }
    assertThat(oneTree(matrix(prism))).isEqualTo(9);
    assertThat(new BruteForce(matrix(prism).build()).minSum()).hasValue(10);
  }

  @Test
  void aOneStopRouteUsesItsDepotEdgeTwice() {
    assertThat(oneTree(total(line(0, 7)))).isEqualTo(14);
    assertThat(oneTree(total(line(0, 1, 10, 11).vehicles(2)))).isEqualTo(24);
  }

  @Test
  void vehiclesStayIdleUnlessLimitsOnStopsNeedThem() {
    assertThat(oneTree(total(line(0, 10, 11).vehicles(2).minStops(0)))).isEqualTo(22);
    assertThat(oneTree(total(line(0, 10, 11).vehicles(2).minStops(0).maxStops(1)))).isEqualTo(42);
  }

  @Test
  void anOpenRouteIsAPath() {
    Vehicle open = Vehicle.named("a").to(Vehicle.OPEN);
    assertThat(oneTree(total(line(0, 4, 9, 15).fleet(List.of(open))))).isEqualTo(15);
  }

  @Test
  void sharesOfWholeWorkloadsAreRoundedUp() {
    assertThat(oneTree(RandomProblems.uniform(1, 10, 3).workload(Workload.STOPS))).isEqualTo(4);
    assertThat(oneTree(line(0, 0.25, -0.5).vehicles(2))).isCloseTo(0.75, withinPercentage(1e-9));
  }

  @Test
  void provesThatNoPlanExists() {
    assertThat(oneTree(line(0, 1, 2, 3).maxStops(2))).isEqualTo(Double.POSITIVE_INFINITY);
    assertThat(oneTree(line(0, 1, 2).minStops(3))).isEqualTo(Double.POSITIVE_INFINITY);
    double[][] star = {{0, 1, 1}, {1, 0, NO}, {1, NO, 0}};
    assertThat(oneTree(matrix(star))).isEqualTo(Double.POSITIVE_INFINITY);
    assertThat(oneTree(matrix(star).vehicles(2))).isEqualTo(2);
  }

  @Test
  void aRunThatIsOverGetsThePlainTree() {
    ProblemBuilder problem = RandomProblems.uniform(1, 400, 3);
    double plain = oneTree(problem, 0, new WorkRun(1, 0));
    assertThat(oneTree(problem, 1, new WorkRun(0, 0))).isPositive().isEqualTo(plain);
    assertThat(oneTree(problem)).isGreaterThan(1.05 * plain).isEqualTo(oneTree(problem));
  }

  @Test
  void aRunThatIsOverBeginsNoHugeTree() {
    ProblemBuilder problem = RandomProblems.uniform(1, 21_000, 3);
    assertThat(oneTree(problem, 0, new WorkRun(1, 0))).isPositive();
    assertThat(oneTree(problem, 0, new WorkRun(0, 0))).isZero();
  }

  @Test
  void aRunThatIsRunningOutShortensTheAscent() {
    WorkRun budget = new WorkRun(60, 0);
    InvocationHandler spendingWhenAsked =
        (proxy, method, arguments) -> {
          budget.spend(1);
          return method.invoke(budget, arguments);
        };
    Run brief =
        (Run)
            Proxy.newProxyInstance(
                Run.class.getClassLoader(), new Class<?>[] {Run.class}, spendingWhenAsked);
    ProblemBuilder problem = RandomProblems.uniform(1, 400, 3);
    double full = oneTree(problem);
    assertThat(oneTree(problem, 1, brief)).isStrictlyBetween(0.97 * full, full);
  }

  @Property(tries = 10, seed = "1")
  void coordinatesGiveThePlainTreeOfTheirMatrix(@ForAll StandardRule rule, @ForAll long seed) {
    ProblemBuilder problem = Scatter.of(seed, 300, rule).fleet(Bounds.ownDepots(25)).minStops(0);
    double spatial = oneTree(problem, 0, new WorkRun(1, 0));
    assertThat(oneTree(Bounds.tabulated(problem), 0, new WorkRun(1, 0)))
        .isCloseTo(spatial, withinPercentage(1e-9));
  }
}
