package org.equitour.objectives;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.equitour.api.model.Problem;
import org.equitour.api.search.Guide;
import org.equitour.api.search.Network;
import org.equitour.api.search.RouteView;
import org.equitour.api.search.Score;
import org.junit.jupiter.api.Test;

class MinMaxTest {
  private static final MinMax OBJECTIVE =
      new MinMax(new Network(Problem.builder().place("depot", 0, 0).vehicles(4).build()));

  @Test
  void theLongestRouteDecidesAndTheTotalBreaksTies() {
    assertThat(score(5, 5, 5, 5).betterThan(score(6, 0, 0, 0))).isTrue();
    assertThat(score(6, 2, 2, 1).betterThan(score(6, 2, 2, 2))).isTrue();
    assertThat(score(6, 2, 2, 2).betterThan(score(2, 6, 2, 2))).isFalse();
  }

  @Property(tries = 200, seed = "1")
  void theGuidesMeanSlopeIsOneAndLongerRoutesPayMore(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] workloads = random.doubles(4, 0, 100).sorted().toArray();
    Guide guide = OBJECTIVE.guide();
    guide.adapt(view(workloads), random.nextDouble(0.1, 200));
    double[] slopes =
        Arrays.stream(workloads)
            .map(w -> (guide.charge(w + 1e-6, w + 1e-6) - guide.charge(w, w)) / 1e-6)
            .toArray();
    assertThat(Arrays.stream(slopes).average().orElseThrow()).isCloseTo(1, within(1e-3));
    for (int i = 1; i < slopes.length; i++) {
      assertThat(slopes[i]).isPositive().isGreaterThan(slopes[i - 1] - 1e-6);
    }
  }

  /**
   * A route's workload falls by 1 for each unit that its price is above 1, from where it would be
   * unpriced. Each step moves the routes a little toward that, as a search would.
   */
  @Test
  void aSoftGuideLearnsThePricesThatEvenTheRoutesOut() {
    double[] unpriced = {10, 10.5, 10.5, 11};
    double[] workloads = unpriced.clone();
    Guide guide = OBJECTIVE.guide();
    for (int step = 0; step < 5000; step++) {
      guide.adapt(view(workloads), 5);
      for (int route = 0; route < workloads.length; route++) {
        double at = workloads[route] + guide.shift(route);
        double price = (guide.charge(0, at + 1e-6) - guide.charge(0, at)) / 1e-6;
        workloads[route] += 0.2 * (unpriced[route] - (price - 1) - workloads[route]);
      }
      guide.learn(view(workloads), 0.1);
    }
    assertThat(workloads).containsExactly(new double[] {10.5, 10.5, 10.5, 10.5}, within(1e-3));
  }

  @Test
  void theTieGuideChargesTheTotalUpToTheCapAndMoreAbove() {
    Guide guide = OBJECTIVE.tieGuide(10).orElseThrow();
    guide.adapt(view(10, 3, 3, 3), 1);
    assertThat(guide.charge(10, 10)).isEqualTo(10);
    assertThat(guide.charge(10.5, 10.5)).isGreaterThan(11.5);
  }

  @Test
  void aBoundOnTheTotalIsSharedByTheVehicles() {
    assertThat(OBJECTIVE.atLeast(100, 20)).isEqualTo(25);
    assertThat(OBJECTIVE.atLeast(100, 30)).isEqualTo(30);
  }

  private static Score score(double... workloads) {
    double[] key = new double[OBJECTIVE.keyLength()];
    OBJECTIVE.rank(view(workloads), key);
    return new Score(0, key);
  }

  private static RouteView view(double... workloads) {
    return new RouteView() {
      @Override
      public int routes() {
        return workloads.length;
      }

      @Override
      public int size(int route) {
        return 0;
      }

      @Override
      public int nodeAt(int route, int position) {
        return route + position * routes();
      }

      @Override
      public double travel(int route) {
        return workloads[route];
      }

      @Override
      public double workload(int route) {
        return workloads[route];
      }
    };
  }
}
