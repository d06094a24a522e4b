package org.equitour.crossovers.partition;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.equitour.api.tour.Tsp;
import org.equitour.fixtures.RandomTsps;
import org.equitour.toolkit.tour.Tours;

/** Two tours of a random problem that differ by some moves, which overlap and nest. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Parents(Tsp tsp, int[] first, int[] second) {
  static Parents random(long seed, int mostCities) {
    SplittableRandom random = new SplittableRandom(seed);
    int size = random.nextInt(1, mostCities + 1);
    return of(RandomTsps.any(seed, size, random.nextInt(4) > 0), random);
  }

  static Parents of(Tsp tsp, SplittableRandom random) {
    int size = tsp.size();
    int[] first = Tours.random(tsp, random);
    List<Integer> second = new ArrayList<>(IntStream.of(first).boxed().toList());
    for (int moves = random.nextInt(2 + size / 3); moves > 0; moves--) {
      Collections.rotate(second, random.nextInt(size));
      int length = 1 + random.nextInt(random.nextInt(4) == 0 ? size : Math.min(size, 6));
      if (tsp.symmetric() && random.nextBoolean()) {
        Collections.reverse(second.subList(0, length));
      } else {
        Collections.rotate(second.subList(0, length), random.nextInt(length));
      }
    }
    if (tsp.symmetric() && random.nextBoolean()) {
      Collections.reverse(second);
    }
    int[] moved = second.stream().mapToInt(city -> city).toArray();
    return new Parents(tsp, first, Tours.withFixedEdges(tsp, moved));
  }

  int[] child(PartitionCrossover crossover) {
    return crossover.breeder(tsp).cross(first, second, new SplittableRandom(1));
  }

  int edge(int from, int to) {
    return tsp.symmetric() && to < from ? edge(to, from) : from * tsp.size() + to;
  }

  Set<Integer> edges(int[] tour) {
    return IntStream.range(0, tour.length)
        .mapToObj(i -> edge(tour[i], tour[(i + 1) % tour.length]))
        .collect(Collectors.toSet());
  }

  long shorterLength() {
    return Math.min(tsp.length(first), tsp.length(second));
  }
}
