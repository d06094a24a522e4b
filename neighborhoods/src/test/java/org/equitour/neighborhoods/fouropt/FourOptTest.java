package org.equitour.neighborhoods.fouropt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.equitour.api.InputException;
import org.equitour.api.search.Run;
import org.equitour.api.tour.TourListener;
import org.equitour.api.tour.Tsp;
import org.equitour.fixtures.RandomTsps;
import org.equitour.fixtures.WorkRun;
import org.equitour.neighborhoods.fouropt.FourOpt.Improvement;
import org.equitour.neighborhoods.fouropt.FourOpt.Method;
import org.equitour.neighborhoods.fouropt.FourOpt.Settings;
import org.equitour.neighborhoods.fouropt.FourOpt.Start;
import org.equitour.toolkit.tour.Meter;
import org.equitour.toolkit.tour.SortedArcs;
import org.equitour.toolkit.tour.Tours;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class FourOptTest {
  private static final List<Integer> ORBITS = List.of(1, 2, 3, 4, 5, 6, 7);
  private static final List<Method> FAST =
      List.of(Method.HEAPS, Method.PERFECT_SPLITS, Method.GLOVER, Method.HYBRID);

  private static Settings settings(Method method, boolean trueMovesOnly) {
    return new Settings(method, Improvement.BEST, trueMovesOnly, ORBITS, Start.GIVEN);
  }

  private static Tsp problem(String costs, long seed, int size) {
    return switch (costs) {
      case "UNI" -> RandomTsps.matrix(seed, size, true, 1 << 30);
      case "GEO" -> RandomTsps.uniform(seed, size);
      case "ties" -> RandomTsps.matrix(seed, size, true, 4);
      default -> RandomTsps.any(seed, size, true);
    };
  }

  private static int[] randomTour(Tsp tsp, long seed) {
    return Tours.random(tsp, new SplittableRandom(~seed));
  }

  /** Follows a descent, and compares every method's best gain for every scheme and for all. */
  private static void compareWithLoops(Tsp tsp, long seed, boolean trueMovesOnly) {
    Settings loops = settings(Method.NESTED_LOOPS, trueMovesOnly);
    List<Scheme> schemes = FourOptDescent.schemes(loops);
    FourOptDescent descent =
        new FourOptDescent(tsp, randomTour(tsp, seed), settings(Method.HYBRID, trueMovesOnly));
    long best;
    do {
      int[] tour = descent.tour().clone();
      SortedArcs arcs = new SortedArcs(tsp, Meter.endless());
      best = 0;
      for (Scheme scheme : schemes) {
        long gain = gain(tsp, arcs, tour, loops, List.of(scheme));
        best = Math.max(best, gain);
        for (Method method : FAST) {
          assertThat(gain(tsp, arcs, tour, settings(method, trueMovesOnly), List.of(scheme)))
              .as("%s on %s", method, scheme)
              .isEqualTo(gain);
        }
      }
      for (Method method : FAST) {
        assertThat(gain(tsp, arcs, tour, settings(method, trueMovesOnly), schemes)).isEqualTo(best);
      }
      assertThat(descent.step()).isEqualTo(best);
    } while (best > 0);
  }

  /** Returns what the best move gains by the lengths of the tours. */
  private static long gain(
      Tsp tsp, SortedArcs arcs, int[] tour, Settings settings, List<Scheme> schemes) {
    FourOptDescent descent =
        new FourOptDescent(new Cuts(tsp, tour), arcs, settings, schemes, Meter.endless());
    descent.step();
    return tsp.length(tour) - tsp.length(descent.tour());
  }

  @Property(seed = "1", tries = 70)
  void everyMethodEqualsTheLoopsAtEveryStepOnAnyProblem(
      @ForAll @IntRange(min = 1, max = 15) int size,
      @ForAll boolean trueMovesOnly,
      @ForAll long seed) {
    compareWithLoops(problem("any", seed, size), seed, trueMovesOnly);
  }

  @ParameterizedTest
  @CsvSource({"UNI, 8", "UNI, 40", "GEO, 9", "GEO, 33", "ties, 12", "ties, 28"})
  void andOnLargerOnes(String costs, int size) {
    compareWithLoops(problem(costs, size, size), size, true);
  }

  /** The oracle knows no schemes: it tries all tours, and counts the edges that they replace. */
  @Property(seed = "2", tries = 60)
  void theBestMoveOfAllIsTheBestTourWithinFourEdges(
      @ForAll @IntRange(min = 4, max = 9) int size, @ForAll long seed) {
    Tsp tsp = problem("any", seed, size);
    int[] start = randomTour(tsp, seed);
    FourOptDescent descent = new FourOptDescent(tsp, start, settings(Method.PERFECT_SPLITS, false));
    long gain;
    do {
      int[] next = Tours.successors(descent.tour());
      long nearest = shortestWithin(tsp, next, IntStream.range(0, size).toArray(), 1, 4);
      gain = descent.step();
      assertThat(tsp.length(descent.tour())).isEqualTo(nearest);
    } while (gain > 0);
  }

  private static long shortestWithin(Tsp tsp, int[] next, int[] tour, int placed, int newEdges) {
    if (placed == tour.length) {
      return newEdges < isNew(next, tour[placed - 1], tour[0]) ? Long.MAX_VALUE : tsp.length(tour);
    }
    long least = Long.MAX_VALUE;
    for (int i = placed; i < tour.length; i++) {
      int left = newEdges - isNew(next, tour[placed - 1], tour[i]);
      if (left >= 0) {
        int[] longer = tour.clone();
        longer[placed] = tour[i];
        longer[i] = tour[placed];
        least = Math.min(least, shortestWithin(tsp, next, longer, placed + 1, left));
      }
    }
    return least;
  }

  private static int isNew(int[] next, int one, int other) {
    return next[one] == other || next[other] == one ? 0 : 1;
  }

  @Property(seed = "3", tries = 120)
  void anyProblemEndsAtALocalOptimum(
      @ForAll @IntRange(min = 1, max = 14) int size,
      @ForAll boolean symmetric,
      @ForAll Improvement improvement,
      @ForAll Start from,
      @ForAll long seed) {
    Tsp tsp = RandomTsps.any(seed, size, symmetric);
    int[] start = randomTour(tsp, seed);
    int[] kept = start.clone();
    List<Long> shown = new ArrayList<>();
    TourListener listener =
        new TourListener() {
          @Override
          public void found(int[] tour, Run run) {
            shown.add(tsp.length(tour));
          }
        };
    Settings settings = new Settings(Method.PERFECT_SPLITS, improvement, false, ORBITS, from);
    Run run = new WorkRun(1_000_000, seed);
    int[] tour = new FourOpt(settings).prepare(tsp, run, listener).improve(start, run);
    assertThat(start).isEqualTo(kept);
    assertThat(tour).containsExactlyInAnyOrder(start);
    assertThat(Tours.holdsFixedEdges(tsp, tour)).isTrue();
    assertThat(tsp.length(tour)).isLessThanOrEqualTo(tsp.length(start));
    if (symmetric && from == Start.GIVEN) {
      assertThat(shown).doesNotHaveDuplicates().isSortedAccordingTo((a, b) -> Long.compare(b, a));
      assertThat(new FourOptDescent(tsp, tour, settings(Method.NESTED_LOOPS, false)).step())
          .isZero();
    }
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void aBudgetIsKeptAndRepeats(Method method) {
    Tsp tsp = problem("GEO", 1, 400);
    int[] start = randomTour(tsp, 1);
    List<int[]> tours = new ArrayList<>();
    for (int i = 0; i < 2; i++) {
      Run whole = new WorkRun(2000, 1);
      Run run = whole.part(0.5);
      FourOpt search = new FourOpt(settings(method, false));
      tours.add(search.prepare(tsp, run, TourListener.deaf()).improve(start, run));
      assertThat(whole.iterationsLeft()).isBetween(970L, 1000L);
    }
    assertThat(tours.get(0)).isEqualTo(tours.get(1));
    assertThat(tsp.length(tours.get(0))).isLessThan(tsp.length(start));
  }

  /** Table 3 of the paper gives 53.7 and 48.6 moves, and 23,900 and 22,300 priced for each. */
  @ParameterizedTest
  @CsvSource({"UNI, 53.7, 23900", "GEO, 48.6, 22300"})
  void aDescentOf100CitiesIsAsLongAsPublished(String costs, double moves, double priced) {
    int runs = 4;
    double made = 0;
    long evaluated = 0;
    for (int seed = 0; seed < runs; seed++) {
      Tsp tsp = problem(costs, seed, 100);
      FourOptDescent descent =
          new FourOptDescent(tsp, randomTour(tsp, seed), settings(Method.PERFECT_SPLITS, true));
      while (descent.step() > 0) {
        made++;
      }
      evaluated += descent.evaluated();
    }
    assertThat(made / runs).isBetween(0.9 * moves, 1.1 * moves);
    assertThat(evaluated / made).isLessThan(priced);
  }

  @Test
  void tooManyCitiesAndUnknownOrbitsAreRefused() {
    FourOpt search = new FourOpt(settings(Method.HEAPS, false));
    Tsp tsp = problem("GEO", 1, FourOpt.MOST_CITIES + 1);
    assertThatThrownBy(() -> search.prepare(tsp, new WorkRun(1, 1), TourListener.deaf()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("at most 5000 cities");
    Settings eighth = new Settings(Method.HEAPS, Improvement.BEST, true, List.of(8), Start.GIVEN);
    assertThatThrownBy(() -> new FourOpt(eighth)).hasMessageContaining("from 1 to 7");
  }
}
