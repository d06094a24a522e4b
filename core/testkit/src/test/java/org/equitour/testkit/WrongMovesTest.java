package org.equitour.testkit;

import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.equitour.api.UnsuitableException;
import org.equitour.api.search.Candidates;
import org.equitour.api.search.Construction;
import org.equitour.api.search.Crossover;
import org.equitour.api.search.Move;
import org.equitour.api.search.MoveSink;
import org.equitour.api.search.Neighborhood;
import org.equitour.api.search.Neighbors;
import org.equitour.api.search.Network;
import org.equitour.api.search.Solution;
import org.equitour.api.search.Variant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The contracts of neighborhoods, constructions, crossovers and candidates catch what they should.
 */
class WrongMovesTest {
  /** One scan of a neighborhood. */
  interface Scan {
    boolean around(int stop, Solution solution, MoveSink sink);
  }

  static Wrong neighborhood(Scan scan) {
    return Wrong.of(
        Neighborhood.class,
        (solution, neighbors, random) -> (stop, sink) -> scan.around(stop, solution, sink));
  }

  /** Moves a stop to the end of its route, and returns the change in cost. */
  static double toEnd(int stop, Solution solution) {
    double before = solution.cost();
    int route = solution.routeOf(stop);
    solution.remove(stop);
    solution.insert(stop, solution.nodeAt(route, solution.size(route)));
    return solution.cost() - before;
  }

  private static Move reversal(Move move, Solution solution, int stop, int lowest) {
    int route = solution.routeOf(stop);
    return move.clear().rebuild(route).addReversed(route, lowest, solution.size(route));
  }

  @Test
  void aWrongDelta() {
    neighborhood((stop, solution, sink) -> sink.offerEdits(toEnd(stop, solution) * 1.001))
        .isCaught("gives a wrong price for its edits");
  }

  @Test
  void aDeltaThatHoldsOnlyForTotalTravel() {
    neighborhood(
            (stop, solution, sink) -> {
              double before = solution.travel(solution.routeOf(stop));
              toEnd(stop, solution);
              return sink.offerEdits(solution.travel(solution.routeOf(stop)) - before);
            })
        .isCaught("gives a wrong price for its edits");
  }

  @Test
  void aDeltaThatOverlooksLocks() {
    Wrong.type(Neighborhood.class, Unlocking.class).isCaught("edits of a locked route");
  }

  /** Moves a stop to the front of its route, and prices that by two insertions. */
  static final class Unlocking implements Neighborhood {
    private final Network network;

    @Inject
    Unlocking(Network network, List<Variant> variants) {
      if (!variants.isEmpty()) {
        throw new UnsuitableException("the price of an insertion leaves out rules of the plan");
      }
      this.network = network;
    }

    @Override
    public Scanner open(Solution solution, Neighbors neighbors, SplittableRandom random) {
      return (stop, sink) -> {
        int start = network.start(solution.routeOf(stop));
        int before = solution.previous(stop);
        solution.remove(stop);
        double delta = price(solution, stop, start) - price(solution, stop, before);
        solution.insert(stop, start);
        return sink.offerEdits(delta);
      };
    }

    private double price(Solution solution, int stop, int after) {
      double twoArcs = network.travel(after, stop) + network.travel(stop, solution.next(after));
      return solution.priceInsertion(stop, after, twoArcs - solution.arc(after));
    }
  }

  @Test
  void aWrongDetour() {
    neighborhood(
            (stop, solution, sink) -> {
              int before = solution.previous(stop);
              double twoArcs = solution.arc(before) + solution.arc(stop);
              solution.remove(stop);
              solution.priceInsertion(stop, before, twoArcs);
              solution.rollback();
              return false;
            })
        .isCaught("gives priceInsertion a wrong detour");
  }

  @Test
  void malformedMoves() {
    neighborhood((stop, solution, sink) -> sink.offer(reversal(new Move(), solution, stop, 2)))
        .isCaught("describes a move that loses stop");
    neighborhood((stop, solution, sink) -> sink.offer(reversal(new Move(), solution, stop, 0)))
        .isCaught("outside the positions 1 to");
    neighborhood(
            (stop, solution, sink) ->
                sink.offer(
                    reversal(new Move(), solution, stop, 1).add(solution.routeOf(stop), 1, 1)))
        .isCaught("twice");
  }

  @Test
  void editsThatTheSearchDoesNotHearOf() {
    neighborhood((stop, solution, sink) -> Double.isNaN(toEnd(stop, solution)))
        .isCaught("neither committed nor rolled back");
    neighborhood(
            (stop, solution, sink) -> {
              toEnd(stop, solution);
              solution.commit();
              return false;
            })
        .isCaught("did not pass to offerEdits");
  }

  @Test
  void aStopThatIsNotPutBack() {
    neighborhood(
            (stop, solution, sink) -> {
              double before = solution.cost();
              solution.remove(stop);
              return sink.offerEdits(solution.cost() - before);
            })
        .isCaught("on no route");
  }

  @Test
  void scansThatDoNotEndAtTheirMove() {
    neighborhood((stop, solution, sink) -> !sink.offerEdits(toEnd(stop, solution)))
        .isCaught("says wrongly whether its scan made a move");
    neighborhood(
            (stop, solution, sink) -> {
              sink.offer(reversal(new Move(), solution, stop, 1));
              return sink.offer(reversal(new Move(), solution, stop, 1));
            })
        .isCaught("goes on offering");
  }

  @Test
  void aMoveThatScannersShare() {
    Move shared = new Move();
    neighborhood((stop, solution, sink) -> sink.offer(reversal(shared, solution, stop, 1)))
        .isCaught("whatever its other scanners do");
  }

  @Test
  void aNeighborhoodWithoutMoves() {
    neighborhood((stop, solution, sink) -> false).isCaught("offers no move");
  }

  @Test
  void constructions() {
    Wrong.of(Construction.class, (solution, random) -> solution.commit()).isCaught("on no route");
    Wrong.type(Construction.class, AllOnOne.class).isCaught("which may not serve it");
    Wrong.type(Construction.class, FirstAllowed.class).isCaught("commits edits of a locked route");
  }

  static class AllOnOne implements Construction {
    final Network network;

    @Inject
    AllOnOne(Network network) {
      this.network = network;
    }

    @Override
    public void complete(Solution solution, SplittableRandom random) {
      IntStream.range(0, network.stops())
          .filter(stop -> solution.routeOf(stop) == Solution.UNROUTED)
          .forEach(stop -> solution.insert(stop, network.start(routeFor(stop))));
      solution.commit();
    }

    int routeFor(int stop) {
      return 0;
    }
  }

  static final class FirstAllowed extends AllOnOne {
    @Inject
    FirstAllowed(Network network) {
      super(network);
    }

    @Override
    int routeFor(int stop) {
      return IntStream.range(0, network.routes())
          .filter(route -> network.mayServe(route, stop))
          .findFirst()
          .orElseThrow();
    }
  }

  static Wrong splicing() {
    return Wrong.of(
        Crossover.class,
        (first, second, child, random) -> {
          int[][] stops = first.stops();
          stops[0] = second.stops(0);
          child.load(stops);
        });
  }

  @Test
  void crossovers() {
    splicing().isCaught("twice");
    Wrong.of(Crossover.class, (first, second, child, random) -> {}).isCaught("does not repeat");
  }

  @ParameterizedTest
  @CsvSource({
    "itself, which is not another stop",
    "forbidden, both arcs between them are forbidden",
    "anew, computes its lists anew"
  })
  void candidates(String flaw, String words) {
    Wrong.type(Candidates.class, Following.class).isCaughtAs("wrong:flaw=" + flaw, words);
  }

  /** Lists the stops with higher numbers. */
  static final class Following implements Candidates {
    private final Supplier<Neighbors> lists;

    @Inject
    Following(Network network, WrongRulesTest.Flaw flaw) {
      int[][] later = new int[network.stops()][];
      Arrays.setAll(
          later,
          stop -> IntStream.range(stop + (flaw.is("itself") ? 0 : 1), later.length).toArray());
      Neighbors once = new Neighbors(network, later);
      lists = () -> flaw.is("anew") ? new Neighbors(network, later) : once;
    }

    @Override
    public Neighbors neighbors() {
      return lists.get();
    }
  }
}
