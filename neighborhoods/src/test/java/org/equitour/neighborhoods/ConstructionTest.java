package org.equitour.neighborhoods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.equitour.api.UnsuitableException;
import org.equitour.api.model.Balance;
import org.equitour.api.model.Problem;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.api.model.Vehicle;
import org.equitour.api.search.Construction;
import org.equitour.api.search.Network;
import org.equitour.api.search.Solution;
import org.equitour.fixtures.RandomProblems;
import org.equitour.neighborhoods.insertion.Sweep;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConstructionTest {
  @ParameterizedTest
  @CsvSource({"0, 1000", "1, 50", "50, 50", "45, 1000"})
  void bothConstructionsKeepStopLimits(int fewest, int most) {
    Parts parts =
        Parts.of(RandomProblems.uniform(1, 2000, 40).minStops(fewest).maxStops(most).build());
    for (Construction construction : List.of(sweep(parts), parts.insertion())) {
      assertThat(parts.construct(construction, 1).violation()).isZero();
    }
  }

  @Test
  void sweepSharesTheWorkRoughly() {
    Parts parts = Parts.of(RandomProblems.uniform(2, 5000, 5).build());
    Solution solution = parts.construct(sweep(parts), 1);
    Balance balance = Balance.of(IntStream.range(0, 5).mapToDouble(solution::workload).toArray());
    assertThat(balance.longest() / balance.shortest()).isLessThan(1.2);
  }

  /** A good route through a thin sector goes out once, and back. */
  @Test
  void sweepOrdersThinSectors() {
    Parts parts = Parts.of(RandomProblems.uniform(2, 40_000, 1000).build());
    Solution solution = parts.construct(sweep(parts), 1);
    double farthest =
        IntStream.range(0, 40_000)
            .mapToDouble(stop -> parts.network().travel(parts.network().start(0), stop))
            .max()
            .orElseThrow();
    assertThat(IntStream.range(0, 1000).mapToDouble(solution::workload).max().orElseThrow())
        .isLessThan(1.05 * 2 * farthest);
  }

  /** The stops fill a quarter circle, so a sector across its two edges would be far the longest. */
  @Test
  void sweepFromACornerBeginsAtAnEdge() {
    ProblemBuilder problem = Problem.builder().place("depot", 0, 0).vehicles(6);
    IntStream.range(0, 900).forEach(i -> problem.place("s" + i, 1 + i / 30, 1 + i % 30));
    Parts parts = Parts.of(problem.build());
    for (int seed = 0; seed < 5; seed++) {
      Solution solution = parts.construct(sweep(parts), seed);
      Network network = parts.network();
      int east = network.stopAt(1 + 29 * 30);
      int north = network.stopAt(1 + 29);
      assertThat(Math.abs(solution.routeOf(east) - solution.routeOf(north))).isEqualTo(5);
    }
  }

  @Test
  void sweepRefusesSeveralDepots() {
    Problem problem =
        RandomProblems.uniform(3, 9, 2)
            .fleet(List.of(Vehicle.named("a"), Vehicle.named("b").from("1")))
            .build();
    assertThatThrownBy(() -> sweep(Parts.of(problem)))
        .isInstanceOf(UnsuitableException.class)
        .hasMessageContaining("one depot");
  }

  private static Sweep sweep(Parts parts) {
    return new Sweep(parts.network(), parts.objective(), new Sweep.Settings(parts.candidates()));
  }
}
