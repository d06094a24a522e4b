package org.equitour.neighborhoods.tours;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.equitour.api.InputException;
import org.equitour.api.search.Network;
import org.equitour.api.search.Representation;
import org.equitour.api.search.Routes;
import org.equitour.api.search.Run;
import org.equitour.api.search.Score;
import org.equitour.api.search.Search;
import org.equitour.api.tour.TourSearch;
import org.equitour.fixtures.RandomProblems;
import org.equitour.fixtures.WorkRun;
import org.equitour.neighborhoods.linked.LinkedLists;
import org.equitour.neighborhoods.search.ByObjective;
import org.equitour.neighborhoods.search.MultiStart;
import org.equitour.neighborhoods.search.Sequence;
import org.equitour.objectives.MinMax;
import org.equitour.objectives.MinSum;
import org.junit.jupiter.api.Test;

class SequenceTest {
  private final Network network = new Network(RandomProblems.uniform(1, 9, 3).build());
  private final Representation representation =
      new LinkedLists(network, List.of(), new MinMax(network));

  @Test
  void repeatsUntilNoSearchHasMoreToSay() {
    StringBuilder calls = new StringBuilder();
    // The first lowers even values and the second odd ones, down to 1.
    List<Search> searches = List.of(lowering(calls, 0), lowering(calls, 1));
    Routes end = sequence(searches, true).improve(valued(4), new WorkRun(100, 1));
    assertThat(end.score().value()).isEqualTo(1);
    assertThat(calls).hasToString("0101");
    assertThat(sequence(searches, false).improve(valued(4), new WorkRun(100, 1)).score().value())
        .isEqualTo(2);
  }

  @Test
  void sharesPassOnWhatASearchLeavesUnused() {
    List<Long> budgets = new ArrayList<>();
    Search spender =
        (start, run) -> {
          budgets.add(run.iterationsLeft());
          run.spend(100);
          return start;
        };
    List<Search> three = List.of(spender, spender, spender);
    new Sequence(new Sequence.Settings(three, false, List.of(2.0, 1.0, 1.0)))
        .improve(valued(1), new WorkRun(1000, 1));
    assertThat(budgets).containsExactly(500L, 450L, 800L);
    assertThatThrownBy(() -> new Sequence(new Sequence.Settings(three, false, List.of(1.0))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("3 searches");
  }

  @Test
  void eachRouteOrdersASetOfStopsOnce() {
    List<Integer> sizes = new ArrayList<>();
    TourSearch counted =
        (tsp, run, listener) -> {
          sizes.add(tsp.size() - 1);
          return (start, part) -> start;
        };
    Search each =
        new EachRoute(network, List.of(), representation, new EachRoute.Settings(counted, 10));
    Run run = RememberingRun.of(new WorkRun(10_000, 1));
    Routes first = each.improve(scored(new int[][] {{0, 1, 2, 3}, {4, 5, 6}, {7, 8}}), run);
    each.improve(scored(new int[][] {{0, 1, 2, 3}, {4, 5}, {6, 7, 8}}), run.part(0.5));
    assertThat(sizes).containsExactly(2, 3, 4, 2, 3);
    Routes shuffled = scored(new int[][] {{0, 2, 1, 3}, {4, 5, 6}, {7, 8}});
    assertThat(each.improve(shuffled, run).score().key())
        .isEqualTo(first.orBetter(shuffled).score().key());
    assertThat(sizes).hasSize(5);
  }

  @Test
  void theObjectiveChoosesASearch() {
    ByObjective.Settings two =
        new ByObjective.Settings((start, run) -> valued(1), (start, run) -> valued(2));
    Run run = new WorkRun(100, 1);
    assertThat(new ByObjective(new MinSum(network), two).improve(valued(3), run).score().value())
        .isEqualTo(1);
    assertThat(new ByObjective(new MinMax(network), two).improve(valued(3), run).score().value())
        .isEqualTo(2);
  }

  @Test
  void aCountEndsTheStartsAndTheBestIsKept() {
    Iterator<Integer> values = List.of(5, 2, 4).iterator();
    MultiStart.Settings three =
        new MultiStart.Settings(
            (solution, random) -> solution.load(new int[][] {{0, 1, 2}, {3, 4, 5}, {6, 7, 8}}),
            (start, run) -> valued(values.next()),
            3);
    Routes best =
        new MultiStart(network, representation, three).improve(valued(9), new WorkRun(1000, 1));
    assertThat(best.score().value()).isEqualTo(2);
    assertThat(values).isExhausted();
  }

  private static Search sequence(List<Search> searches, boolean repeat) {
    return new Sequence(new Sequence.Settings(searches, repeat, List.of()));
  }

  private static Search lowering(StringBuilder calls, int parity) {
    return (start, run) -> {
      calls.append(parity);
      double value = start.score().value();
      return value > 1 && value % 2 == parity ? valued(value - 1) : start;
    };
  }

  private static Routes valued(double value) {
    return new Routes(new int[0][], new Score(0, value));
  }

  private Routes scored(int[][] stops) {
    return new RouteOrdering.Source(network, List.of(), representation).scored(stops);
  }
}
