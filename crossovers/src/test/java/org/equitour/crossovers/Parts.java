package org.equitour.crossovers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.equitour.api.search.Run;
import org.equitour.api.tour.TourCandidates;
import org.equitour.api.tour.TourSearch;
import org.equitour.api.tour.Tsp;
import org.equitour.crossovers.arcs.ArcInsertion;
import org.equitour.crossovers.eax.Eax;
import org.equitour.crossovers.eax.TwoOpt;
import org.equitour.crossovers.population.EdgeChange;
import org.equitour.fixtures.WorkRun;
import org.equitour.neighborhoods.tours.NearEdges;
import org.equitour.toolkit.tour.Tours;

/** Components with their published settings, and plain checks of tours. */
public final class Parts {
  private Parts() {}

  /** Returns a run that is never over. */
  public static Run run(long seed) {
    return new WorkRun(1L << 50, seed);
  }

  /** Returns lists of the nearest cities. */
  public static TourCandidates nearest(int count) {
    return new NearEdges(new NearEdges.Settings(count, 0));
  }

  /** Returns the 2-opt descent. */
  public static TourSearch twoOpt() {
    return new TwoOpt(new TwoOpt.Settings(nearest(50)));
  }

  /** Returns recursive arc insertion. */
  public static TourSearch arcInsertion() {
    return new ArcInsertion(new ArcInsertion.Settings(List.of(40, 30, 15, 10, 5)));
  }

  /** Returns the settings of the edge assembly crossover. */
  public static Eax.Settings eaxSettings(Eax.Rule rule) {
    return new Eax.Settings(rule, 5, nearest(10));
  }

  /** Returns the cities in the order of their numbers, as far as fixed edges allow. */
  public static int[] inOrder(Tsp tsp) {
    return Tours.withFixedEdges(tsp, IntStream.range(0, tsp.size()).toArray());
  }

  /** Returns a tour's edges, which have a direction if costs do. */
  public static Set<Long> edges(Tsp tsp, int[] tour) {
    return IntStream.range(0, tour.length)
        .mapToObj(i -> EdgeChange.edge(tour[i], tour[(i + 1) % tour.length], tsp.symmetric()))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** Returns the edges that only the first set has. */
  public static Set<Long> only(Set<Long> edges, Set<Long> others) {
    Set<Long> left = new TreeSet<>(edges);
    left.removeAll(others);
    return left;
  }

  /** Fails unless a tour has every city once, and all fixed edges. */
  public static void assertTour(Tsp tsp, int[] tour) {
    assertThat(IntStream.of(tour).sorted().toArray())
        .isEqualTo(IntStream.range(0, tsp.size()).toArray());
    assertThat(Tours.holdsFixedEdges(tsp, tour)).isTrue();
  }

  /** Fails unless a change lists just the differences between two sets. */
  public static void assertChange(EdgeChange change, Set<Long> before, Set<Long> after) {
    assertThat(LongStream.of(change.removed()).sorted().boxed().toList())
        .isEqualTo(List.copyOf(only(before, after)));
    assertThat(LongStream.of(change.added()).sorted().boxed().toList())
        .isEqualTo(List.copyOf(only(after, before)));
  }
}
