package org.equitour.testkit;

import jakarta.inject.Inject;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.equitour.api.search.Bound;
import org.equitour.api.search.Network;
import org.equitour.api.search.Representation;
import org.equitour.api.search.Routes;
import org.equitour.api.search.Run;
import org.equitour.api.search.Score;
import org.equitour.api.search.Search;
import org.equitour.api.search.Solution;
import org.equitour.toolkit.Shuffle;
import org.junit.jupiter.api.Test;

/** The contracts of searches and bounds catch what they should. */
class WrongSearchesTest {
  static Routes flattered(Routes routes) {
    double[] key = routes.score().key();
    key[key.length - 1] -= 1;
    return new Routes(routes.stops(), new Score(routes.score().violation(), key));
  }

  @Test
  void wrongScores() {
    Wrong.of(Search.class, (start, run) -> flattered(start))
        .isCaught("returns routes with a wrong score");
    Wrong.of(
            Search.class,
            (start, run) -> {
              run.part(1).report(flattered(start));
              return start;
            })
        .isCaught("reports routes with a wrong score");
  }

  @Test
  void lostStops() {
    Wrong.of(
            Search.class,
            (start, run) -> new Routes(new int[start.stops().length][0], start.score()))
        .isCaught("on no route");
  }

  @Test
  void aResultWorseThanTheStart() {
    Wrong.type(Search.class, Shuffler.class).isCaught("worse than its start");
  }

  @Test
  void randomNumbersOfItsOwn() {
    Wrong.type(Search.class, Shuffler.class).isCaughtAs("wrong:flaw=own-random", "does not repeat");
  }

  /** Returns its start with each route shuffled. */
  static final class Shuffler implements Search {
    private final Representation representation;
    private final boolean ownRandom;
    private final SplittableRandom own = new SplittableRandom(1);

    @Inject
    Shuffler(Representation representation, WrongRulesTest.Flaw flaw) {
      this.representation = representation;
      ownRandom = flaw.is("own-random");
    }

    @Override
    public Routes improve(Routes start, Run run) {
      int[][] stops = start.stops();
      for (int[] route : stops) {
        Shuffle.first(route, route.length, ownRandom ? own : run.random());
      }
      Solution solution = representation.create();
      solution.load(stops);
      return ownRandom ? start.orBetter(solution.snapshot()) : solution.snapshot();
    }
  }

  @Test
  void aCommitAgainstALock() {
    Wrong.type(Search.class, Trespasser.class).isCaught("commits edits of a locked route");
  }

  static final class Trespasser implements Search {
    private final Representation representation;

    @Inject
    Trespasser(Representation representation) {
      this.representation = representation;
    }

    @Override
    public Routes improve(Routes start, Run run) {
      Solution solution = representation.create();
      solution.load(start.stops());
      solution.lock(solution.routeOf(0), true);
      solution.remove(0);
      solution.commit();
      return start;
    }
  }

  @Test
  void searchesThatWouldNeverEnd() {
    Wrong.of(
            Search.class,
            (start, run) -> {
              while (true) {
                run.spend(100);
              }
            })
        .isCaught("works on long after its run is over");
    Wrong.of(
            Search.class,
            (start, run) -> {
              while (!run.over()) {
                run.spend(0);
              }
              return start;
            })
        .isCaught("without counting work");
  }

  @Test
  void aSearchThatDoesNothing() {
    Wrong.of(Search.class, (start, run) -> start).isCaught("improves no start");
  }

  @Test
  void bounds() {
    Wrong.type(Bound.class, FarthestTrip.class).isCaught("a lower bound that a valid plan beats");
    Wrong.of(Bound.class, run -> run.over() ? Double.POSITIVE_INFINITY : 0)
        .isCaught("a lower bound that a valid plan beats");
    Wrong.of(Bound.class, run -> Double.NaN).isCaught("gives NaN");
    Wrong.of(Bound.class, run -> Double.NEGATIVE_INFINITY).isCaught("proves no bound");
  }

  /** Right for one depot and a metric, but it refuses nothing else. */
  static final class FarthestTrip implements Bound {
    private final Network network;

    @Inject
    FarthestTrip(Network network) {
      this.network = network;
    }

    @Override
    public double compute(Run run) {
      return IntStream.range(0, network.stops())
          .mapToDouble(s -> network.travel(network.start(0), s) + network.travel(s, network.end(0)))
          .max()
          .orElseThrow();
    }
  }
}
