package org.equitour.crossovers.grouping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.equitour.api.UnsuitableException;
import org.equitour.api.search.Network;
import org.equitour.api.search.Routes;
import org.equitour.api.search.Solution;
import org.equitour.crossovers.Plans;
import org.equitour.crossovers.grouping.Backbone.Disputed;
import org.equitour.fixtures.RandomProblems;
import org.equitour.neighborhoods.linked.LinkedLists;
import org.equitour.objectives.MinSum;

class GroupingTest {
  private static final int VEHICLES = 4;

  @Property(tries = 60, seed = "1")
  void aBackboneChildKeepsWhatTheParentsAgreeOn(@ForAll long seed, @ForAll Disputed disputed) {
    Network network = colored(seed, 80, 60);
    SplittableRandom random = new SplittableRandom(seed);
    Routes first = Plans.random(network, false, random);
    Routes second = Plans.random(network, false, random);
    Solution child = empty(network);

    new Backbone(network, new Backbone.Settings(disputed)).cross(first, second, child, random);

    int strangers = 0;
    for (int stop = 0; stop < network.stops(); stop++) {
      int one = vehicle(first, stop);
      int other = vehicle(second, stop);
      assertThat(child.routeOf(stop)).isNotNegative().isEqualTo(vehicle(child.snapshot(), stop));
      if (child.routeOf(stop) != one && child.routeOf(stop) != other) {
        assertThat(one).isNotEqualTo(other);
        strangers++;
      }
    }
    assertThat(strangers > 0).isEqualTo(disputed == Disputed.ANY);
    assertThat(ownCities(network, child.snapshot()))
        .isIn(ownCities(network, first), ownCities(network, second));
    assertThat(child.snapshot().score().value())
        .isCloseTo(total(network, child.snapshot().stops()), within(1e-6));
  }

  @Property(tries = 40, seed = "2")
  void aSharedStopGoesToTheCheapestPlaceOfItsRoute(@ForAll long seed) {
    Network network = colored(seed, 30, 1);
    SplittableRandom random = new SplittableRandom(seed);
    Routes parent = Plans.random(network, false, random);
    Solution child = empty(network);

    new Backbone(network, new Backbone.Settings(Disputed.ANY)).cross(parent, parent, child, random);

    int stop = network.stopAt(1);
    int route = vehicle(parent, stop);
    double least = Double.POSITIVE_INFINITY;
    for (int at = 0; at < parent.stops(route).length; at++) {
      List<Integer> order = new ArrayList<>(ownCities(network, parent).get(route));
      order.add(at, stop);
      int[] stops = order.stream().mapToInt(Integer::intValue).toArray();
      least = Math.min(least, Plans.travel(network, route, stops));
    }
    assertThat(child.travel(route)).isCloseTo(least, within(1e-6));
  }

  @Example
  void backboneRefusesWhatWouldTakeSeconds() {
    Network network = new Network(RandomProblems.uniform(1, 10_001, 2).build());
    assertThatThrownBy(() -> new Backbone(network, new Backbone.Settings(Disputed.ANY)))
        .isInstanceOf(UnsuitableException.class)
        .hasMessageContaining("at most 10000 stops");
  }

  @Property(tries = 60, seed = "3")
  void singhBaghelEqualsAPlainReadingOfItsRule(@ForAll long seed) {
    Network network = colored(seed, 40, 28);
    SplittableRandom random = new SplittableRandom(seed);
    Routes first = Plans.random(network, false, random);
    Routes second = Plans.random(network, false, random);
    Solution child = empty(network);

    new SinghBaghel(network).cross(first, second, child, new SplittableRandom(seed));

    SplittableRandom lots = new SplittableRandom(seed);
    int[][] expected = new int[VEHICLES][];
    List<Integer> taken = new ArrayList<>();
    for (int step = 0; step < VEHICLES; step++) {
      int[][] left =
          Arrays.stream((lots.nextBoolean() ? first : second).stops())
              .map(stops -> Arrays.stream(stops).filter(stop -> !taken.contains(stop)).toArray())
              .toArray(int[][]::new);
      int route =
          IntStream.range(0, VEHICLES)
              .filter(r -> expected[r] == null)
              .boxed()
              .min(Comparator.comparing(r -> Plans.travel(network, r, left[r]) / left[r].length))
              .orElseThrow();
      expected[route] = left[route];
      Arrays.stream(left[route]).forEach(taken::add);
    }
    assertThat(child.snapshot().stops()).isDeepEqualTo(expected);
  }

  @Example
  void aSampleHoldsOnlySharedStops() {
    Network network = colored(1, 40, 20);
    int[] sample = new SharedStops(network).sample(0.3, new SplittableRandom(1));
    assertThat(Arrays.stream(sample).map(network::place))
        .hasSize(6)
        .doesNotHaveDuplicates()
        .allMatch(place -> place <= 20);
  }

  /** The first places are shared, and the others are dealt to the vehicles. */
  private static Network colored(long seed, int stops, int shared) {
    return new Network(
        RandomProblems.uniform(seed, stops, VEHICLES)
            .changePlaces(
                place -> {
                  int id = Integer.parseInt(place.id());
                  return id <= shared ? place : place.servedBy(String.valueOf(1 + id % VEHICLES));
                })
            .build());
  }

  private static Solution empty(Network network) {
    return new LinkedLists(network, List.of(), new MinSum(network)).create();
  }

  private static int vehicle(Routes plan, int stop) {
    return IntStream.range(0, VEHICLES)
        .filter(route -> Arrays.stream(plan.stops(route)).anyMatch(other -> other == stop))
        .findFirst()
        .orElse(-1);
  }

  private static List<List<Integer>> ownCities(Network network, Routes plan) {
    return Arrays.stream(plan.stops())
        .map(
            stops ->
                Arrays.stream(stops)
                    .filter(stop -> !(network.mayServe(0, stop) && network.mayServe(1, stop)))
                    .boxed()
                    .toList())
        .toList();
  }

  private static double total(Network network, int[][] stops) {
    return IntStream.range(0, VEHICLES).mapToDouble(r -> Plans.travel(network, r, stops[r])).sum();
  }
}
