package org.equitour.bounds.ascent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.equitour.bounds.ascent.VolgenantJonkerSteps.length;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class StepRulesTest {
  /** Returns the number of steps of a rule whose value never rises. */
  private static int steps(StepRule rule) {
    Subgradient leaves = new Subgradient((forest, weights, degree) -> 1, 2);
    leaves.evaluate(new Forest(2), new double[2]);
    int steps = 1;
    while (rule.move(new double[2], leaves, -1) < 1) {
      steps++;
    }
    return steps;
  }

  @Property(tries = 20, seed = "1")
  void theParabolaFallsFromOneToZeroThreeTimesAsFastAtFirst(
      @ForAll @IntRange(min = 3, max = 200) int steps) {
    assertThat(length(1, steps)).isEqualTo(1);
    assertThat(length(steps, steps)).isCloseTo(0, within(1e-12));
    assertThat(length(1, steps) - length(2, steps))
        .isCloseTo(3 * (length(steps - 1, steps) - length(steps, steps)), within(1e-12));
    for (int m = 2; m < steps; m++) {
      assertThat(length(m - 1, steps) - 2 * length(m, steps) + length(m + 1, steps))
          .isCloseTo(1.0 / (steps - 1) / (steps - 2), within(1e-12));
    }
  }

  @Test
  void theSchedulesAreAsLongAsPublished() {
    assertThat(Schedule.VOLGENANT_JONKER.usualSteps(100, 0)).isEqualTo(487);
    assertThat(Schedule.VOLGENANT_JONKER.usualSteps(1000, 0)).isEqualTo(2028);
    assertThat(Schedule.VOLGENANT_JONKER.usualSteps(5000, 0)).isEqualTo(5502);
    assertThat(steps(new VolgenantJonkerSteps(2, 300))).isEqualTo(300);
    // Lin318 takes 1,393 steps in Valenzuela and Jones's table 3.
    assertThat(steps(new HeldWolfeCrowderSteps(() -> 1, 1, 2 * 318))).isCloseTo(1393, within(5));
    assertThat(steps(new HelsgaunSteps(2, 1, 128))).isEqualTo(256);
  }
}
