package org.equitour.neighborhoods.fouropt;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.equitour.api.tour.Tsp;
import org.equitour.fixtures.RandomTsps;
import org.equitour.toolkit.Shuffle;
import org.equitour.toolkit.tour.Meter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SchemeTest {
  private final List<Scheme> all = Scheme.all(4);

  @Test
  void thereAre25SchemesInSevenOrbits() {
    Map<Integer, Long> sizes =
        all.stream().collect(Collectors.groupingBy(s -> s.orbit(all), Collectors.counting()));
    assertThat(IntStream.rangeClosed(1, 7).mapToObj(sizes::get))
        .containsExactly(4L, 2L, 4L, 4L, 8L, 2L, 1L);
    assertThat(all.stream().filter(Scheme::splits).map(s -> s.orbit(all)))
        .containsExactlyInAnyOrder(2, 2, 6, 6, 7);
    assertThat(all.stream().filter(Scheme::bridges).map(Scheme::toString))
        .containsExactlyInAnyOrder("-3-4+2", "+4-2-3", "+4+3+2");
    assertThat(Scheme.all(3)).hasSize(4);
    assertThat(Scheme.all(2)).hasSize(1);
  }

  @Property(seed = "1", tries = 60)
  void theTermsSumToTheChangeInLength(
      @ForAll @IntRange(min = 2, max = 4) int count,
      @ForAll @IntRange(min = 4, max = 30) int size,
      @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Tsp tsp = RandomTsps.matrix(seed, size, true, 1000);
    int[] tour = Shuffle.permutation(size, random);
    for (Scheme scheme : Scheme.all(count)) {
      int[] at = IntStream.of(Shuffle.permutation(size, random)).limit(count).sorted().toArray();
      Cuts cuts = new Cuts(tsp, tour);
      long sum =
          IntStream.range(0, count)
              .mapToObj(scheme::term)
              .mapToLong(term -> cuts.term(term, at[term.owner()], at[term.target()]))
              .sum();
      cuts.apply(scheme, at);
      assertThat(IntStream.of(cuts.tour()).distinct().count()).isEqualTo(size);
      assertThat(tsp.length(tour) - tsp.length(cuts.tour())).isEqualTo(sum);
    }
  }

  /** Every scheme has the same selections: C(n - 3, 4) - C(n - 5, 2). */
  @ParameterizedTest
  @CsvSource({"7, 0", "8, 50", "50, 4434375", "100, 86509375"})
  void theLoopsMeetEveryTrueMoveOnce(int size, long moves) {
    Cuts cuts = new Cuts(RandomTsps.matrix(1, size, true, 9), IntStream.range(0, size).toArray());
    NestedLoops loops = new NestedLoops(cuts, new Champion(size, 2, false, Meter.endless()));
    loops.search(all.get(0));
    assertThat(all.size() * loops.evaluated()).isEqualTo(moves);
  }
}
