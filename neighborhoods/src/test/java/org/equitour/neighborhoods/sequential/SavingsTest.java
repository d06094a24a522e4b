package org.equitour.neighborhoods.sequential;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.equitour.api.model.Place;
import org.equitour.api.model.Problem;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.api.model.Vehicle;
import org.equitour.api.search.Network;
import org.equitour.api.search.Solution;
import org.equitour.fixtures.RandomCvrps;
import org.equitour.fixtures.RandomProblems;
import org.equitour.neighborhoods.candidates.Nearest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SavingsTest {
  @ParameterizedTest
  @CsvSource({"1, 1, 0", "2, 0.6, 0", "3, 1.7, 0.4", "4, 1, 1"})
  void withCompleteListsItJoinsWhatTheTextbookJoins(int seed, double shape, double skew) {
    SplittableRandom random = new SplittableRandom(seed);
    Rig rig =
        Rig.of(
            RandomProblems.uniform(seed, 40, 40)
                .changePlaces(
                    at -> at.id().equals("0") ? at : at.with(Place.DEMAND, 1 + random.nextInt(9)))
                .minStops(0)
                .vehicleValue(Vehicle.CAPACITY, 30));
    assertThat(
            Enumeration.plan(Enumeration.lists(rig.savings(shape, skew, 0, 1).snapshot().stops())))
        .isEqualTo(Enumeration.plan(textbook(rig.network(), shape, skew)));
  }

  /** Makes the best join of any two routes, either way round, until none fits. */
  private static List<List<Integer>> textbook(Network network, double shape, double skew) {
    Loads loads = new Loads(network);
    List<List<Integer>> routes = new ArrayList<>();
    IntStream.range(0, network.stops()).forEach(stop -> routes.add(List.of(stop)));
    while (true) {
      double most = Double.NEGATIVE_INFINITY;
      List<Integer> best = List.of();
      for (int pair = 0; pair < 4 * routes.size() * routes.size(); pair++) {
        int a = pair / 4 / routes.size();
        int b = pair / 4 % routes.size();
        List<Integer> joined = Enumeration.turned(routes.get(a), pair % 2 == 1);
        joined.addAll(Enumeration.turned(routes.get(b), pair % 4 > 1));
        int i = joined.get(routes.get(a).size() - 1);
        int j = joined.get(routes.get(a).size());
        double back = network.travel(i, network.end(0));
        double out = network.travel(network.start(0), j);
        double rank = back + out - shape * network.travel(i, j) + skew * Math.abs(back - out);
        if (a < b && rank > most && joined.stream().mapToDouble(loads::amount).sum() <= 30) {
          most = rank;
          best = joined;
        }
      }
      if (best.isEmpty()) {
        return routes;
      }
      routes.removeIf(best::containsAll);
      routes.add(best);
    }
  }

  @Test
  void aSpreadGivesDifferentValidPlans() {
    Rig rig = Rig.of(RandomCvrps.of(3, 250, 25));
    List<Solution> plans =
        LongStream.range(0, 5).mapToObj(s -> rig.savings(1.2, 0.3, 0.5, s)).toList();
    assertThat(plans).allMatch(plan -> plan.violation() == 0);
    assertThat(plans.stream().map(plan -> plan.snapshot().score().value())).doesNotHaveDuplicates();
  }

  @Test
  void shortListsStillFillTheVehicles() {
    Network network = new Network(RandomCvrps.of(6, 5000, 100).build());
    Rig rig =
        new Rig(
            network, List.of(new Loads(network)), new Nearest(network, new Nearest.Settings(3)));
    Solution solution = rig.savings(1, 0, 0, 1);
    assertThat(solution.violation()).isZero();
    assertThat(IntStream.range(0, network.routes()).filter(r -> solution.size(r) > 0).count())
        .isBetween(50L, 60L);
  }

  @Test
  void everyVehicleGetsAStopAndEachStopItsNearestDepot() {
    ProblemBuilder problem = Problem.builder().place("west", 0, 0).place("east", 100, 0);
    List.of(1, 2, 3, 97, 98, 99).forEach(x -> problem.place("s" + x, x, 0));
    Rig rig =
        Rig.of(
            problem.fleet(
                List.of(Vehicle.named("a").from("west"), Vehicle.named("b").from("east"))));
    Solution solution = rig.savings(1, 0, 0, 1);
    assertThat(solution.violation()).isZero();
    assertThat(solution.snapshot().score().value()).isEqualTo(12);
  }
}
