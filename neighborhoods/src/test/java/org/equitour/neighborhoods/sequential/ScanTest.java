package org.equitour.neighborhoods.sequential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.api.model.Vehicle;
import org.equitour.api.search.Move;
import org.equitour.api.search.MoveShape;
import org.equitour.api.search.Network;
import org.equitour.api.search.Solution;
import org.equitour.fixtures.RandomCvrps;
import org.equitour.fixtures.RandomProblems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ScanTest {
  static List<MoveShape> shapes() {
    return Stream.concat(Rig.QUADRATIC.stream(), Stream.of(Rig.CUBIC)).toList();
  }

  @Property(tries = 200, seed = "1")
  void someRotationKeepsEveryPartialSumAboveItsShare(
      @ForAll @Size(min = 1, max = 8) List<@IntRange(min = -20, max = 20) Integer> gains,
      @ForAll @IntRange(min = 1, max = 5) int margin) {
    int floor = gains.stream().mapToInt(gain -> gain).sum() - margin;
    int k = gains.size();
    assertThat(IntStream.range(0, k))
        .anyMatch(
            first ->
                IntStream.rangeClosed(1, k)
                    .allMatch(
                        l ->
                            IntStream.range(0, l).map(i -> gains.get((first + i) % k)).sum()
                                > Scan.share(floor, l, k)));
  }

  /**
   * While the floor stays put, a scan must have priced just those neighbours that a recount finds
   * to be valid and above it. That checks the gain and the load test of each single move.
   */
  @ParameterizedTest
  @MethodSource("shapes")
  void bothOrdersReachExactlyTheValidNeighborsAboveTheFloor(MoveShape shape) {
    int compared = 0;
    for (int seed = 0; seed < 12; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Rig rig = Rig.small(random, 3 + seed % 7);
      Solution solution = rig.shuffled(random);
      int[][] stops = solution.snapshot().stops();
      Set<List<Integer>> present = Enumeration.plan(Enumeration.lists(stops));
      Map<Set<List<Integer>>, Double> gains = gains(rig, stops, shape);
      gains.remove(present);
      List<Double> floors = new ArrayList<>(List.of(-1e6, 0.0));
      gains.values().stream().sorted().skip(gains.size() / 2).limit(1).forEach(floors::add);
      for (double floor : floors) {
        for (ScanOrder order : ScanOrder.values()) {
          Set<Set<List<Integer>>> priced = new HashSet<>();
          rig.explorer(spy(solution, move -> priced.add(Enumeration.after(move, stops))))
              .find(shape, order, floor, Explorer.ALL - 1);
          priced.remove(present);
          assertThat(priced)
              .as("seed %d, %s above %s", seed, order, floor)
              .isEqualTo(
                  Set.copyOf(gains.keySet().stream().filter(p -> gains.get(p) > floor).toList()));
          compared += priced.size();
        }
      }
    }
    assertThat(compared).isGreaterThan(50);
  }

  @Property(tries = 60, seed = "2")
  void bothOrdersFindTheSameGainAtEveryStep(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Rig rig = Rig.small(random, 1 + random.nextInt(24));
    descendTogether(rig, rig.shuffled(random), shapes());
  }

  /** Several depots, open ends, unlike vehicles, stop limits, missing arcs and broken limits. */
  @Property(tries = 400, seed = "3")
  void bothOrdersAgreeOnAnySymmetricProblem(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    ProblemBuilder problem = RandomProblems.any(seed, 14);
    problem.fleet(
        problem.fleet().stream()
            .map(v -> v.with(Vehicle.CAPACITY, random.nextInt(15, 60)))
            .toList());
    Rig rig = Rig.of(problem);
    Solution solution = rig.shuffled(random);
    // No list holds a missing arc, so only nested loops would trade one for another.
    Assume.that(
        rig.network().symmetric() && cost(rig.network(), solution) < rig.network().missing());
    descendTogether(rig, solution, shapes());
  }

  @Test
  void bothOrdersAgreeFromSavingsOnThePapersProblems() {
    for (int capacity : RandomCvrps.CAPACITIES) {
      Rig rig = Rig.of(RandomCvrps.of(capacity / 10, 250, capacity));
      assertThat(descendTogether(rig, rig.savings(1, 0, 0, 1), Rig.QUADRATIC)).isPositive();
    }
  }

  @ParameterizedTest
  @MethodSource("shapes")
  void aScanEndsAtSoManyDistinctImprovingMovesAndTakesTheirBest(MoveShape shape) {
    Rig rig = Rig.of(RandomCvrps.of(6, 40, 15));
    Solution solution = rig.shuffled(new SplittableRandom(1));
    int[][] stops = solution.snapshot().stops();
    double before = cost(rig.network(), Enumeration.lists(stops));
    for (ScanOrder order : ScanOrder.values()) {
      for (int d : List.of(1, 4)) {
        Set<Set<List<Integer>>> priced = new HashSet<>();
        double gain =
            rig.explorer(spy(solution, move -> priced.add(Enumeration.after(move, stops))))
                .find(shape, order, 0, d);
        assertThat(priced).hasSize(d);
        assertThat(gain)
            .isEqualTo(
                priced.stream()
                    .mapToDouble(p -> before - cost(rig.network(), p))
                    .max()
                    .orElseThrow());
      }
    }
  }

  /** Returns the number of moves. */
  private static int descendTogether(Rig rig, Solution solution, List<MoveShape> shapes) {
    Explorer explorer = rig.explorer(solution);
    int moves = 0;
    for (int step = 0, stuck = 0; stuck < shapes.size(); step++) {
      MoveShape shape = shapes.get(step % shapes.size());
      double floor = step % 2 == 0 ? 1e-6 : -30;
      double expected = explorer.find(shape, ScanOrder.LEXICOGRAPHIC, floor, Explorer.ALL);
      double gain = explorer.find(shape, ScanOrder.SEQUENTIAL, floor, Explorer.ALL);
      assertThat(Math.max(floor, gain))
          .as("%s", shape)
          .isCloseTo(Math.max(floor, expected), within(1e-7));
      stuck++;
      if (gain > 1e-6) {
        double violation = solution.violation();
        double before = cost(rig.network(), solution);
        explorer.make();
        assertThat(before - cost(rig.network(), solution)).isCloseTo(gain, within(1e-5));
        assertThat(solution.violation()).isLessThanOrEqualTo(violation);
        moves++;
        stuck = 0;
      }
    }
    return moves;
  }

  private static Map<Set<List<Integer>>, Double> gains(Rig rig, int[][] stops, MoveShape shape) {
    Loads loads = new Loads(rig.network());
    double before = cost(rig.network(), Enumeration.lists(stops));
    Map<Set<List<Integer>>, Double> gains = new HashMap<>();
    for (Set<List<Integer>> plan : Enumeration.neighbors(stops, shape)) {
      if (plan.stream()
          .allMatch(
              route -> loads.violation(0, route.stream().mapToDouble(loads::amount).sum()) == 0)) {
        gains.put(plan, before - cost(rig.network(), plan));
      }
    }
    return gains;
  }

  private static double cost(Network network, Iterable<List<Integer>> routes) {
    double sum = 0;
    for (List<Integer> route : routes) {
      sum += cost(network, 0, route);
    }
    return sum;
  }

  private static double cost(Network network, Solution solution) {
    List<List<Integer>> routes = Enumeration.lists(solution.snapshot().stops());
    return IntStream.range(0, routes.size())
        .mapToDouble(r -> cost(network, r, routes.get(r)))
        .sum();
  }

  private static double cost(Network network, int route, List<Integer> stops) {
    double sum = 0;
    int last = network.start(route);
    for (int stop : stops) {
      sum += network.travel(last, stop);
      last = stop;
    }
    return sum + network.travel(last, network.end(route));
  }

  /** Returns the solution, showing each move that it is asked to price. */
  private static Solution spy(Solution solution, Consumer<Move> priced) {
    return (Solution)
        Proxy.newProxyInstance(
            Solution.class.getClassLoader(),
            new Class<?>[] {Solution.class},
            (proxy, method, arguments) -> {
              if (method.getName().equals("price")) {
                priced.accept((Move) arguments[0]);
              }
              return method.invoke(solution, arguments);
            });
  }
}
