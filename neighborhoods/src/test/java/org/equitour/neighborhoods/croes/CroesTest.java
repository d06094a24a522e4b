package org.equitour.neighborhoods.croes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.equitour.api.InputException;
import org.equitour.api.search.Run;
import org.equitour.api.tour.Cities;
import org.equitour.api.tour.TourListener;
import org.equitour.api.tour.Tsp;
import org.equitour.fixtures.RandomTsps;
import org.equitour.fixtures.SubsetProgramme;
import org.equitour.fixtures.WorkRun;
import org.equitour.neighborhoods.croes.Croes.Settings;
import org.equitour.neighborhoods.croes.Croes.Stage;
import org.equitour.neighborhoods.croes.Croes.Start;
import org.equitour.toolkit.tour.Tours;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CroesTest {
  private static final long PLENTY = 10_000_000;

  /** The tour of one search, which is checked, and the highest bound that it proved. */
  private static final class Outcome implements TourListener {
    final int[] tour;
    int proofs;
    double bound = Double.NEGATIVE_INFINITY;

    Outcome(Tsp tsp, Start from, Stage last, Run run) {
      int[] start = Tours.random(tsp, new SplittableRandom(1));
      int[] given = start.clone();
      tour = new Croes(new Settings(from, last)).prepare(tsp, run, this).improve(given, run);
      assertThat(given).isEqualTo(start);
      assertThat(tour).containsExactlyInAnyOrder(start);
      assertThat(Tours.holdsFixedEdges(tsp, tour)).isTrue();
      assertThat(tsp.length(tour)).isLessThanOrEqualTo(tsp.length(start));
    }

    @Override
    public void proved(double distance, Run run) {
      proofs++;
      bound = Math.max(bound, distance);
    }
  }

  private static Outcome solve(Tsp tsp, long iterations) {
    return new Outcome(tsp, Start.ASSIGNMENT, Stage.ADJUSTMENT, new WorkRun(iterations, 1));
  }

  private static double distance(Tsp tsp, int[] tour) {
    int[] next = Tours.successors(tour);
    return IntStream.of(tour).mapToDouble(city -> tsp.cities().distance(city, next[city])).sum();
  }

  private static void assertProvedOptimal(Tsp tsp, Outcome outcome) {
    long shortest = SubsetProgramme.shortest(tsp);
    if (shortest >= tsp.missing() || distance(tsp, outcome.tour) == Double.POSITIVE_INFINITY) {
      assertThat(tsp.size() < 3 || shortest >= tsp.missing()).isTrue();
      assertThat(outcome.bound).isEqualTo(Double.POSITIVE_INFINITY);
    } else {
      assertThat(tsp.length(outcome.tour)).isEqualTo(shortest);
      double distance = distance(tsp, outcome.tour);
      assertThat(outcome.bound)
          .isLessThanOrEqualTo(distance)
          .isCloseTo(distance, withinPercentage(1e-7));
    }
  }

  @Property(seed = "1", tries = 400)
  void theFullMethodEqualsTheSubsetProgrammeAndProvesIt(
      @ForAll @IntRange(min = 1, max = 12) int size,
      @ForAll boolean symmetric,
      @ForAll Start start,
      @ForAll long seed) {
    Tsp tsp = RandomTsps.any(seed, size, symmetric);
    assertProvedOptimal(tsp, new Outcome(tsp, start, Stage.ADJUSTMENT, new WorkRun(PLENTY, 1)));
  }

  /** Far clusters make the constants weak, so these take the passes under a rising ceiling. */
  private static Tsp clusters(long seed, int size, boolean symmetric) {
    Cities near = RandomTsps.matrix(seed, size, symmetric, 100).cities();
    return new Tsp(
        Cities.of(
            size, symmetric, (a, b) -> near.distance(a, b) + (a % 3 == b % 3 ? 0 : 1000 / 3.0)));
  }

  @Property(seed = "2", tries = 4)
  void aSearchThatIsCutShortProvesNothingFalse(@ForAll boolean symmetric, @ForAll long seed) {
    Tsp tsp = clusters(seed, 15, symmetric);
    Outcome full = solve(tsp, PLENTY);
    assertProvedOptimal(tsp, full);
    assertThat(full.proofs).as("one for each pass").isGreaterThan(2);
    for (long budget = 0; budget < 600; budget += 8 + budget / 2) {
      assertThat(solve(tsp, budget).bound).isLessThanOrEqualTo(full.bound);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-300, 1, 1e15, 1e300})
  void theMagnitudeOfTheDistancesDoesNotMatter(double unit) {
    Cities cities = RandomTsps.matrix(1, 11, true, 1000).cities();
    Cities.Distances scaled =
        (a, b) -> (a + b) % 4 == 0 ? Double.POSITIVE_INFINITY : unit * cities.distance(a, b);
    Tsp tsp = new Tsp(Cities.of(11, true, scaled), 0, 1, 1, 2, 5, 9);
    Outcome outcome = solve(tsp, PLENTY);
    assertThat(tsp.length(outcome.tour)).isEqualTo(SubsetProgramme.shortest(tsp));
    assertThat(outcome.bound).isLessThanOrEqualTo(distance(tsp, outcome.tour)).isPositive();
  }

  @Property(seed = "3", tries = 60)
  void eachStageEndsNoWorseThanTheLastAndOnlyTheFinalOneProves(
      @ForAll @IntRange(min = 1, max = 20) int size, @ForAll boolean symmetric, @ForAll long seed) {
    Tsp tsp = RandomTsps.any(seed, size, symmetric);
    long before = Long.MAX_VALUE;
    for (Stage stage : Stage.values()) {
      Outcome outcome = new Outcome(tsp, Start.ASSIGNMENT, stage, new WorkRun(5000, 1));
      assertThat(tsp.length(outcome.tour)).isLessThanOrEqualTo(before);
      assertThat(outcome.bound >= 0).isEqualTo(stage == Stage.ADJUSTMENT);
      before = tsp.length(outcome.tour);
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 30, 300, 5000})
  void aBudgetIsKeptAndRepeats(long budget) {
    Tsp tsp = RandomTsps.uniform(1, 300);
    Run whole = new WorkRun(1 << 20, 1);
    Outcome outcome =
        new Outcome(tsp, Start.ASSIGNMENT, Stage.ADJUSTMENT, whole.part(budget / 0x1p20));
    assertThat((1 << 20) - whole.iterationsLeft()).isBetween(budget, budget + 30);
    assertThat(outcome.tour).isEqualTo(solve(tsp, budget).tour);
  }

  @Test
  void tooManyCitiesAreRefused() {
    Tsp tsp = RandomTsps.uniform(1, Croes.MOST_CITIES + 1);
    assertThatThrownBy(() -> solve(tsp, 1))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("at most 3000 cities");
  }
}
