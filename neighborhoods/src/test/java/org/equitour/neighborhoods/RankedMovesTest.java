package org.equitour.neighborhoods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.equitour.api.search.Candidates;
import org.equitour.api.search.Move;
import org.equitour.api.search.MoveSink;
import org.equitour.api.search.Neighborhood;
import org.equitour.api.search.Network;
import org.equitour.api.search.Routes;
import org.equitour.api.search.Run;
import org.equitour.api.search.Solution;
import org.equitour.fixtures.BruteForce;
import org.equitour.fixtures.RandomProblems;
import org.equitour.fixtures.WorkRun;
import org.equitour.neighborhoods.candidates.Nearest;
import org.equitour.neighborhoods.insertion.RandomInsertion;
import org.equitour.neighborhoods.insertion.RouteChoice;
import org.equitour.neighborhoods.moves.CrossExchange;
import org.equitour.neighborhoods.moves.EjectionChain;
import org.equitour.neighborhoods.moves.Relocate;
import org.equitour.neighborhoods.moves.SegmentInsert;
import org.equitour.neighborhoods.moves.SegmentSwap;
import org.equitour.neighborhoods.moves.Swap;
import org.equitour.neighborhoods.moves.TailSwap;
import org.equitour.neighborhoods.moves.TwoOpt;
import org.equitour.neighborhoods.ranked.Order;
import org.equitour.neighborhoods.ranked.Passes;
import org.equitour.neighborhoods.ranked.Rank;
import org.equitour.neighborhoods.ranked.Ranking;
import org.equitour.neighborhoods.ranked.Referee;
import org.junit.jupiter.api.Test;

/** Ranked scans and descents against nested loops, with every plan scored from scratch. */
class RankedMovesTest {
  @Property(tries = 160, seed = "1")
  void theBestCrossExchangeIsThatOfAnEnumeration(
      @ForAll long seed, @ForAll boolean both, @ForAll boolean sequential) {
    Parts parts = Parts.of(RandomProblems.any(seed, 11).build());
    Neighborhood cross =
        new CrossExchange(new CrossExchange.Settings(3, true, both, true, true, sequential));
    assertBest(parts, seed, cross, plan -> NaiveMoves.between(plan, 3, 0, 3, both ? 2 : 1));
  }

  @Property(tries = 60, seed = "2")
  void theBestRelocationAndSwapAreThoseOfAnEnumeration(@ForAll long seed) {
    Parts parts = Parts.of(RandomProblems.any(seed, 12).build());
    Neighborhood relocate = new Relocate(new Relocate.Settings(true));
    assertBest(parts, seed, relocate, plan -> NaiveMoves.between(plan, 1, 0, 0, 0));
    Neighborhood swap = new Swap(new Swap.Settings(true));
    assertBest(parts, seed, swap, plan -> NaiveMoves.between(plan, 1, 1, 1, 0));
  }

  @Property(tries = 40, seed = "3")
  void noChainOfTwoRelocationsImprovesAfterEjectionChains(@ForAll long seed) {
    Parts parts = plain(seed, 9, 3);
    Routes end =
        descend(parts, seed, Rank.OBJECTIVE, Order.AROUND, new EjectionChain(parts.network()));
    assertNoGain(parts, end, NaiveMoves.chains(end.stops()));
  }

  @Property(tries = 60, seed = "4")
  void noSegmentOfAnyLengthImprovesAfterInsertAndSwap(@ForAll long seed, @ForAll Order order) {
    Parts parts = plain(seed, 13, 1 + Math.floorMod(seed / 2, 3));
    Network network = parts.network();
    Routes end =
        descend(
            parts,
            seed,
            Rank.OBJECTIVE,
            order,
            new SegmentInsert(network),
            new SegmentSwap(network));
    assertNoGain(parts, end, NaiveMoves.between(end.stops(), 13, 0, 13, 2));
    assertNoGain(parts, end, NaiveMoves.within(end.stops()));
  }

  @Property(tries = 40, seed = "9")
  void noReversalOrExchangeOfTailsImprovesAfterBothKindsOfTwoOpt(
      @ForAll long seed, @ForAll Order order) {
    Parts parts = plain(seed, 14, 3);
    Network network = parts.network();
    Routes end =
        descend(parts, seed, Rank.OBJECTIVE, order, new TwoOpt(network), new TailSwap(network));
    assertNoGain(parts, end, NaiveMoves.twoOpt(end.stops()));
  }

  @Property(tries = 60, seed = "10")
  void aSequentialScanOfCompleteListsMissesNoLongExchange(@ForAll long seed, @ForAll boolean both) {
    Neighborhood cross =
        new CrossExchange(new CrossExchange.Settings(7, true, both, false, true, true));
    assertBest(
        plain(seed, 14, 2), seed, cross, plan -> NaiveMoves.between(plan, 7, 1, 7, both ? 2 : 1));
  }

  @Property(tries = 100, seed = "5")
  void everyOrderEndsWhereNoExchangeImproves(@ForAll long seed, @ForAll Order order) {
    Parts parts = Parts.of(RandomProblems.any(seed, 12).build());
    if (start(parts, seed).score().feasible()) {
      Routes end = descend(parts, seed, Rank.OBJECTIVE, order, cross());
      assertNoGain(parts, end, NaiveMoves.between(end.stops(), 3, 0, 3, 2));
    }
  }

  @Property(tries = 30, seed = "6")
  void rankedByTheTouchedRoutesNoPairCanShortenItsLonger(@ForAll long seed, @ForAll Order order) {
    Parts parts = Parts.of(RandomProblems.uniform(seed, 16, 5).build());
    int[][] end = descend(parts, seed, Rank.TOUCHED, order, cross()).stops();
    for (int[][] next : NaiveMoves.between(end, 3, 0, 3, 2)) {
      int[] touched = IntStream.range(0, 5).filter(route -> next[route] != end[route]).toArray();
      if (IntStream.of(touched).allMatch(route -> next[route].length > 0)) {
        assertThat(longest(parts, next, touched))
            .isGreaterThan(longest(parts, end, touched) - 1e-5);
      }
    }
  }

  /** With short lists the scanners' own moves are the oracle: a plain sink is shown all of them. */
  @Property(tries = 20, seed = "7")
  void screeningHidesNoImprovingMove(@ForAll long seed, @ForAll Order order) {
    Parts whole = plain(seed, 40, 4);
    Network network = whole.network();
    Candidates near = new Nearest(network, new Nearest.Settings(5));
    Parts parts = new Parts(network, whole.objective(), whole.representation(), near);
    Neighborhood[] moves = {
      cross(), new SegmentInsert(network), new TwoOpt(network), new EjectionChain(network)
    };
    Routes end = descend(parts, seed, Rank.OBJECTIVE, order, moves);
    Solution solution = parts.representation().create();
    solution.load(end.stops());
    MoveSink sink =
        new MoveSink() {
          @Override
          public double limit() {
            return Double.POSITIVE_INFINITY;
          }

          @Override
          public boolean offer(Move move) {
            solution.apply(move);
            assertThat(solution.keepIfBest()).isFalse();
            solution.rollback();
            return false;
          }

          @Override
          public boolean offerEdits(double price) {
            throw new AssertionError("these moves edit nothing");
          }
        };
    for (Neighborhood move : moves) {
      Neighborhood.Scanner scanner = move.open(solution, near.neighbors(), new SplittableRandom(1));
      IntStream.range(0, network.stops()).forEach(stop -> scanner.scan(stop, sink));
    }
  }

  @Property(tries = 30, seed = "8")
  void theBestOrderTakesTheSteepestPath(@ForAll long seed) {
    Parts parts = Parts.of(RandomProblems.uniform(seed, 10, 3).objective("min-sum").build());
    Routes steepest = start(parts, seed);
    for (Routes before = null; before == null || steepest.score().betterThan(before.score()); ) {
      before = steepest;
      steepest =
          before.orBetter(
              best(parts, NaiveMoves.between(before.stops(), 1, 0, 0, 0)).orElseThrow());
    }
    Routes end =
        descend(parts, seed, Rank.OBJECTIVE, Order.BEST, new Relocate(new Relocate.Settings(true)));
    assertThat(end.score().value()).isCloseTo(steepest.score().value(), within(1e-6));
  }

  @Test
  void movesFromTheLongestRouteLeaveTheOthersAlone() {
    Parts parts = Parts.of(RandomProblems.uniform(1, 30, 3).build());
    Solution solution = parts.construct(parts.insertion(), 1);
    Referee referee = ranking(parts, true).open(solution);
    double longest = solution.snapshot().score().value();
    for (int stop = 0; stop < 30; stop++) {
      assertThat(referee.concerns(stop))
          .isEqualTo(solution.workload(solution.routeOf(stop)) == longest);
    }
  }

  private static Neighborhood cross() {
    return new CrossExchange(new CrossExchange.Settings(3, true, true, true, true, false));
  }

  private static Parts plain(long seed, int stops, int vehicles) {
    String objective = seed % 2 == 0 ? "min-sum" : "min-max";
    return Parts.of(RandomProblems.uniform(seed, stops, vehicles).objective(objective).build());
  }

  private static Ranking ranking(Parts parts, boolean longest) {
    return new Ranking(parts.network(), List.of(), parts.objective(), Rank.OBJECTIVE, longest);
  }

  private static Routes start(Parts parts, long seed) {
    RandomInsertion.Settings settings =
        new RandomInsertion.Settings(parts.candidates(), RouteChoice.RANDOM, false);
    return parts
        .construct(
            new RandomInsertion(parts.network(), List.of(), parts.objective(), settings), seed)
        .snapshot();
  }

  private static Routes descend(
      Parts parts, long seed, Rank rank, Order order, Neighborhood... moves) {
    Solution solution = parts.representation().create();
    solution.load(start(parts, seed).stops());
    Run run = new WorkRun(1_000_000, seed);
    List<Neighborhood.Scanner> scanners =
        Stream.of(moves)
            .map(move -> move.open(solution, parts.candidates().neighbors(), run.random()))
            .toList();
    Referee referee =
        new Ranking(parts.network(), List.of(), parts.objective(), rank, false).open(solution);
    new Passes(parts.network(), solution, referee, scanners, order, run).descend();
    assertThat(run.over()).isFalse();
    return solution.snapshot();
  }

  private static void assertBest(
      Parts parts, long seed, Neighborhood moves, Function<int[][], List<int[][]>> naive) {
    Routes start = start(parts, seed);
    if (!start.score().feasible()) {
      return;
    }
    Solution solution = parts.representation().create();
    solution.load(start.stops());
    Referee referee = ranking(parts, false).open(solution);
    referee.seekAny(null);
    Neighborhood.Scanner scanner =
        moves.open(solution, parts.candidates().neighbors(), new SplittableRandom(seed));
    IntStream.range(0, parts.network().stops()).forEach(stop -> scanner.scan(stop, referee));
    Optional<Routes> expected = best(parts, naive.apply(start.stops()));
    Move held = referee.held();
    assertThat(held != null).isEqualTo(expected.isPresent());
    if (held != null) {
      referee.make(held);
      assertThat(solution.violation()).isZero();
      assertThat(key(parts, solution.snapshot()))
          .containsExactly(key(parts, expected.get()), within(1e-6));
    }
  }

  private static void assertNoGain(Parts parts, Routes end, List<int[][]> plans) {
    Routes best = end.orBetter(best(parts, plans).orElse(end));
    assertThat(key(parts, end))
        .as("%s to %s", Arrays.deepToString(end.stops()), Arrays.deepToString(best.stops()))
        .containsExactly(key(parts, best), within(1e-5));
  }

  /** Returns the part of the objective's key that moves are ranked by. */
  private static double[] key(Parts parts, Routes routes) {
    double[] key = routes.score().key();
    return parts.objective().sumsTravel()
        ? new double[] {key[key.length - 1]}
        : Arrays.copyOf(key, 2);
  }

  private static Optional<Routes> best(Parts parts, List<int[][]> plans) {
    Network network = parts.network();
    Solution scratch = parts.representation().create();
    return plans.stream()
        .filter(
            plan ->
                IntStream.range(0, plan.length)
                    .allMatch(r -> IntStream.of(plan[r]).allMatch(s -> network.mayServe(r, s))))
        .map(
            plan -> {
              scratch.load(plan);
              return scratch.snapshot();
            })
        .filter(routes -> routes.score().feasible())
        .reduce(Routes::orBetter);
  }

  private static double longest(Parts parts, int[][] plan, int[] routes) {
    return IntStream.of(routes)
        .mapToDouble(r -> BruteForce.workload(parts.network().problem(), r, parts.places(plan[r])))
        .max()
        .orElseThrow();
  }
}
