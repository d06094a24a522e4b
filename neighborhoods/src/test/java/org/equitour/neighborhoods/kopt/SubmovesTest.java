package org.equitour.neighborhoods.kopt;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.equitour.api.tour.CandidateEdges;
import org.equitour.api.tour.Tsp;
import org.equitour.fixtures.RandomTsps;
import org.equitour.toolkit.tour.Tours;
import org.equitour.toolkit.tour.Vicinity;
import org.junit.jupiter.api.Test;

class SubmovesTest {
  /** Returns a workshop with a random tour and penalties, in which every edge is a candidate. */
  private static Workshop complete(Tsp tsp, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int size = tsp.size();
    int[][] lists =
        IntStream.range(0, size)
            .mapToObj(city -> IntStream.range(0, size).filter(other -> other != city).toArray())
            .toArray(int[][]::new);
    long[] penalties = random.longs(size, -(1L << 30), 1L << 30).toArray();
    Workshop shop =
        new Workshop(tsp, new CandidateEdges(lists, new int[size], penalties, 0), seed % 2 == 0);
    shop.tour.load(Tours.random(tsp, random));
    return shop;
  }

  /** Searches from every link until nothing gains, and returns how often something did. */
  private static int exhaust(Workshop shop, Submoves search) {
    WorkingTour tour = shop.tour;
    int gains = 0;
    for (int link = 0; link < 2 * tour.size(); link++) {
      long length = tour.length();
      long recomputed = shop.tsp.length(tour.toArray());
      if (search.search(
          link / 2, tour.mate(link), tour.cost(link), tour.newEra(), new Continuations(1))) {
        assertThat(tour.length()).isLessThan(length);
        assertThat(length - tour.length()).isEqualTo(recomputed - shop.tsp.length(tour.toArray()));
        gains++;
        link = -1;
      }
    }
    return gains;
  }

  /** Says whether some other tour is shorter and differs in at most so many edges. */
  private static boolean improvable(Tsp tsp, int[] tour, int edges) {
    return improvable(
        tsp, Tours.successors(tour), new int[tour.length], 1, edges, tsp.length(tour));
  }

  private static boolean improvable(
      Tsp tsp, int[] next, int[] path, int at, int edges, long limit) {
    int from = path[at - 1];
    if (at == path.length) {
      return (edges > 0 || next[from] == 0 || next[0] == from) && tsp.length(path) < limit;
    }
    for (int to = 1; to < path.length; to++) {
      int city = to;
      int left = edges - (next[from] == to || next[to] == from ? 0 : 1);
      if (left >= 0 && IntStream.of(path).limit(at).noneMatch(seen -> seen == city)) {
        path[at] = to;
        if (improvable(tsp, next, path, at + 1, left, limit)) {
          return true;
        }
      }
    }
    return false;
  }

  @Property(seed = "1", tries = 120)
  void whatIsLeftHasNoGainingExchange(
      @ForAll @IntRange(min = 4, max = 10) int size,
      @ForAll @IntRange(min = 2, max = 4) int k,
      @ForAll long seed) {
    Tsp tsp = RandomTsps.any(seed, size, true);
    Workshop shop = complete(tsp, seed);
    exhaust(shop, new Submoves(shop, k, null));
    // Up to three edges, every exchange is sequential.
    assertThat(improvable(tsp, shop.tour.toArray(), Math.min(k, 3))).isFalse();
  }

  @Test
  void patchingFindsTheGainsThatAreNotSequential() {
    int patched = 0;
    for (int seed = 0; seed < 150; seed++) {
      Tsp tsp = RandomTsps.matrix(seed, 11, true, 1000);
      Workshop shop = complete(tsp, seed);
      exhaust(shop, new Submoves(shop, 4, null));
      Patching patching = new Patching(shop, new Patching.Limits(2, 1, false, 0, 1000));
      patched += exhaust(shop, new Submoves(shop, 2, patching));
      exhaust(shop, new Submoves(shop, 4, patching));
      assertThat(seed % 10 == 0 && improvable(tsp, shop.tour.toArray(), 4)).isFalse();
    }
    assertThat(patched).isPositive();
  }

  @Property(seed = "2", tries = 40)
  void everyPatchedMoveLeavesOneShorterTour(
      @ForAll @IntRange(min = 2, max = 8) int k, @ForAll boolean restricted, @ForAll long seed) {
    Tsp tsp = RandomTsps.any(seed, 40, true);
    int[][] lists = new int[tsp.size()][];
    Vicinity vicinity = Vicinity.of(tsp.cities());
    Arrays.setAll(lists, city -> vicinity.around(city, 3, 0));
    Workshop shop = new Workshop(tsp, CandidateEdges.of(lists), restricted);
    shop.tour.load(Tours.random(tsp, new SplittableRandom(seed)));
    Patching patching = new Patching(shop, new Patching.Limits(k, k - 1, restricted, k, 1000));
    assertThat(exhaust(shop, new Submoves(shop, k, patching))).isPositive();
    assertThat(shop.tour.toArray()).doesNotHaveDuplicates();
  }

  @Property(seed = "3", tries = 40)
  void continuationsAreFeasibleAndGainWhatTheySay(
      @ForAll @IntRange(min = 2, max = 5) int k, @ForAll long seed) {
    Workshop shop = complete(RandomTsps.uniform(seed, 14), seed);
    WorkingTour tour = shop.tour;
    Submoves search = new Submoves(shop, k, null);
    exhaust(shop, search);
    Set<List<Integer>> edges = Rewiring.edges(tour.toArray());
    List<Long> gains = new ArrayList<>();
    Continuations found = new Continuations(4);
    for (int link = 0; link < 2 * tour.size(); link++) {
      search.search(link / 2, tour.mate(link), tour.cost(link), tour.newEra(), found);
      for (int rank = 0; rank < found.size(); rank++) {
        long length = tour.length();
        long mark = tour.mark();
        search.apply(found, rank);
        long closing = shop.costs.between(shop.move.city(2 * k - 1), link / 2);
        assertThat(length - tour.length()).isEqualTo(found.gain(rank) - closing);
        assertThat(found.gain(rank)).isLessThanOrEqualTo(found.gain(Math.max(0, rank - 1)));
        gains.add(found.gain(rank));
        tour.undo(mark);
      }
    }
    assertThat(gains).isNotEmpty();
    assertThat(Rewiring.edges(tour.toArray())).isEqualTo(edges);
  }
}
