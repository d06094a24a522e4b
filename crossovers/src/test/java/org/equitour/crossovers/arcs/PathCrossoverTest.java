package org.equitour.crossovers.arcs;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.equitour.api.search.Run;
import org.equitour.api.tour.TourCrossover;
import org.equitour.api.tour.TourListener;
import org.equitour.api.tour.TourSearch;
import org.equitour.api.tour.Tsp;
import org.equitour.crossovers.Parts;
import org.equitour.crossovers.population.EdgeChange;
import org.equitour.crossovers.tours.SeamBreeder;
import org.equitour.fixtures.RandomTsps;
import org.equitour.toolkit.UnionFind;
import org.equitour.toolkit.tour.Tours;

class PathCrossoverTest {
  @Property(tries = 300, seed = "1")
  void childrenAreToursOfAnyProblem(
      @ForAll long seed, @ForAll PathCrossover kind, @ForAll boolean symmetric) {
    Run run = Parts.run(seed);
    Tsp tsp = RandomTsps.any(seed, 1 + run.random().nextInt(30), symmetric);
    TourCrossover.Breeder breeder = kind.prepare(tsp, run).get();
    int[] first = Tours.random(tsp, run.random());
    Parts.assertTour(tsp, breeder.cross(first, Tours.random(tsp, run.random()), run.random()));
    int[] same = first.clone();
    IntArrays.reverse(same, 0, symmetric ? same.length : 0);
    assertThat(Parts.edges(tsp, breeder.cross(first, same, run.random())))
        .isEqualTo(Parts.edges(tsp, first));
  }

  @Property(tries = 300, seed = "2")
  void eachKindInheritsWhatItPromises(@ForAll long seed, @ForAll PathCrossover kind) {
    Run run = Parts.run(seed);
    Tsp tsp = RandomTsps.matrix(seed, 40, false, 1_000_000);
    TourSearch.Prepared search = Parts.arcInsertion().prepare(tsp, run, TourListener.deaf());
    int[] first = search.improve(Tours.random(tsp, run.random()), run);
    int[] second = search.improve(Tours.random(tsp, run.random()), run);
    SeamBreeder breeder = (SeamBreeder) kind.prepare(tsp, run).get();
    int[] child = breeder.cross(first, second, run.random());
    Set<Long> arcs = Parts.edges(tsp, child);
    Set<Long> one = Parts.edges(tsp, first);
    Set<Long> other = Parts.edges(tsp, second);
    Set<Long> common = Parts.only(one, Parts.only(one, other));
    Set<Integer> seams = IntStream.of(breeder.seams()).boxed().collect(Collectors.toSet());
    assertThat(Parts.only(Parts.only(arcs, one), other))
        .as("paths hold only the parents' arcs")
        .allMatch(
            arc -> seams.contains(EdgeChange.from(arc)) && seams.contains(EdgeChange.to(arc)));
    if (kind != PathCrossover.SAX) {
      assertThat(arcs).containsAll(common);
    }
    if (kind == PathCrossover.DPX) {
      assertLinkedByNearness(tsp, child, common, one, other);
    } else if (kind == PathCrossover.MFNN) {
      assertThat(arcs).containsAll(greedy(tsp, common, one, other));
    }
  }

  /** Each link goes to the nearest path left that no parent leads to, if there is one. */
  private static void assertLinkedByNearness(
      Tsp tsp, int[] child, Set<Long> common, Set<Long> one, Set<Long> other) {
    int[] heads =
        IntStream.range(1, child.length)
            .filter(i -> !common.contains(EdgeChange.edge(child[i - 1], child[i], false)))
            .toArray();
    for (int k = 0; k < heads.length; k++) {
      int from = child[heads[k] - 1];
      long cost = tsp.cost(from, child[heads[k]]);
      IntStream.range(k, heads.length)
          .mapToObj(later -> EdgeChange.edge(from, child[heads[later]], false))
          .filter(arc -> !one.contains(arc) && !other.contains(arc))
          .map(arc -> tsp.cost(from, EdgeChange.to(arc)))
          .min(Long::compare)
          .ifPresent(least -> assertThat(cost).isEqualTo(least));
    }
  }

  private static List<Long> greedy(Tsp tsp, Set<Long> common, Set<Long> one, Set<Long> other) {
    UnionFind paths = new UnionFind(tsp.size());
    List<Long> kept = new ArrayList<>();
    Stream.concat(
            common.stream(),
            Stream.concat(one.stream(), other.stream())
                .sorted(Comparator.comparing(a -> tsp.cost(EdgeChange.from(a), EdgeChange.to(a)))))
        .forEachOrdered(
            arc -> {
              int from = EdgeChange.from(arc);
              int to = EdgeChange.to(arc);
              if (kept.stream().noneMatch(k -> EdgeChange.from(k) == from || EdgeChange.to(k) == to)
                  && paths.union(from, to)) {
                kept.add(arc);
              }
            });
    return kept;
  }

  @Property(tries = 30, seed = "3")
  void theNearestNeighborTourAlwaysGoesToTheNearestCityLeft(
      @ForAll long seed, @ForAll boolean points) {
    Run run = Parts.run(seed);
    Tsp tsp = points ? RandomTsps.uniform(seed, 80) : RandomTsps.matrix(seed, 80, false, 50);
    int[] start = Tours.random(tsp, run.random());
    int[] tour = new NearestNeighbor().prepare(tsp, run, TourListener.deaf()).improve(start, run);
    Parts.assertTour(tsp, tour);
    assertThat(tour[0]).isEqualTo(start[0]);
    for (int i = 1; i < tour.length; i++) {
      int from = tour[i - 1];
      assertThat(Arrays.stream(tour, i, tour.length).mapToLong(to -> tsp.cost(from, to)).min())
          .hasValue(tsp.cost(from, tour[i]));
    }
  }
}
