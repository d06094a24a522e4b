package org.equitour.testkit;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.equitour.api.InputException;
import org.equitour.api.search.Run;
import org.equitour.api.tour.CandidateEdges;
import org.equitour.api.tour.TourCandidates;
import org.equitour.api.tour.TourCrossover;
import org.equitour.api.tour.TourListener;
import org.equitour.api.tour.TourSearch;
import org.equitour.api.tour.Tsp;
import org.equitour.fixtures.SubsetProgramme;
import org.equitour.toolkit.tour.Tours;
import org.junit.jupiter.api.Test;

/** Each clause of the tour contracts catches a component that breaks it. */
class WrongToursTest {
  interface Improvement {
    int[] of(Tsp tsp, int[] start, Run run, TourListener listener);
  }

  /** A plugin's own extension of breeders. */
  public interface Tier extends TourCrossover.Breeder {}

  static Wrong search(Improvement improvement) {
    return Wrong.of(
        TourSearch.class,
        (tsp, first, listener) -> (start, run) -> improvement.of(tsp, start, run, listener));
  }

  static Wrong crossover(TourCrossover.Breeder breeder) {
    return Wrong.of(TourCrossover.class, (tsp, run) -> () -> breeder);
  }

  static Wrong lists(BiFunction<Tsp, Integer, int[]> list) {
    return Wrong.of(
        TourCandidates.class,
        (tsp, run) ->
            CandidateEdges.of(
                IntStream.range(0, tsp.size())
                    .mapToObj(city -> list.apply(tsp, city))
                    .toArray(int[][]::new)));
  }

  static Wrong bound(ToDoubleFunction<Tsp> bound) {
    return Wrong.of(
        TourCandidates.class,
        (tsp, run) ->
            new CandidateEdges(
                new int[tsp.size()][0],
                new int[tsp.size()],
                new long[tsp.size()],
                bound.applyAsDouble(tsp)));
  }

  private static int[] sorted(int[] tour) {
    return IntStream.of(tour).sorted().toArray();
  }

  private static int[] guess(Tsp tsp, int[] start, SplittableRandom random) {
    return Tours.shorter(tsp, start, Tours.random(tsp, random));
  }

  /** Too high, but below what a random tour is likely to show. */
  private static double justAboveTheOptimum(Tsp tsp) {
    return tsp.size() < 7 || tsp.size() > TourTrials.MOST_EXACT
        ? 0
        : SubsetProgramme.shortest(tsp) / tsp.scale() + 0.001;
  }

  @Test
  void searchesThatReturnWrongTours() {
    search((tsp, start, run, listener) -> new int[start.length]).isCaught("repeated city");
    search((tsp, start, run, listener) -> new int[] {0}).isCaught("lacks a city");
    search(
            (tsp, start, run, listener) ->
                Tours.holdsFixedEdges(tsp, sorted(start)) ? start : sorted(start))
        .isCaught("lacks a fixed edge");
    search((tsp, start, run, listener) -> Tours.random(tsp, run.random()))
        .isCaught("longer than its start");
    search((tsp, start, run, listener) -> start).isCaught("improves no start");
  }

  @Test
  void aSearchThatIsWrongOnlyAroundCities() {
    Wrong.of(
            TourSearch.class,
            (tsp, first, listener) ->
                new TourSearch.Prepared() {
                  @Override
                  public int[] improve(int[] start, Run run) {
                    return guess(tsp, start, run.random());
                  }

                  @Override
                  public int[] improveAround(int[] start, int[] cities, Run run) {
                    return cities;
                  }
                })
        .isCaught("lacks a city");
  }

  @Test
  void searchesThatWriteInTheArraysOfOthers() {
    search(
            (tsp, start, run, listener) -> {
              Arrays.sort(start);
              return start;
            })
        .isCaught("changes its start");
    Wrong.of(
            TourSearch.class,
            (tsp, first, listener) -> {
              int[] own = new int[tsp.size()];
              return (start, run) -> {
                System.arraycopy(guess(tsp, start, run.random()), 0, own, 0, own.length);
                return own;
              };
            })
        .isCaught("changes a tour that it has returned");
  }

  @Test
  void searchesThatMisleadTheirListeners() {
    search(
            (tsp, start, run, listener) -> {
              listener.found(new int[start.length], run);
              return start;
            })
        .isCaught("shows a tour with an unknown or repeated city");
    search(
            (tsp, start, run, listener) -> {
              listener.found(guess(tsp, start, run.random()), run);
              return start;
            })
        .isCaught("longer than one it has shown");
    search(
            (tsp, start, run, listener) -> {
              listener.proved(justAboveTheOptimum(tsp), run);
              return start;
            })
        .isCaught("lower bound above the shortest tour");
  }

  @Test
  void searchesThatIgnoreTheirRuns() {
    search(
            (tsp, start, run, listener) -> {
              IntStream.range(0, 100).forEach(i -> run.spend(1000));
              return start;
            })
        .isCaught("long after its run is over");
    AtomicLong calls = new AtomicLong();
    search(
            (tsp, start, run, listener) ->
                guess(tsp, start, new SplittableRandom(calls.incrementAndGet())))
        .isCaught("does not repeat");
  }

  @Test
  void aRefusal() {
    search(
            (tsp, start, run, listener) -> {
              if (!tsp.symmetric()) {
                throw new InputException("it is asymmetric");
              }
              return start;
            })
        .isCaught("refuses a small problem");
  }

  @Test
  void wrongCandidates() {
    lists((tsp, city) -> new int[] {city}).isCaught("not another city");
    lists((tsp, city) -> city == 0 ? new int[0] : new int[2]).isCaught("for the second time");
    lists((tsp, city) -> IntStream.range(0, city).toArray()).isCaught("are missing");
    lists((tsp, city) -> new int[0]).isCaught("lists no city");
    Wrong.of(TourCandidates.class, (tsp, run) -> CandidateEdges.of(new int[0][]))
        .isCaught("for each city");
    Wrong.of(
            TourCandidates.class,
            (tsp, run) -> new CandidateEdges(new int[1][0], new int[] {1}, new long[1], 0))
        .isCaught("not in its list");
  }

  @Test
  void wrongBoundsOfCandidates() {
    bound(WrongToursTest::justAboveTheOptimum).isCaught("lower bound above the shortest tour");
    bound(tsp -> Double.NaN).isCaught("gives NaN");
    AtomicLong calls = new AtomicLong();
    bound(tsp -> -calls.incrementAndGet()).isCaught("does not repeat");
  }

  @Test
  void wrongChildren() {
    crossover((first, second, random) -> new int[first.length]).isCaught("repeated city");
    crossover((Tier) (first, second, random) -> new int[first.length]).isCaught("repeated city");
    crossover((first, second, random) -> sorted(first)).isCaught("lacks a fixed edge");
    crossover((first, second, random) -> second).isCaught("a parent's own array");
    crossover((first, second, random) -> second.clone()).isCaught("no child that differs");
    crossover(
            (first, second, random) -> {
              Arrays.sort(second);
              return first.clone();
            })
        .isCaught("changes a parent");
  }

  @Test
  void crossoversThatKeepState() {
    Wrong.of(
            TourCrossover.class,
            (tsp, run) ->
                () -> {
                  int[] own = new int[tsp.size()];
                  return (first, second, random) -> {
                    System.arraycopy(second, 0, own, 0, own.length);
                    return own;
                  };
                })
        .isCaught("changes a child that it has returned");
    AtomicLong calls = new AtomicLong();
    Wrong.of(
            TourCrossover.class,
            (tsp, run) ->
                () ->
                    (first, second, random) ->
                        Tours.random(tsp, new SplittableRandom(calls.incrementAndGet())))
        .isCaught("does not repeat");
  }
}
