package org.equitour.neighborhoods.kopt;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.equitour.api.model.Point;
import org.equitour.api.model.StandardRule;
import org.equitour.api.tour.CandidateEdges;
import org.equitour.api.tour.Cities;
import org.equitour.api.tour.TourListener;
import org.equitour.api.tour.TourSearch;
import org.equitour.api.tour.Tsp;
import org.equitour.fixtures.RandomTsps;
import org.equitour.fixtures.SubsetProgramme;
import org.equitour.fixtures.WorkRun;
import org.equitour.neighborhoods.kopt.LinKernighan.Start;
import org.equitour.neighborhoods.tours.NearEdges;
import org.equitour.toolkit.tour.Tours;
import org.junit.jupiter.api.Test;

class LinKernighanTest {
  private static TourSearch search(
      int k, int laterK, int breadth, Start start, int trials, int kicks, int treeFrom) {
    NearEdges near = new NearEdges(new NearEdges.Settings(7, 0));
    return new LinKernighan(
        new LinKernighan.Settings(
            near, k, laterK, breadth, 50, 0, 1, false, true, start, trials, kicks, List.of(),
            treeFrom));
  }

  private static int[] solve(TourSearch search, Tsp tsp, long seed) {
    WorkRun run = new WorkRun(1_000_000, seed);
    int[] start = Tours.random(tsp, new SplittableRandom(seed));
    int[] tour = search.prepare(tsp, run, TourListener.deaf()).improve(start, run);
    assertThat(IntStream.of(tour).sorted().toArray())
        .isEqualTo(IntStream.range(0, tsp.size()).toArray());
    assertThat(Tours.holdsFixedEdges(tsp, tour)).isTrue();
    return tour;
  }

  @Property(seed = "1", tries = 200)
  void smallProblemsEqualTheSubsetProgramme(
      @ForAll @IntRange(min = 1, max = 10) int size,
      @ForAll boolean symmetric,
      @ForAll Start start,
      @ForAll long seed) {
    Tsp tsp = RandomTsps.any(seed, size, symmetric);
    long shortest = SubsetProgramme.shortest(tsp);
    int[] tour = solve(search(5, 0, 1, start, 20, 1, seed % 2 == 0 ? 0 : 100), tsp, seed);
    assertThat(Math.min(tsp.missing(), tsp.length(tour)))
        .isEqualTo(Math.min(tsp.missing(), shortest));
  }

  private static double meanLength(TourSearch search) {
    return IntStream.range(0, 4)
        .mapToDouble(
            seed -> {
              Tsp tsp = RandomTsps.uniform(seed, 1000);
              return tsp.length(solve(search, tsp, seed)) / tsp.scale();
            })
        .average()
        .orElseThrow();
  }

  @Test
  void eachRefinementShortensTours() {
    double twoOpt = meanLength(search(2, 0, 1, Start.GIVEN, 1, 0, 0));
    assertThat(meanLength(search(3, 2, 25, Start.GIVEN, 1, 0, 0)))
        .as("backtracking")
        .isLessThan(meanLength(search(3, 2, 1, Start.GIVEN, 1, 0, 0)));
    double threeOpt = meanLength(search(3, 0, 1, Start.GIVEN, 1, 0, 0));
    assertThat(threeOpt).isLessThan(twoOpt);

    assertThat(meanLength(search(3, 0, 1, Start.GIVEN, 10, 0, 0))).isLessThan(threeOpt);
    assertThat(meanLength(search(3, 0, 1, Start.GIVEN, 1, 1, 0))).isLessThan(threeOpt);
  }

  @Test
  void repeatedPointsLengthenNoTour() {
    Tsp once = RandomTsps.uniform(1, 100);
    List<Point> points = once.cities().points();
    List<Point> repeated = IntStream.range(0, 900).mapToObj(i -> points.get(i % 100)).toList();
    Tsp often = new Tsp(Cities.at(repeated, StandardRule.EUCLIDEAN));
    TourSearch search = search(5, 0, 1, Start.GREEDY, 5, 0, 1000);
    assertThat(often.length(solve(search, often, 1)) / often.scale())
        .isLessThan(1.005 * once.length(solve(search, once, 1)) / once.scale());
  }

  @Test
  void aSearchAroundSomeCitiesMendsAFaultThere() {
    Tsp tsp = RandomTsps.uniform(1, 200);
    TourSearch search = search(5, 0, 1, Start.GREEDY, 5, 0, 1000);
    int[] good = solve(search, tsp, 1);
    int[] spoilt = good.clone();
    IntArrays.reverse(spoilt, 20, 120);
    WorkRun run = new WorkRun(10_000, 1);
    TourSearch.Prepared prepared = search.prepare(tsp, run, TourListener.deaf());
    assertThat(tsp.length(prepared.improveAround(spoilt, new int[0], run)))
        .isEqualTo(tsp.length(spoilt));
    assertThat(tsp.length(prepared.improveAround(spoilt, new int[] {spoilt[20]}, run)))
        .isLessThanOrEqualTo(tsp.length(good));
  }

  @Property(seed = "2", tries = 100)
  void startsAreToursWithAllFixedEdges(
      @ForAll @IntRange(min = 4, max = 60) int size, @ForAll long seed) {
    Tsp tsp = RandomTsps.any(seed, size, true);
    CandidateEdges edges =
        new NearEdges(new NearEdges.Settings(2, 0)).choose(tsp, new WorkRun(1, 1));
    Workshop shop = new Workshop(tsp, edges, false);
    SplittableRandom random = new SplittableRandom(seed);
    int[] next = Tours.successors(Tours.random(tsp, random));
    int[] walked = new Walk(tsp, shop.candidates).from(next, Tours.positions(next), 1, random);
    for (int[] tour : List.of(walked, GreedyEdges.tour(tsp, shop.candidates, shop.costs))) {
      assertThat(tour).hasSize(size).doesNotHaveDuplicates();
      assertThat(Tours.holdsFixedEdges(tsp, tour)).isTrue();
    }
  }
}
