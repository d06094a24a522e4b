package org.equitour.crossovers.partition;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.equitour.api.Setting;
import org.equitour.api.search.Run;
import org.equitour.api.tour.TourCrossover;
import org.equitour.api.tour.TourListener;
import org.equitour.api.tour.TourSearch;
import org.equitour.api.tour.Tsp;
import org.equitour.toolkit.tour.Tours;

/**
 * Runs a search several times and crosses the results (Tinós, Whitley and Ochoa 2020, section 4.1).
 * The runs go in waves of one for each thread, and are folded in a fixed order, so they repeat.
 */
final class Fold implements TourSearch {
  enum Starts {
    GIVEN,
    RANDOM
  }

  enum Pairs {
    INCREMENTAL,
    ALL
  }

  record Settings(
      @Setting(value = "lin-kernighan", doc = "The search of each run") TourSearch tour,
      @Setting(value = "10", min = 1, max = 10_000, doc = "The number of runs") int runs,
      @Setting(value = "given", doc = "Whether runs start from the given tour or from random ones")
          Starts starts,
      @Setting(value = "gpx2", doc = "How two results become one") TourCrossover crossover,
      @Setting(
              value = "incremental",
              doc = "Whether a result is crossed only with the best so far, or with all others too")
          Pairs pairs) {}

  /** The share of the budget that the runs leave for the crossings after them. */
  private static final double RESERVE = 0.05;

  private static final int CITIES_PER_ITERATION = 200;

  private final Settings settings;

  @Inject
  Fold(Settings settings) {
    this.settings = settings;
  }

  @Override
  public Prepared prepare(Tsp tsp, Run run, TourListener listener) {
    Prepared search = settings.tour().prepare(tsp, run, listener);
    Supplier<TourCrossover.Breeder> breeders = settings.crossover().prepare(tsp, run);
    return new Prepared() {
      @Override
      public int[] improve(int[] start, Run part) {
        return new Folding(tsp, breeders.get(), listener, start, part).fold(search::improve);
      }

      @Override
      public int[] improveAround(int[] start, int[] cities, Run part) {
        return settings.starts() == Starts.RANDOM
            ? improve(start, part)
            : new Folding(tsp, breeders.get(), listener, start, part)
                .fold((tour, own) -> search.improveAround(tour, cities, own));
      }
    };
  }

  /** The state of one call. */
  private final class Folding {
    private final Tsp tsp;
    private final TourCrossover.Breeder breeder;
    private final TourListener listener;
    private final int[] start;
    private final Run run;
    private int[] best;

    Folding(Tsp tsp, TourCrossover.Breeder breeder, TourListener listener, int[] start, Run run) {
      this.tsp = tsp;
      this.breeder = breeder;
      this.listener = listener;
      this.start = start;
      this.run = run;
      best = start;
    }

    int[] fold(BiFunction<int[], Run, int[]> search) {
      List<int[]> kept = new ArrayList<>();
      int waves = (settings.runs() + run.threads() - 1) / run.threads();
      for (int wave = 0; wave < waves && !run.over(); wave++) {
        int tasks = Math.min(run.threads(), settings.runs() - wave * run.threads());
        double share = 1 / (waves - wave + RESERVE * (settings.pairs() == Pairs.ALL ? waves : 1));
        List<int[]> results = run.fork(tasks, share, (i, own) -> search.apply(origin(own), own));
        absorb(results);
        if (settings.pairs() == Pairs.ALL) {
          kept.addAll(results);
        }
      }
      // The first result has met all the others already.
      for (int i = 1; i < kept.size() - 1 && !run.over(); i++) {
        int[] child = kept.get(i);
        for (int j = i + 1; j < kept.size() && !run.over(); j++) {
          child = cross(child, kept.get(j));
        }
        absorb(List.of(child));
      }
      return best;
    }

    private int[] origin(Run own) {
      return settings.starts() == Starts.RANDOM ? Tours.random(tsp, own.random()) : start;
    }

    private void absorb(List<int[]> tours) {
      long before = tsp.length(best);
      for (int[] tour : tours) {
        best = cross(best, tour);
      }
      if (tsp.length(best) < before) {
        listener.found(best, run);
      }
    }

    /** Returns the shortest of two tours and, while the run lasts, their child. */
    private int[] cross(int[] first, int[] second) {
      int[] parent = Tours.shorter(tsp, first, second);
      if (run.over()) {
        return parent;
      }
      run.spend(1 + tsp.size() / CITIES_PER_ITERATION);
      return Tours.shorter(tsp, parent, breeder.cross(first, second, run.random()));
    }
  }
}
