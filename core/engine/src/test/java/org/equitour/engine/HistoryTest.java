package org.equitour.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalDouble;
import org.equitour.api.model.Milestone;
import org.junit.jupiter.api.Test;

class HistoryTest {
  private static Milestone at(double seconds, double best, double bound) {
    return new Milestone(seconds, OptionalDouble.of(best), Monitor.finite(bound));
  }

  @Test
  void aLongRunKeepsItsFirstPlanItsFirstBoundItsLastGainAndAnEvenSpread() {
    History history = new History();
    history.add(at(0, 20_001, Double.NaN));
    history.add(at(0, 20_001, 5));
    for (int i = 1; i <= 20_000; i++) {
      history.add(at(i / 100.0, 20_001 - i, 5));
    }

    List<Milestone> kept = history.milestones();
    assertThat(kept)
        .hasSize(History.CAPACITY)
        .startsWith(at(0, 20_001, Double.NaN), at(0, 20_001, 5))
        .endsWith(at(200, 1, 5));
    for (int i = 1; i < kept.size(); i++) {
      assertThat(kept.get(i).seconds() - kept.get(i - 1).seconds()).isBetween(0.0, 2.0);
    }
  }
}
