package org.equitour.bounds.tour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.equitour.api.search.Run;
import org.equitour.api.tour.CandidateEdges;
import org.equitour.api.tour.Cities;
import org.equitour.api.tour.Tsp;
import org.equitour.bounds.ascent.Schedule;
import org.equitour.fixtures.RandomTsps;
import org.equitour.fixtures.SubsetProgramme;
import org.equitour.fixtures.WorkRun;
import org.equitour.toolkit.tour.Twins;
import org.junit.jupiter.api.Test;

class AlphaEdgesTest {
  private static CandidateEdges choose(Tsp tsp, int quadrant, Schedule schedule, Run run) {
    return new AlphaEdges(new AlphaEdges.Settings(5, quadrant, schedule, -1)).choose(tsp, run);
  }

  @Test
  void aTreeWithAllDegreesTwoIsAnOptimalTourOfFavourites() {
    int tours = 0;
    for (int seed = 0; seed < 20; seed++) {
      Tsp tsp = RandomTsps.uniform(seed, 10);
      CandidateEdges edges = choose(tsp, 0, Schedule.MOMENTUM, new WorkRun(100_000, 0));
      if (IntStream.of(edges.favourites()).allMatch(count -> count == 2)) {
        long twice = 0;
        for (int city = 0; city < tsp.size(); city++) {
          twice += tsp.cost(city, edges.lists()[city][0]) + tsp.cost(city, edges.lists()[city][1]);
        }
        assertThat(twice).isEqualTo(2 * SubsetProgramme.shortest(tsp));
        assertThat(edges.bound()).isCloseTo(twice / 2.0 / tsp.scale(), withinPercentage(1e-9));
        tours++;
      }
    }
    assertThat(tours).isGreaterThan(15);
  }

  /** Up to five cities, Held and Karp's bound is the length of the shortest tour. */
  @Property(tries = 300, seed = "1")
  void theAscentDoesNotEndEarly(@ForAll long seed) {
    Tsp tsp = RandomTsps.uniform(seed, 5);
    assertThat(choose(tsp, 0, Schedule.MOMENTUM, new WorkRun(100_000, 0)).bound())
        .isCloseTo(SubsetProgramme.shortest(tsp) / tsp.scale(), withinPercentage(1e-3));
  }

  @Test
  void aShortRunShortensTheAscentAndIsMostlyLeftOver() {
    Tsp tsp = RandomTsps.uniform(1, 1000);
    Run brief = new WorkRun(8000, 0);
    double full = choose(tsp, 0, Schedule.MOMENTUM, new WorkRun(1_000_000, 0)).bound();
    assertThat(choose(tsp, 0, Schedule.MOMENTUM, brief).bound())
        .isStrictlyBetween(0.99 * full, full);
    assertThat(brief.progress()).isBetween(0.1, 0.34);
  }

  @Test
  void twinsHaveFullListsWithoutTheirFixedEdges() {
    Tsp tsp = new Twins(RandomTsps.matrix(1, 30, false, 100)).doubled();
    int[][] lists = choose(tsp, 0, Schedule.MOMENTUM, new WorkRun(100_000, 0)).lists();
    for (int city = 0; city < lists.length; city++) {
      assertThat(lists[city]).hasSize(5).doesNotContain(city ^ 1);
    }
  }

  @Test
  void citiesAtOnePlaceCountAsOneCandidate() {
    Cities places = RandomTsps.uniform(1, 20).cities();
    Tsp tsp = new Tsp(Cities.of(120, true, (a, b) -> places.distance(a / 6, b / 6)));
    int[][] lists = choose(tsp, 0, Schedule.MOMENTUM, new WorkRun(100_000, 0)).lists();
    for (int[] list : lists) {
      assertThat(list).hasSizeBetween(5, 10);
      assertThat(IntStream.of(list).map(city -> city / 6).distinct().count()).isGreaterThan(1);
    }
  }

  /** Leaving the first four cities is dear, and entering them much less so; or the reverse. */
  @Property(tries = 20, seed = "1")
  void aClusterThatIsDearInOneDirectionIsPaidFor(@ForAll long seed, @ForAll boolean reverse) {
    Cities plain = RandomTsps.matrix(seed, 11, false, 20).cities();
    Cities.Distances tolled =
        (a, b) -> plain.distance(a, b) + (a < 4 == b < 4 ? 0 : a < 4 == reverse ? 100 : 50_000);
    Tsp tsp = new Tsp(Cities.of(11, false, tolled));
    double optimum = SubsetProgramme.shortest(tsp) / tsp.scale();
    Tsp twins = new Twins(tsp).doubled();
    assertThat(choose(twins, 0, Schedule.MOMENTUM, new WorkRun(100_000, 0)).bound())
        .isBetween(optimum - 100, optimum);
  }

  @Property(tries = 400, seed = "1")
  void theBoundNeverExceedsTheOptimum(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 9) int size,
      @ForAll boolean symmetric,
      @ForAll Schedule schedule) {
    Tsp tsp = RandomTsps.any(seed, size, symmetric);
    long shortest = SubsetProgramme.shortest(tsp);
    double optimum =
        shortest < tsp.missing() ? (shortest + size) / tsp.scale() : Double.POSITIVE_INFINITY;
    for (Tsp form : new Tsp[] {tsp, symmetric ? tsp : new Twins(tsp).doubled()}) {
      CandidateEdges edges = choose(form, size % 2, schedule, new WorkRun(100_000, 0));
      assertThat(edges.bound()).isLessThanOrEqualTo(optimum);
      CandidateChecks.assertUsable(form, edges);
    }
  }

  @Property(tries = 16, seed = "1")
  void anyBudgetGivesTheSameUsableListsTwice(
      @ForAll long seed,
      @ForAll @IntRange(max = 1500) int budget,
      @ForAll boolean symmetric,
      @ForAll Schedule schedule) {
    Tsp tsp = RandomTsps.any(seed, 260, symmetric);
    CandidateEdges edges = choose(tsp, 1, schedule, new WorkRun(budget, 0));
    CandidateChecks.assertUsable(tsp, edges);
    CandidateEdges again = choose(tsp, 1, schedule, new WorkRun(budget, 0));
    assertThat(again.lists()).isDeepEqualTo(edges.lists());
    assertThat(again.penalties()).isEqualTo(edges.penalties());
  }
}
