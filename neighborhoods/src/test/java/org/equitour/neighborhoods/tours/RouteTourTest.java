package org.equitour.neighborhoods.tours;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equitour.api.model.FixedEdges;
import org.equitour.api.model.Problem;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.api.model.StandardRule;
import org.equitour.api.model.Vehicle;
import org.equitour.api.search.Network;
import org.equitour.api.tour.Tsp;
import org.equitour.fixtures.RandomProblems;
import org.equitour.toolkit.Shuffle;
import org.equitour.toolkit.tour.RouteTour;
import org.equitour.toolkit.tour.Tours;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RouteTourTest {
  private static double travel(Network network, int from, int[] stops, int to) {
    double sum = 0;
    for (int i = 0; i <= stops.length; i++) {
      double arc = network.travel(i == 0 ? from : stops[i - 1], i < stops.length ? stops[i] : to);
      sum += arc < network.missing() ? arc : Double.POSITIVE_INFINITY;
    }
    return sum;
  }

  /** The problems mix closed, one-way and open routes, matrices with holes, and speeds. */
  @Test
  void everyTourTravelsAsFarAsItsRoute() {
    for (int seed = 0; seed < 1500; seed++) {
      Network network = new Network(RandomProblems.any(seed, 6).build());
      if (network.stops() > 1) {
        SplittableRandom random = new SplittableRandom(~seed);
        int[] stops = Shuffle.permutation(network.stops(), random);
        // The rest of a route that is under way begins at a stop.
        int from = random.nextInt(3) == 0 ? stops[0] : network.start(0);
        int[] rest = IntStream.of(stops).skip(1).toArray();
        RouteTour route = new RouteTour(network, from, rest, network.end(0), List.of());
        assertThat(route.order(route.tour(rest)))
            .as("seed %d", seed)
            .containsExactlyInAnyOrder(rest);
        assertSameTravel(route, route.tour(rest), travel(network, from, rest, network.end(0)));
        for (int[] tour : List.of(route.tour(rest), Tours.random(route.tsp(), random))) {
          assertSameTravel(route, tour, travel(network, from, route.order(tour), network.end(0)));
        }
      }
    }
  }

  private static void assertSameTravel(RouteTour route, int[] tour, double travel) {
    Tsp tsp = route.tsp();
    long length = tsp.length(tour);
    double distance = length < tsp.missing() ? length / tsp.scale() : Double.POSITIVE_INFINITY;
    assertThat(route.travelAtLeast(distance)).isCloseTo(travel, within(1e-6));
  }

  @Test
  void aBoundIsRoundedUpOnlyForWholeDistances() {
    ProblemBuilder problem = RandomProblems.uniform(1, 4, 1);
    assertThat(whole(problem.build(), List.of()).travelAtLeast(10.2)).isEqualTo(10.2);
    problem.distanceRule(StandardRule.EUCLIDEAN_ROUNDED);
    assertThat(whole(problem.build(), List.of()).travelAtLeast(10.2)).isEqualTo(11);
  }

  private static RouteTour whole(Problem problem, List<FixedEdges.Edge> edges) {
    Network network = new Network(problem);
    int[] stops = IntStream.range(0, network.stops()).toArray();
    return new RouteTour(network, network.start(0), stops, network.end(0), edges);
  }

  @ParameterizedTest
  @CsvSource({
    "0, 12 23 04, 3",
    "0, 12 21, 1",
    "0, 12 13 14, 2",
    "0, 12 23 31, 2",
    "0, 12 29, 1",
    "5, 01 52, 3",
    "5, 01 02, 2",
    "5, 01 15, 2",
    "-, 01 12, 3"
  })
  void edgesAreKeptAsFarAsATourCanHoldThem(String end, String pairs, int kept) {
    Problem problem =
        RandomProblems.uniform(1, 5, 1)
            .fleet(List.of(Vehicle.named("v").from("0").to(end)))
            .build();
    List<FixedEdges.Edge> edges =
        Stream.of(pairs.split(" "))
            .map(pair -> new FixedEdges.Edge(pair.substring(0, 1), pair.substring(1)))
            .toList();
    RouteTour route = whole(problem, edges);
    assertThat(route.tsp().fixedEnds()).hasSize(2 * kept);
    int[] tour = route.tour(IntStream.range(0, problem.stops().length).toArray());
    assertThat(Tours.holdsFixedEdges(route.tsp(), tour)).isTrue();
    Network network = new Network(problem);
    StringBuilder visits = new StringBuilder("0");
    IntStream.of(route.order(tour)).forEach(stop -> visits.append(network.place(stop)));
    visits.append(end);
    assertThat(visits + " " + new StringBuilder(visits).reverse()).contains(pairs.substring(0, 2));
  }
}
