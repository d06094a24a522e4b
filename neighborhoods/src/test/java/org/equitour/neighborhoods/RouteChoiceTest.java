package org.equitour.neighborhoods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.equitour.api.model.Place;
import org.equitour.api.model.Problem;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.api.model.Vehicle;
import org.equitour.api.search.Construction;
import org.equitour.api.search.Solution;
import org.equitour.fixtures.BruteForce;
import org.equitour.fixtures.RandomProblems;
import org.equitour.neighborhoods.insertion.RandomInsertion;
import org.equitour.neighborhoods.insertion.RouteChoice;
import org.junit.jupiter.api.Test;

class RouteChoiceTest {
  private final Parts parts = Parts.of(RandomProblems.uniform(1, 30, 4).build());

  @Property(tries = 20, seed = "1")
  void aStopJoinsTheShortestRouteAtItsCheapestPlace(@ForAll long seed) {
    Solution solution = parts.construct(insertion(parts, RouteChoice.RANDOM, false), seed);
    int stop = Math.floorMod(seed, 30);
    solution.remove(stop);
    solution.commit();
    int shortest =
        IntStream.range(0, 4)
            .boxed()
            .min(Comparator.comparingDouble(solution::workload))
            .orElseThrow();
    double least = Double.POSITIVE_INFINITY;
    for (int at = 0; at <= solution.size(shortest); at++) {
      IntArrayList stops = new IntArrayList(solution.snapshot().stops(shortest));
      stops.add(at, stop);
      least =
          Math.min(
              least,
              BruteForce.workload(
                  parts.network().problem(), shortest, parts.places(stops.toIntArray())));
    }
    insertion(parts, RouteChoice.SHORTEST, false).complete(solution, new SplittableRandom(seed));
    assertThat(solution.routeOf(stop)).isEqualTo(shortest);
    assertThat(solution.workload(shortest)).isCloseTo(least, within(1e-6));
  }

  @Test
  void oneRouteTakesAllButASeedForEachOther() {
    Solution solution = parts.construct(insertion(parts, RouteChoice.ONE, false), 1);
    assertThat(IntStream.range(0, 4).map(solution::size)).containsExactlyInAnyOrder(1, 1, 1, 27);
  }

  /** A shared stop that came first would take the room of the two that only one vehicle serves. */
  @Property(tries = 20, seed = "2")
  void ownStopsComeFirst(@ForAll long seed) {
    ProblemBuilder problem =
        Problem.builder()
            .fleet(
                List.of(
                    Vehicle.named("a").from("D").withStops(0, 2),
                    Vehicle.named("b").from("E").withStops(0, 2)))
            .place("D", 0, 0)
            .place("E", 100, 0)
            .place("shared", 1, 1)
            .place(Place.at("x", 2, 0).servedBy("a"))
            .place(Place.at("y", 0, 2).servedBy("a"));
    Parts own = Parts.of(problem.build());
    assertThat(own.construct(insertion(own, RouteChoice.CHEAPEST, true), seed).violation())
        .isZero();
  }

  private static Construction insertion(Parts parts, RouteChoice route, boolean ownFirst) {
    return new RandomInsertion(
        parts.network(),
        List.of(),
        parts.objective(),
        new RandomInsertion.Settings(parts.candidates(), route, ownFirst));
  }
}
