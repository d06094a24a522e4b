package org.equitour.crossovers.multiroute;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.equitour.api.model.Fleet;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.api.model.Vehicle;
import org.equitour.api.search.Candidates;
import org.equitour.api.search.Guide;
import org.equitour.api.search.Network;
import org.equitour.api.search.Routes;
import org.equitour.crossovers.Plans;
import org.equitour.crossovers.multiroute.MultiRouteEax.Rule;
import org.equitour.fixtures.RandomProblems;
import org.equitour.neighborhoods.candidates.Nearest;
import org.equitour.objectives.MinMax;
import org.equitour.objectives.MinSum;

class MultiRouteEaxTest {
  private static final int ALL = 1000;

  @Property(tries = 200, seed = "1")
  void allCyclesGiveTheSecondParentAndEachKeepsToParentalEdges(@ForAll long seed) {
    Network network = new Network(RandomProblems.any(seed, 14).build());
    SplittableRandom random = new SplittableRandom(seed);
    int[][] first = Plans.random(network, false, random).stops();
    int[][] second = Plans.random(network, false, random).stops();
    Wiring wiring = wiring(network, first);
    List<List<Integer>> own = Plans.edges(network, first);
    List<List<Integer>> other = Plans.edges(network, second);
    List<List<Integer>> common = without(own, without(own, other));
    List<int[]> cycles = new Difference(wiring.layout).cycles(second, ALL, random);

    for (int[] set : new Difference(wiring.layout).grouped(cycles)) {
      link(wiring, set);
      assertThat(without(common, edges(wiring))).isEmpty();
      assertThat(without(without(edges(wiring), own), other)).isEmpty();
      wiring.rollback();
    }
    cycles.forEach(cycle -> link(wiring, cycle));
    assertThat(edges(wiring)).containsExactlyInAnyOrderElementsOf(other);
  }

  @Property(tries = 400, seed = "2")
  void thePriceFromSegmentsIsThatOfTheWrittenChild(@ForAll long seed) {
    Network network = new Network(RandomProblems.any(seed, 30).build());
    if (network.problem().fleet().restricted()) {
      return;
    }
    SplittableRandom random = new SplittableRandom(seed);
    int[][] first = Plans.random(network, false, random).stops();
    int[][] second = Plans.random(network, false, random).stops();
    Wiring wiring = wiring(network, first);
    Guide guide = (travel, workload) -> travel + workload * workload / 100;
    Judge judge = new Judge(wiring, List.of(), guide);
    judge.reset(1);
    Assembly assembly = new Assembly(wiring, judge, nearest(network, 2).neighbors());
    double total = IntStream.range(0, first.length).mapToDouble(wiring.layout::travel).sum();
    double penalty = total > 0 ? total : 1;
    double before = charge(network, first, guide, penalty);

    for (int[] cycle : new Difference(wiring.layout).cycles(second, ALL, random)) {
      if (assembly.admits(cycle)) {
        double price = assembly.apply(cycle);
        int[][] child = assembly.routes(first);
        double after = charge(network, child, guide, penalty);
        assertThat(price).isCloseTo(after - before, within(1e-9 * (1 + after + before)));
        assertThat(sorted(child)).isEqualTo(sorted(first));
        if (random.nextBoolean()) {
          wiring.commit();
        }
        wiring.rollback();
      }
    }
  }

  @Property(tries = 150, seed = "3")
  void childrenHoldEachStopOnceAndLeaveNoVehicleIdle(@ForAll long seed, @ForAll Rule rule) {
    SplittableRandom random = new SplittableRandom(seed);
    Network network = depots(seed, 40, 1 + random.nextInt(4), 1 + random.nextInt(6));
    Routes first = Plans.random(network, true, random);
    Routes second = Plans.random(network, true, random);
    MultiRouteEax.Settings settings = new MultiRouteEax.Settings(rule, ALL, 1, nearest(network, 5));

    for (int[][] child :
        new MultiRouteEax(network, List.of(), new MinMax(network), settings)
            .best(first, second, 5, random)) {
      assertThat(sorted(child)).isEqualTo(sorted(first.stops()));
      assertThat(Arrays.stream(child).allMatch(route -> route.length > 0)).isTrue();
    }
  }

  @Property(tries = 200, seed = "4")
  void noChildGivesAStopToAVehicleThatMayNotServeIt(@ForAll long seed, @ForAll Rule rule) {
    Network network = new Network(RandomProblems.any(seed, 30).build());
    SplittableRandom random = new SplittableRandom(seed);
    Routes first = Plans.random(network, false, random);
    Routes second = Plans.random(network, false, random);

    for (int[][] child : shortest(network, rule).best(first, second, ALL, random)) {
      assertThat(sorted(child)).doesNotHaveDuplicates();
      for (int route = 0; route < child.length; route++) {
        for (int stop : child[route]) {
          assertThat(network.mayServe(route, stop)).isTrue();
        }
      }
    }
  }

  @Property(tries = 40, seed = "5")
  void childrenComeBestFirstAndAccumulatingGains(@ForAll long seed) {
    Network network = depots(seed, 80, 2, 4);
    SplittableRandom random = new SplittableRandom(seed);
    Routes first = Plans.random(network, true, random);
    Routes second = Plans.random(network, true, random);
    Guide total = (travel, workload) -> travel;

    List<Long> totals =
        shortest(network, Rule.SINGLE).best(first, second, ALL, random).stream()
            .map(child -> Math.round(1000 * charge(network, child, total, 0)))
            .toList();
    int[][] merged = shortest(network, Rule.ACCUMULATE).best(first, second, 1, random).get(0);

    assertThat(totals).hasSizeGreaterThan(1).isSorted();
    assertThat(charge(network, merged, total, 0))
        .isLessThanOrEqualTo(charge(network, first.stops(), total, 0));
  }

  private static MultiRouteEax shortest(Network network, Rule rule) {
    MultiRouteEax.Settings settings = new MultiRouteEax.Settings(rule, ALL, 1, nearest(network, 5));
    return new MultiRouteEax(network, List.of(), new MinSum(network), settings);
  }

  private static Network depots(long seed, int stops, int depots, int vehicles) {
    ProblemBuilder problem = RandomProblems.uniform(seed, stops, vehicles);
    List<Vehicle> fleet =
        IntStream.range(0, vehicles)
            .mapToObj(v -> Vehicle.named("v" + v).from(String.valueOf(v % depots)))
            .toList();
    return new Network(problem.fleet(fleet).build());
  }

  private static Candidates nearest(Network network, int count) {
    return new Nearest(network, new Nearest.Settings(count));
  }

  private static Wiring wiring(Network network, int[][] stops) {
    Wiring wiring = new Wiring(new Layout(network, Vertices.of(network, List.of())));
    wiring.layout.load(stops);
    wiring.reset();
    return wiring;
  }

  private static void link(Wiring wiring, int[] set) {
    for (int i = 0; i < set.length; i += 2) {
      wiring.link(set[i], set[i + 1]);
    }
  }

  private static List<List<Integer>> edges(Wiring wiring) {
    Layout layout = wiring.layout;
    List<List<Integer>> edges = new ArrayList<>();
    for (int route = 0; route < layout.routes(); route++) {
      for (int port = layout.startPort(route); port <= layout.endPort(route); port++) {
        int mate = wiring.mate(port);
        if (layout.network.symmetric() ? port < mate : port % 2 == 0) {
          edges.add(Plans.edge(layout.network, layout.nodeOf(port), layout.nodeOf(mate)));
        }
      }
    }
    return edges;
  }

  private static <T> List<T> without(List<T> items, List<T> taken) {
    List<T> rest = new ArrayList<>(items);
    taken.forEach(rest::remove);
    return rest;
  }

  private static int[] sorted(int[][] routes) {
    return Arrays.stream(routes).flatMapToInt(Arrays::stream).sorted().toArray();
  }

  private static double charge(Network network, int[][] stops, Guide guide, double penalty) {
    Fleet fleet = network.problem().fleet();
    double sum = 0;
    for (int route = 0; route < stops.length; route++) {
      double travel = Plans.travel(network, route, stops[route]);
      double dwell = Arrays.stream(stops[route]).mapToDouble(network::dwell).sum();
      sum += guide.charge(travel, network.travelIsWorkload() ? travel + dwell : dwell);
      sum += penalty * Math.max(0, fleet.minStops(route) - stops[route].length);
      sum += penalty * Math.max(0, stops[route].length - fleet.maxStops(route));
    }
    return sum;
  }
}
