package org.equitour.bounds.tour;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.equitour.api.tour.CandidateEdges;
import org.equitour.api.tour.Tsp;

/** The contract of {@link CandidateEdges}. */
final class CandidateChecks {
  private CandidateChecks() {}

  static void assertUsable(Tsp tsp, CandidateEdges edges) {
    assertThat(edges.lists().length).isEqualTo(tsp.size());
    assertThat(IntStream.range(0, tsp.size()).filter(city -> !usable(tsp, edges, city))).isEmpty();
  }

  private static boolean usable(Tsp tsp, CandidateEdges edges, int city) {
    int[] list = edges.lists()[city];
    long distinct =
        IntStream.of(list)
            .filter(other -> other != city)
            .filter(other -> Math.min(tsp.cost(city, other), tsp.cost(other, city)) < tsp.missing())
            .distinct()
            .count();
    return distinct == list.length && edges.favourites()[city] <= list.length;
  }
}
