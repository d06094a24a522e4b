package org.equitour.crossovers.eax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.equitour.api.tour.TourListener;
import org.equitour.api.tour.TourSearch;
import org.equitour.api.tour.Tsp;
import org.equitour.crossovers.Parts;
import org.equitour.crossovers.population.EdgeChange;
import org.equitour.fixtures.RandomTsps;
import org.equitour.toolkit.UnionFind;
import org.equitour.toolkit.tour.Tours;

/** Two parents on a random problem, taken apart by plain sets of edges. */
final class Couple {
  final SplittableRandom random;
  final Tsp tsp;
  final int[] first;
  final int[] second;
  final AbCycles cycles;
  final Intermediate tour;
  final Subtours subtours;

  Couple(long seed) {
    random = new SplittableRandom(seed);
    tsp = RandomTsps.any(seed, 5 + random.nextInt(60), random.nextInt(3) > 0);
    TourSearch.Prepared descent = Parts.twoOpt().prepare(tsp, Parts.run(1), TourListener.deaf());
    first = descent.improve(Tours.random(tsp, random), Parts.run(seed));
    int[] other = Tours.random(tsp, random);
    second = random.nextInt(4) == 0 ? other : descent.improve(other, Parts.run(seed));
    tour = new Intermediate(tsp);
    tour.load(second);
    tour.load(first);
    subtours = new Subtours(tour, tsp.size());
    cycles = AbCycles.ofTours(tsp.size(), tsp.symmetric());
    add(AbCycles.A, Parts.only(edges(first), edges(second)));
    add(AbCycles.B, Parts.only(edges(second), edges(first)));
    cycles.trace(Integer.MAX_VALUE, random);
  }

  private void add(int parent, Set<Long> edges) {
    for (long edge : edges) {
      cycles.add(parent, tour.position(EdgeChange.from(edge)), tour.position(EdgeChange.to(edge)));
    }
  }

  Set<Long> edges(int[] cities) {
    return Parts.edges(tsp, cities);
  }

  /** Returns the edges of the intermediate solution, whose degrees must all be 2. */
  Set<Long> edges() {
    Set<Long> edges = new TreeSet<>();
    for (int port = 0; port < 2 * tsp.size(); port++) {
      assertThat(tour.mate(tour.mate(port))).isEqualTo(port);
      assertThat(tsp.symmetric() || tour.mate(port) % 2 != port % 2).isTrue();
      if (tsp.symmetric() || port % 2 == 1) {
        edges.add(EdgeChange.edge(tour.city(port / 2), tour.neighbour(port), tsp.symmetric()));
      }
    }
    assertThat(edges).hasSize(tsp.size());
    return edges;
  }

  void apply(IntStream chosen) {
    tour.restore();
    chosen.forEach(cycle -> tour.apply(cycles, cycle));
  }

  void applySome() {
    apply(IntStream.range(0, cycles.count()).filter(cycle -> random.nextBoolean()));
  }

  /** Returns the cities of each subtour of the intermediate solution. */
  List<Set<Integer>> components() {
    UnionFind sets = new UnionFind(tsp.size());
    edges().forEach(edge -> sets.union(EdgeChange.from(edge), EdgeChange.to(edge)));
    return List.copyOf(
        IntStream.range(0, tsp.size())
            .boxed()
            .collect(Collectors.groupingBy(sets::find, Collectors.toSet()))
            .values());
  }

  ESets sets(Eax.Rule rule) {
    return new ESets(Parts.eaxSettings(rule), cycles, tour, subtours, random);
  }
}
