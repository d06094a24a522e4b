package org.equitour.crossovers.partition;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equitour.api.tour.Tsp;
import org.equitour.fixtures.RandomTsps;
import org.equitour.toolkit.tour.Tours;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which components each crossover, and each step of GPX2, finds. */
class ComponentsTest {
  /** The second parent of table 1 in Tinós, Whitley and Ochoa (2020). */
  private static final String TABLE_1 = "1 3 6 5 7 4 8 2 9 15 13 14 11 12 10";

  private static final int ROUNDS = 1000;

  /** Takes the second parent, counted from 1. The first is in order. */
  private static Parents parents(String order) {
    int[] second = Stream.of(order.split(" ")).mapToInt(id -> Integer.parseInt(id) - 1).toArray();
    return new Parents(
        RandomTsps.uniform(1, second.length), IntStream.range(0, second.length).toArray(), second);
  }

  private static UnionGraph graph(Parents parents) {
    int size = parents.tsp().size();
    return new UnionGraph(
        parents.tsp(), parents.first(), parents.second(), new int[size], new int[size]);
  }

  private static int components(PartitionCrossover crossover, Parents parents) {
    return crossover.components(parents.tsp(), parents.first(), parents.second());
  }

  /** Returns the cycles of the graph's mates as they stand, with a prime on each ghost. */
  private static List<String> cycles(UnionGraph graph, int rounds) {
    int[] cycle = AlternatingCycles.assign(graph, rounds);
    return List.copyOf(
        IntStream.range(0, 2 * graph.gaps())
            .boxed()
            .sorted(Comparator.comparingInt(node -> 2 * graph.city(node) + 1 - node % 2))
            .collect(
                Collectors.groupingBy(
                    node -> cycle[node / 2],
                    Collectors.mapping(
                        node ->
                            (graph.city(node) + 1)
                                + (graph.ghost(node) && node % 2 == 0 ? "'" : ""),
                        Collectors.joining(" "))))
            .values());
  }

  @Test
  void bothReadingsGiveThePublishedCycles() {
    assertThat(cycles(graph(parents(TABLE_1)), 0))
        .containsExactlyInAnyOrder(
            "1 9' 10 10' 11 12 13 14 15 15'", "1' 2 2' 3 8' 9", "3' 4 4' 5 6 7 7' 8");
    assertThat(cycles(graph(parents("10 12 11 14 13 15 9 2 8 4 7 5 6 3 1")), 0))
        .containsExactlyInAnyOrder(
            "1 3' 4 8' 9 15'", "1' 2 9' 10", "2' 3 4' 5 6 7 7' 8", "10' 11 12 13 14 15");
  }

  @Test
  void theSmallestCycleOfEitherReadingIsTakenFirst() {
    assertThat(cycles(graph(parents(TABLE_1)), 1)).contains("1' 2 9' 10");
    assertThat(cycles(graph(parents(TABLE_1)), ROUNDS))
        .contains("1' 2 9' 10")
        .hasSizeGreaterThan(3);
  }

  @Test
  void allPublishedForwardCyclesRecombine() {
    Partition partition = new Partition(graph(parents(TABLE_1)));
    new Groups(partition, AlternatingCycles.assign(partition.graph(), 0)).acceptAll(ROUNDS);
    assertThat(partition.open()).isZero();
    assertThat(partition.components()).isEqualTo(3);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "two pieces entered once, 1 3 2 4 5 7 6 8, 2, 2, 2, 2",
    "pieces that meet in a city, 1 3 2 4 6 5 7 8 9, 1, 2, 2, 2",
    "nested reversals, 1 2 12 11 10 9 7 8 6 5 4 3 13 14 15 17 16 18, 3, 3, 3, 3",
    "a double bridge, 1 2 7 8 5 6 3 4, 1, 1, 1, 1",
    "two double bridges whose halves need each other, 1 2 7 8 5 6 3 4 9 10 11 16 17 14 15 12 13 18, 1, 2, 1, 2"
  })
  void examples(String title, String second, int gpx, int ipt, int unfused, int gpx2) {
    Parents parents = parents(second);
    assertThat(
            Stream.of(
                    new Gpx(),
                    new Ipt(),
                    new Gpx2(new Gpx2.Settings(0, ROUNDS)),
                    new Gpx2(new Gpx2.Settings(5, ROUNDS)))
                .map(crossover -> components(crossover, parents)))
        .containsExactly(gpx, ipt, unfused, gpx2);
  }

  /** Returns how often a step leads to more components than the tests alone. */
  private static long gains(BiConsumer<Partition, Groups> step) {
    long gains = 0;
    for (int seed = 0; seed < 200; seed++) {
      Parents parents = Parents.of(RandomTsps.uniform(1, 80), new SplittableRandom(seed));
      Partition partition = new Partition(graph(parents));
      Groups groups = new Groups(partition, AlternatingCycles.assign(partition.graph(), ROUNDS));
      groups.acceptAll(ROUNDS);
      int before = partition.components();
      step.accept(partition, groups);
      groups.acceptAll(ROUNDS);
      partition.finish();
      gains += partition.components() > before + 1 ? 1 : 0;
    }
    return gains;
  }

  @Test
  void eachFusionFindsComponentsThatTheTestsMiss() {
    assertThat(gains((partition, groups) -> {})).isZero();
    assertThat(gains(Fusions::ofNeighbors)).isGreaterThan(10);
    assertThat(gains(Fusions::ofNested)).isGreaterThan(10);
  }

  @Test
  void iptDividesJustTheToursThatShareASubpath() {
    int divided = 0;
    for (int seed = 0; seed < 300; seed++) {
      Tsp tsp = RandomTsps.uniform(1, 8 + seed % 16);
      Parents parents = Parents.of(tsp, new SplittableRandom(seed));
      boolean shared = shareASubpath(parents);
      assertThat(components(new Ipt(), parents) > 1).as("seed %d", seed).isEqualTo(shared);
      divided += shared ? 1 : 0;
    }
    assertThat(divided).isBetween(50, 250);
  }

  /** Looks for equal ends and cities, with the tours differing both inside and outside. */
  private static boolean shareASubpath(Parents parents) {
    int[] first = parents.first();
    int[] second = parents.second();
    int size = first.length;
    int[] position = Tours.positions(second);
    Set<Integer> edges = parents.edges(second);
    long gaps = parents.edges(first).stream().filter(edge -> !edges.contains(edge)).count();
    for (int i = 0; i < 2 * size; i++) {
      int from = i / 2;
      Set<Integer> own = new HashSet<>();
      Set<Integer> theirs = new HashSet<>();
      for (int length = 1, inside = 0; length < size; length++) {
        int end = first[(from + length) % size];
        int other =
            second[Math.floorMod(position[first[from]] + (i % 2 == 0 ? length : -length), size)];
        own.add(end);
        theirs.add(other);
        inside += edges.contains(parents.edge(first[(from + length - 1) % size], end)) ? 0 : 1;
        if (end == other && inside > 0 && inside < gaps && own.equals(theirs)) {
          return true;
        }
      }
    }
    return false;
  }
}
