package org.equitour.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.equitour.api.tour.TourCrossover;
import org.equitour.api.tour.Tsp;
import org.equitour.engine.internal.audit.Finding;
import org.equitour.toolkit.tour.Tours;

/** What a {@link TourCrossover} promises. The audit examines each child. */
final class TourCrossoverContract {
  private static final int BUDGET = 500;

  private TourCrossoverContract() {}

  static List<Clause> clauses(Subject subject) {
    return List.of(
        new Clause(
            "returns a new tour with all fixed edges, leaves the parents alone, and repeats on two threads",
            () ->
                TourTrials.each(
                    subject,
                    TourCrossover.class,
                    60,
                    40,
                    "makes no child that differs from its parents",
                    TourCrossoverContract::breed)));
  }

  /** The children of one breeder, and whether any has a length of its own. */
  private record Litter(List<String> children, boolean novel) {}

  private static boolean breed(TourCrossover crossover, Tsp tsp, long seed) {
    List<Litter> litters = litters(crossover, tsp, seed);
    Trials.requireSame(litters, litters(crossover, tsp, seed));
    return litters.stream().anyMatch(Litter::novel);
  }

  private static List<Litter> litters(TourCrossover crossover, Tsp tsp, long seed) {
    return Watchdog.within(
        seed % 4 == 0 ? 0 : BUDGET,
        TourTrials.random(seed),
        run -> {
          var breeders = crossover.prepare(tsp, run);
          return run.fork(2, 1, (index, own) -> litter(breeders.get(), tsp, own.random()));
        });
  }

  /** Crosses a tour with itself, with a relative and with a stranger. */
  private static Litter litter(TourCrossover.Breeder breeder, Tsp tsp, SplittableRandom random) {
    int[] first = Tours.random(tsp, random);
    List<int[]> children = new ArrayList<>();
    List<String> atBirth = new ArrayList<>();
    boolean novel = false;
    for (int[] second : List.of(first, relative(tsp, first, random), Tours.random(tsp, random))) {
      int[] child = breeder.cross(first, second, random);
      children.add(child);
      atBirth.add(Arrays.toString(child));
      novel |= tsp.length(child) != tsp.length(first) && tsp.length(child) != tsp.length(second);
    }
    if (!atBirth.equals(children.stream().map(Arrays::toString).toList())) {
      throw new Finding("changes a child that it has returned; return a new array each time");
    }
    return new Litter(atBirth, novel);
  }

  /** Returns a tour with some neighbours swapped, which begins elsewhere and may run backwards. */
  private static int[] relative(Tsp tsp, int[] tour, SplittableRandom random) {
    int size = tour.length;
    int from = random.nextInt(size);
    int step = tsp.symmetric() && random.nextBoolean() ? size - 1 : 1;
    int[] other = new int[size];
    for (int i = 0; i < size; i++) {
      int city = tour[(from + i * step) % size];
      int place = i > 0 && random.nextInt(6) == 0 ? i - 1 : i;
      other[i] = other[place];
      other[place] = city;
    }
    return Tours.withFixedEdges(tsp, other);
  }
}
