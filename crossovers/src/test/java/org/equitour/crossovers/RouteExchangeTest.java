package org.equitour.crossovers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.equitour.api.UnsuitableException;
import org.equitour.api.search.Candidates;
import org.equitour.api.search.Network;
import org.equitour.api.search.Objective;
import org.equitour.api.search.Routes;
import org.equitour.api.search.Solution;
import org.equitour.fixtures.RandomProblems;
import org.equitour.neighborhoods.candidates.Nearest;
import org.equitour.neighborhoods.insertion.RandomInsertion;
import org.equitour.neighborhoods.linked.LinkedLists;
import org.equitour.objectives.MinMax;

class RouteExchangeTest {
  @Property(tries = 300, seed = "1")
  void eachRouteOfAChildIsDrawnFromOneParentRouteInItsOrder(@ForAll long seed) {
    Network network = new Network(RandomProblems.any(seed, 30).build());
    if (network.routes() < 2) {
      assertThatThrownBy(() -> new RouteExchange(network)).isInstanceOf(UnsuitableException.class);
      return;
    }
    SplittableRandom random = new SplittableRandom(seed);
    Routes first = build(network, random).snapshot();
    Routes second = build(network, random).snapshot();
    Solution child = build(network, random);
    new RouteExchange(network).cross(first, second, child, random);

    int[][] routes = child.snapshot().stops();
    int fromSecond = 0;
    for (int route = 0; route < routes.length; route++) {
      int[] stops = routes[route];
      int vehicle = route;
      boolean donated =
          Arrays.stream(second.stops()).anyMatch(donor -> isSubsequence(stops, donor));
      assertThat(donated || isSubsequence(stops, first.stops(route))).isTrue();
      assertThat(Arrays.stream(stops).allMatch(stop -> network.mayServe(vehicle, stop))).isTrue();
      fromSecond += donated ? 1 : 0;
    }
    assertThat(fromSecond).isPositive();
  }

  @Property(tries = 50, seed = "2")
  void equalParentsGiveThemselves(@ForAll long seed) {
    Network network = new Network(RandomProblems.uniform(seed, 40, 5).build());
    SplittableRandom random = new SplittableRandom(seed);
    Solution child = build(network, random);
    Routes parent = build(network, random).snapshot();
    new RouteExchange(network).cross(parent, parent, child, random);
    assertThat(child.snapshot().stops()).isDeepEqualTo(parent.stops());
  }

  private static Solution build(Network network, SplittableRandom random) {
    Objective objective = new MinMax(network);
    Solution solution = new LinkedLists(network, List.of(), objective).create();
    Candidates candidates = new Nearest(network, new Nearest.Settings(5));
    new RandomInsertion(network, List.of(), objective, new RandomInsertion.Settings(candidates))
        .complete(solution, random);
    return solution;
  }

  private static boolean isSubsequence(int[] part, int[] whole) {
    int matched = 0;
    for (int stop : whole) {
      matched += matched < part.length && part[matched] == stop ? 1 : 0;
    }
    return matched == part.length;
  }
}
