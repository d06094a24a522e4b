package org.equitour.neighborhoods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.equitour.api.model.Fleet;
import org.equitour.api.model.Matrix;
import org.equitour.api.model.Problem;
import org.equitour.api.model.Workload;
import org.equitour.api.search.Guide;
import org.equitour.api.search.Move;
import org.equitour.api.search.MoveSink;
import org.equitour.api.search.Neighborhood;
import org.equitour.api.search.Network;
import org.equitour.api.search.Solution;
import org.equitour.api.search.Variant;
import org.equitour.fixtures.RandomProblems;

/** Every price that a move is given equals the change in a cost recomputed from the problem. */
class PricingTest {
  private static final double PENALTY = 1000;
  private static final Guide GUIDE = (travel, workload) -> travel / 2 + workload * workload / 100;

  enum Tier {
    NONE,
    WHOLE_ROUTE,
    SUMMARY,
    WHOLE_PLAN
  }

  @Property(tries = 1200, seed = "1")
  void everyMoveCostsWhatItWasPricedAt(@ForAll long seed, @ForAll Tier tier) {
    Parts parts =
        Parts.of(RandomProblems.any(seed, 10).build(), network -> variants(tier, network));
    SplittableRandom random = new SplittableRandom(seed);
    Solution solution = parts.construct(parts.insertion(), seed);
    solution.steer(GUIDE, 1, PENALTY);
    Checker checker = new Checker(parts, tier, solution, random);
    checker.checkState();
    for (Neighborhood neighborhood : parts.everyNeighborhood()) {
      Neighborhood.Scanner scanner =
          neighborhood.open(solution, parts.candidates().neighbors(), random);
      for (int stop = 0; stop < parts.network().stops(); stop++) {
        scanner.scan(stop, checker);
      }
    }
  }

  @Property(tries = 300, seed = "2")
  void anInsertionCostsWhatItWasPricedAt(@ForAll long seed, @ForAll boolean fast) {
    Tier tier = fast ? Tier.SUMMARY : Tier.WHOLE_ROUTE;
    Parts parts =
        Parts.of(RandomProblems.any(seed, 10).build(), network -> variants(tier, network));
    Network network = parts.network();
    Solution solution = parts.construct(parts.insertion(), seed);
    solution.steer(GUIDE, 1, PENALTY);
    Checker checker = new Checker(parts, tier, solution, new SplittableRandom(seed));
    for (int stop = 0; stop < network.stops(); stop++) {
      for (int after = 0; after < network.stops() + network.routes(); after++) {
        if (after == stop) {
          continue;
        }
        solution.remove(stop);
        double before = checker.recomputed();
        int route = solution.routeOf(after);
        double detour =
            network.travel(after, stop)
                + network.travel(stop, solution.next(after))
                - solution.arc(after);
        double price = solution.priceInsertion(stop, after, detour);
        assertThat(solution.priceAtLeast(route, detour, stop)).isLessThanOrEqualTo(price + 1e-6);
        solution.insert(stop, after);
        Checker.assertSame(price, checker.recomputed() - before);
        solution.rollback();
      }
    }
  }

  private static List<Variant> variants(Tier tier, Network network) {
    return switch (tier) {
      case NONE -> List.of();
      case WHOLE_ROUTE -> List.of(new TestVariants.Descents(network));
      case SUMMARY -> List.of(new TestVariants.SummedDescents(network));
      case WHOLE_PLAN -> List.of(new TestVariants.CoupledDescents(network));
    };
  }

  /** Tries every move that it is offered, and keeps a few at random. */
  private static final class Checker implements MoveSink {
    private final Parts parts;
    private final Tier tier;
    private final Solution solution;
    private final SplittableRandom random;
    private int[][] committed;
    private double cost;

    Checker(Parts parts, Tier tier, Solution solution, SplittableRandom random) {
      this.parts = parts;
      this.tier = tier;
      this.solution = solution;
      this.random = random;
      committed = solution.snapshot().stops();
      cost = recomputed();
    }

    @Override
    public double limit() {
      return Double.POSITIVE_INFINITY;
    }

    @Override
    public boolean offer(Move move) {
      double price = solution.price(move, limit());
      double limit = random.nextDouble(-200, 200);
      double cutShort = solution.price(move, limit);
      assertSame(Math.min(cutShort, limit), Math.min(price, limit));
      solution.apply(move);
      return offerEdits(price);
    }

    @Override
    public boolean offerEdits(double price) {
      assertSame(price, recomputed() - cost);
      boolean keep = price < Double.POSITIVE_INFINITY && random.nextInt(20) == 0;
      if (keep) {
        solution.commit();
        committed = solution.snapshot().stops();
        cost = recomputed();
        checkState();
      } else {
        solution.rollback();
        assertThat(Arrays.deepEquals(solution.snapshot().stops(), committed)).isTrue();
      }
      return keep;
    }

    void checkState() {
      assertSame(solution.cost(), cost);
      assertThat(Arrays.stream(committed).flatMapToInt(Arrays::stream).sorted().toArray())
          .isEqualTo(IntStream.range(0, parts.network().stops()).toArray());
      for (int route = 0; route < committed.length; route++) {
        for (int at = 0; at < committed[route].length; at++) {
          int stop = committed[route][at];
          assertThat(
                  List.of(solution.routeOf(stop), solution.position(stop), solution.previous(stop)))
              .containsExactly(route, at + 1, solution.nodeAt(route, at));
        }
      }
    }

    static void assertSame(double actual, double expected) {
      if (actual != expected) {
        assertThat(actual).isCloseTo(expected, within(1e-6));
      }
    }

    double recomputed() {
      int[][] routes = solution.snapshot().stops();
      double sum = IntStream.range(0, routes.length).mapToDouble(r -> charge(r, routes[r])).sum();
      int coupling = Math.max(0, routes[0].length - routes[routes.length - 1].length);
      return sum + (tier == Tier.WHOLE_PLAN ? PENALTY * coupling : 0);
    }

    private double charge(int route, int[] stops) {
      Problem problem = parts.network().problem();
      Fleet fleet = problem.fleet();
      int[] places = parts.places(stops);
      int broken =
          Math.max(0, fleet.minStops(route) - stops.length)
              + Math.max(0, stops.length - fleet.maxStops(route));
      double travel = 0;
      for (int i = 0; stops.length > 0 && i <= stops.length; i++) {
        int from = i == 0 ? fleet.start(route) : places[i - 1];
        int to = i == stops.length ? fleet.end(route) : places[i];
        if (from != Fleet.OPEN && to != Fleet.OPEN) {
          double leg =
              problem.workload() == Workload.DURATION
                  ? problem.travel().duration(from, to)
                  : problem.travel().distance(from, to);
          broken += leg == Matrix.MISSING ? 1 : 0;
          travel += leg == Matrix.MISSING ? 0 : leg;
        }
      }
      double workload = parts.network().travelIsWorkload() ? travel : 0;
      int descents = 0;
      for (int i = 0; i < stops.length; i++) {
        if (!fleet.mayServe(route, places[i])) {
          return Double.POSITIVE_INFINITY;
        }
        workload += parts.network().dwell(stops[i]);
        descents += tier != Tier.NONE && i > 0 && stops[i] < stops[i - 1] ? 1 : 0;
      }
      return GUIDE.charge(travel, workload + 3 * descents)
          + PENALTY * (broken + Math.max(0, descents - 1));
    }
  }
}
