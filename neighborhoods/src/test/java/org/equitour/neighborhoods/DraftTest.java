package org.equitour.neighborhoods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.equitour.api.search.Guide;
import org.equitour.api.search.Network;
import org.equitour.api.search.Solution;
import org.equitour.fixtures.RandomProblems;
import org.equitour.neighborhoods.linked.Draft;
import org.equitour.neighborhoods.linked.DraftPlace;

/** A draft against a second solution, which makes the same edits itself. */
class DraftTest {
  private static final int STOPS = 12;

  @Property(tries = 300, seed = "1")
  void aDraftPricesAndChoosesAsTheSolutionDoesAndLeavesNoTrace(@ForAll long seed) {
    Parts parts = Parts.of(RandomProblems.any(seed, STOPS).build());
    Network network = parts.network();
    if (network.stops() == 0) {
      return;
    }
    Solution drafted = steered(parts, seed);
    Solution real = steered(parts, seed);
    int[][] routes = real.snapshot().stops();
    double cost = real.cost();
    double rounding = 1e-9 * (Math.abs(cost) + 1000);
    Draft draft = Draft.of(drafted, 2 * STOPS).orElseThrow();
    DraftPlace place = new DraftPlace(draft);
    SplittableRandom random = new SplittableRandom(seed);

    assertThat(draft.begin()).isTrue();
    int[] removed = new int[STOPS];
    int gap = real.previous(random.nextInt(network.stops()));
    int count = draft.cut(gap, 1 + random.nextInt(STOPS), removed, 0);
    IntStream.range(0, count).forEach(i -> real.remove(removed[i]));
    for (int i = 0; i < count; i++) {
      int stop = removed[i];
      place.begin(stop, real.routeOf(gap), -1, Double.POSITIVE_INFINITY);
      double least = Double.POSITIVE_INFINITY;
      for (int node = 0; node < network.end(0); node++) {
        if (real.routeOf(node) != Solution.UNROUTED) {
          place.tryAfter(node);
          least = Math.min(least, price(real, network, stop, node));
        }
      }
      int after = place.choose();
      // Without short cuts and holes, a longer detour on a route never costs less.
      if (network.missing() == Double.POSITIVE_INFINITY) {
        assertThat(price(real, network, stop, after)).isCloseTo(least, within(rounding));
      }
      assertThat(network.mayServe(real.routeOf(after), stop)).isTrue();
      draft.insert(stop, after);
      real.insert(stop, after);
      assertThat(draft.price()).isCloseTo(real.cost() - cost, within(rounding));
    }
    draft.undo();

    assertThat(drafted.snapshot().stops()).isDeepEqualTo(routes);
    assertThat(drafted.cost()).isEqualTo(cost);
    real.rollback();
    for (int stop = 0; stop < network.stops(); stop++) {
      assertThat(drafted.previous(stop)).isEqualTo(real.previous(stop));
      assertThat(drafted.routeOf(stop)).isEqualTo(real.routeOf(stop));
      assertThat(drafted.arc(stop)).isEqualTo(real.arc(stop));
    }
  }

  /** Returns a plan under a guide that has learnt shifts. */
  private static Solution steered(Parts parts, long seed) {
    Solution solution = parts.construct(parts.insertion(), seed);
    solution.load(solution.snapshot().stops());
    Guide guide = parts.objective().guide();
    solution.steer(guide, 20, 1000);
    guide.learn(solution, 0.5);
    solution.steer(guide, 20, 1000);
    return solution;
  }

  private static double price(Solution solution, Network network, int stop, int after) {
    double detour =
        network.travel(after, stop)
            + network.travel(stop, solution.next(after))
            - solution.arc(after);
    return solution.priceInsertion(stop, after, detour);
  }
}
