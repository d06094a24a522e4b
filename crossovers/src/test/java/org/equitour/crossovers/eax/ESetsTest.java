package org.equitour.crossovers.eax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.equitour.crossovers.Parts;
import org.equitour.crossovers.population.EdgeChange;
import org.equitour.toolkit.UnionFind;

class ESetsTest {
  @Property(tries = 50, seed = "1")
  void theSimpleRulesChooseAsManyDifferentCyclesAsTheySay(@ForAll long seed) {
    Couple couple = new Couple(seed);
    int count = couple.cycles.count();
    ESets single = couple.sets(Eax.Rule.SINGLE);
    Set<Integer> seen = new TreeSet<>();
    for (int child = 0; child < count; child++) {
      assertThat(single.choose(child).toIntArray()).hasSize(1);
      seen.addAll(single.choose(child));
      assertThat(couple.sets(Eax.Rule.MULTIPLE).choose(child).toIntArray())
          .hasSize(Math.min(5, count))
          .doesNotHaveDuplicates();
    }
    assertThat(seen).hasSize(count);
    ESets random = couple.sets(Eax.Rule.RANDOM);
    double mean = IntStream.range(0, 400).map(i -> random.choose(0).size()).average().orElseThrow();
    assertThat(mean).isCloseTo(count / 2.0, within(0.1 * count + 1e-9));
  }

  @Property(tries = 100, seed = "2")
  void aBlockHoldsTheSmallerCyclesAtTheMinorSubtoursOfItsCentre(@ForAll long seed) {
    Couple couple = new Couple(seed);
    AbCycles cycles = couple.cycles;
    ESets sets = couple.sets(Eax.Rule.BLOCK);
    for (int child = 0, size = Integer.MAX_VALUE; child < cycles.count(); child++) {
      int[] chosen = sets.choose(child).toIntArray();
      int centre = chosen[0];
      assertThat(cycles.size(centre)).isLessThanOrEqualTo(size);
      size = cycles.size(centre);
      couple.apply(IntStream.of(centre));
      int most = couple.components().stream().mapToInt(Set::size).max().orElseThrow();
      assertThat(couple.components())
          .filteredOn(cities -> cities.size() == most)
          .anyMatch(major -> Arrays.equals(chosen, block(couple, centre, major)));
    }
  }

  private static int[] block(Couple couple, int centre, Set<Integer> major) {
    AbCycles cycles = couple.cycles;
    IntStream others =
        IntStream.range(0, cycles.count())
            .filter(cycle -> cycles.size(cycle) < cycles.size(centre))
            .filter(
                cycle ->
                    IntStream.range(0, 2 * cycles.size(cycle))
                        .anyMatch(i -> !major.contains(couple.first[cycles.vertex(cycle, i)])));
    return IntStream.concat(IntStream.of(centre), others).toArray();
  }

  @Property(tries = 100, seed = "3")
  void theTabuSearchCountsTheBordersBetweenTheParentsWhichLimitTheSubtours(@ForAll long seed) {
    Couple couple = new Couple(seed);
    Contacts contacts = new Contacts(couple.cycles, couple.tour);
    IntArrayList chosen = new IntArrayList();
    for (int centre = 0; centre < couple.cycles.count(); centre++) {
      int mixed = contacts.search(centre, chosen, couple.random);
      assertThat(chosen.toIntArray()).contains(centre);
      couple.apply(chosen.intStream());
      assertThat(mixed).isEqualTo(borders(couple));
      assertThat(couple.components().size()).isLessThanOrEqualTo(Math.max(1, mixed / 2));
      for (int cycle = 0; cycle < couple.cycles.count(); cycle++) {
        int flipped = cycle;
        couple.apply(
            IntStream.range(0, couple.cycles.count())
                .filter(c -> chosen.contains(c) != (c == flipped)));
        assertThat(cycle == centre || borders(couple) >= mixed).isTrue();
      }
    }
  }

  /** Counts the shared paths, which may be single cities, between an edge of each parent. */
  private static int borders(Couple couple) {
    Set<Long> first = couple.edges(couple.first);
    Set<Long> second = couple.edges(couple.second);
    Set<Long> edges = couple.edges();
    UnionFind paths = new UnionFind(couple.tsp.size());
    edges.stream()
        .filter(edge -> first.contains(edge) && second.contains(edge))
        .forEach(edge -> paths.union(EdgeChange.from(edge), EdgeChange.to(edge)));
    int[] endsOfSecond = new int[couple.tsp.size()];
    for (long edge : Parts.only(edges, first)) {
      endsOfSecond[paths.find(EdgeChange.from(edge))]++;
      endsOfSecond[paths.find(EdgeChange.to(edge))]++;
    }
    return (int) IntStream.of(endsOfSecond).filter(ends -> ends == 1).count();
  }
}
