package org.equitour.neighborhoods.sequential;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.equitour.api.search.Neighborhood;
import org.equitour.api.search.Routes;
import org.equitour.api.search.Solution;
import org.equitour.fixtures.RandomCvrps;
import org.equitour.fixtures.WorkRun;
import org.equitour.neighborhoods.moves.CrossExchange;
import org.equitour.neighborhoods.moves.OrOpt;
import org.equitour.neighborhoods.moves.Relocate;
import org.equitour.neighborhoods.moves.Swap;
import org.equitour.neighborhoods.moves.TailSwap;
import org.equitour.neighborhoods.moves.ThreeOptStar;
import org.equitour.neighborhoods.moves.TwoOpt;
import org.equitour.neighborhoods.sequential.CyclicDescent.Improvement;
import org.equitour.objectives.MinSum;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CyclicDescentTest {
  private static final long AMPLE = 1_000_000_000;

  @ParameterizedTest
  @EnumSource(Improvement.class)
  void itEndsWhereNestedLoopsFindNoMove(Improvement improvement) {
    Rig rig = Rig.of(RandomCvrps.of(4, 50, 12));
    Solution solution = rig.shuffled(new SplittableRandom(1));
    Routes start = solution.snapshot();
    for (ScanOrder order : ScanOrder.values()) {
      Routes end = descent(rig, order, improvement).improve(start, new WorkRun(AMPLE, 1));
      assertThat(end.score().feasible()).isTrue();
      solution.load(end.stops());
      Explorer explorer = rig.explorer(solution);
      assertThat(Stream.concat(Rig.QUADRATIC.stream(), Stream.of(Rig.CUBIC)))
          .allMatch(shape -> explorer.find(shape, ScanOrder.LEXICOGRAPHIC, 0, 1) < 0);
    }
  }

  @Test
  void sequentialSearchDoesASmallPartOfTheWork() {
    Rig rig = Rig.of(RandomCvrps.of(8, 120, 50));
    Routes start = rig.savings(1, 0, 0, 1).snapshot();
    long[] work =
        Arrays.stream(ScanOrder.values())
            .mapToLong(
                order -> {
                  WorkRun run = new WorkRun(AMPLE, 1);
                  descent(rig, order, Improvement.BEST).improve(start, run);
                  return AMPLE - run.iterationsLeft();
                })
            .toArray();
    assertThat(work[0]).isPositive().isLessThan(work[1] / 5);
  }

  private static CyclicDescent descent(Rig rig, ScanOrder order, Improvement improvement) {
    List<Neighborhood> cycle =
        List.of(
            new TwoOpt(rig.network()),
            new TailSwap(rig.network()),
            new Swap(),
            new Relocate(),
            new OrOpt(new OrOpt.Settings(3, true)),
            new CrossExchange(new CrossExchange.Settings(3, true)));
    return new CyclicDescent(
        rig.network(),
        rig.variants(),
        new MinSum(rig.network()),
        rig.representation(),
        new CyclicDescent.Settings(
            cycle,
            List.of(new ThreeOptStar(rig.network())),
            order,
            improvement,
            5,
            rig.candidates(),
            (start, run) -> start));
  }
}
