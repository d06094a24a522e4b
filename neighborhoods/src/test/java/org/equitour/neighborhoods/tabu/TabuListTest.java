package org.equitour.neighborhoods.tabu;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.equitour.api.search.Move;
import org.equitour.api.search.Network;
import org.equitour.api.search.Solution;
import org.equitour.fixtures.RandomProblems;
import org.equitour.neighborhoods.linked.LinkedLists;
import org.equitour.neighborhoods.moves.Splices;
import org.equitour.objectives.MinMax;
import org.junit.jupiter.api.Test;

class TabuListTest {
  private final Network network = new Network(RandomProblems.uniform(1, 6, 3).build());
  private final Solution solution =
      new LinkedLists(network, List.of(), new MinMax(network)).create();

  @Property(tries = 30, seed = "1")
  void aStopMayNotReturnForOneToTwoTenuresUnlessThatSetsARecord(@ForAll long seed) {
    solution.load(new int[][] {{0, 1}, {2, 3}, {4, 5}});
    TabuList tabu = new TabuList(solution, 5, false, new SplittableRandom(seed));
    tabu.compareWith(120, 100);
    tabu.record(toFront(0, 1));
    solution.apply(toFront(0, 1));
    assertThat(tabu.bars(toFront(1, 2), 110)).as("on to a third route").isFalse();
    assertThat(tabu.bars(toFront(1, 0), 99)).as("back, with a record").isFalse();
    assertThat(tabu.bars(toFront(1, 0), 100)).as("back, with a tie").isTrue();
    int steps = 0;
    for (; tabu.bars(toFront(1, 0), 110); steps++) {
      tabu.record(toFront(2, 1));
    }
    assertThat(steps).isBetween(5, 10);
  }

  @Test
  void aMoveWithinARouteMustGain() {
    solution.load(new int[][] {{0, 1, 2, 3}, {4}, {5}});
    TabuList tabu = new TabuList(solution, 5, false, new SplittableRandom(1));
    tabu.compareWith(120, 100);
    Move reversal = Splices.reversal(new Move(), solution, 0, 1, 3);
    assertThat(tabu.bars(reversal, 120)).isTrue();
    assertThat(tabu.bars(reversal, 119)).isFalse();
  }

  @Property(seed = "2")
  void onlyAStrictListBarsAMoveForOneOfItsStops(@ForAll boolean strict) {
    solution.load(new int[][] {{0, 1}, {2, 3}, {4, 5}});
    TabuList tabu = new TabuList(solution, 5, strict, new SplittableRandom(1));
    tabu.compareWith(120, 100);
    tabu.record(toFront(0, 1));
    solution.apply(toFront(0, 1));
    Move withAnother = Splices.segments(new Move(), solution, 1, 1, 2, false, 0, 1, 0, false);
    assertThat(tabu.bars(withAnother, 110)).isEqualTo(strict);
    assertThat(tabu.bars(toFront(1, 0), 110)).isTrue();
  }

  private Move toFront(int from, int to) {
    return Splices.segments(new Move(), solution, from, 1, 1, false, to, 1, 0, false);
  }
}
