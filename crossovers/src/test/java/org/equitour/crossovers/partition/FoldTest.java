package org.equitour.crossovers.partition;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.equitour.api.search.Run;
import org.equitour.api.tour.Cities;
import org.equitour.api.tour.TourCrossover;
import org.equitour.api.tour.TourListener;
import org.equitour.api.tour.TourSearch;
import org.equitour.api.tour.Tsp;
import org.equitour.fixtures.WorkRun;
import org.equitour.toolkit.tour.Tours;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FoldTest {
  private static final int RUNS = 5;
  private static final Tsp LINE = new Tsp(Cities.of(5 * RUNS, true, (a, b) -> Math.abs(a - b)));
  private static final int[] STRAIGHT = IntStream.range(0, LINE.size()).toArray();

  /** Has one swap in every five cities. */
  private static final int[] START =
      IntStream.of(STRAIGHT).map(i -> i % 5 == 1 ? i + 1 : i % 5 == 2 ? i - 1 : i).toArray();

  private final List<String> starts = new ArrayList<>();
  private final List<int[]> shown = new ArrayList<>();

  /** Each run uses up its budget, and mends another of the swaps. */
  private final TourSearch search =
      (tsp, first, listener) ->
          (start, run) -> {
            int[] tour = START.clone();
            Arrays.sort(tour, 5 * starts.size(), 5 * starts.size() + 5);
            starts.add(Arrays.toString(start));
            run.spend(run.iterationsLeft());
            return tour;
          };

  private int[] fold(Fold.Starts from, TourCrossover crossover, Fold.Pairs pairs, long budget) {
    TourListener listener =
        new TourListener() {
          @Override
          public void found(int[] tour, Run run) {
            shown.add(tour.clone());
          }
        };
    Run run = new WorkRun(budget, 1);
    return new Fold(new Fold.Settings(search, RUNS, from, crossover, pairs))
        .prepare(LINE, run, listener)
        .improve(START, run);
  }

  @Test
  void theResultJoinsWhatEachRunHasFound() {
    int[] result = fold(Fold.Starts.GIVEN, new Gpx(), Fold.Pairs.INCREMENTAL, 10_000);
    assertThat(LINE.length(result)).isEqualTo(LINE.length(STRAIGHT));
    assertThat(starts).hasSize(RUNS).containsOnly(Arrays.toString(START));
    assertThat(shown.stream().map(tour -> LINE.length(tour) / LINE.scale()))
        .containsExactly(56.0, 54.0, 52.0, 50.0, 48.0);
  }

  /** Five with the best so far; then 3 + 2 + 1 among the later results, and three with the best. */
  @ParameterizedTest
  @CsvSource({"INCREMENTAL,5", "ALL,14"})
  void poorChildrenAreDropped(Fold.Pairs pairs, int crossings) {
    AtomicInteger calls = new AtomicInteger();
    TourCrossover poor =
        (tsp, run) ->
            () ->
                (first, second, random) -> {
                  calls.incrementAndGet();
                  return Tours.random(tsp, random);
                };
    assertThat(LINE.length(fold(Fold.Starts.RANDOM, poor, pairs, 10_000)) / LINE.scale())
        .isEqualTo(56);
    assertThat(calls).hasValue(crossings);
    assertThat(starts).hasSize(RUNS).doesNotHaveDuplicates();
  }

  @Test
  void aRunThatIsOverKeepsWhatHasBeenFound() {
    assertThat(fold(Fold.Starts.GIVEN, new Gpx(), Fold.Pairs.ALL, 0)).isEqualTo(START);
    assertThat(LINE.length(fold(Fold.Starts.GIVEN, new Gpx(), Fold.Pairs.ALL, 1)) / LINE.scale())
        .isEqualTo(56);
  }
}
