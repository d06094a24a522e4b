package org.equitour.testkit;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.function.Supplier;
import org.equitour.api.search.Run;
import org.equitour.api.tour.TourListener;
import org.equitour.api.tour.TourSearch;
import org.equitour.api.tour.Tsp;
import org.equitour.engine.internal.audit.Finding;
import org.equitour.toolkit.tour.Tours;

/** What a {@link TourSearch} promises. The audit examines each tour that it shows or returns. */
final class TourSearchContract {
  private static final int BUDGET = 100;

  /** A search may compare the costs of a reduced problem, which are rounded differently. */
  private static final double ROUNDING = 1e-6;

  private TourSearchContract() {}

  static List<Clause> clauses(Subject subject) {
    return List.of(
        new Clause(
            "shows whole tours and true bounds, and returns the shortest, no longer than its start and soon after its run is over",
            () ->
                TourTrials.each(
                    subject,
                    TourSearch.class,
                    45,
                    24,
                    "improves no start",
                    TourSearchContract::improve)),
        new Clause(
            "repeats from a seed and a work budget, on two threads",
            () ->
                TourTrials.each(
                    subject,
                    TourSearch.class,
                    6,
                    40,
                    "has nothing to do",
                    TourSearchContract::repeat)));
  }

  private static boolean improve(TourSearch search, Tsp tsp, long seed) {
    SplittableRandom random = TourTrials.random(seed);
    int[] start = Tours.random(tsp, random);
    int[] around = random.ints(2, 0, tsp.size()).distinct().toArray();
    Log log = new Log(tsp);
    Watchdog.within(0, random.split(), run -> search.prepare(tsp, run, log).improve(start, run));
    // Searches that nest others need a larger budget to reach all their stages.
    long budget = seed % 5 == 0 ? 8 * BUDGET : BUDGET;
    TourSearch.Prepared prepared =
        Watchdog.within(budget, random.split(), run -> search.prepare(tsp, run, log));
    int[] better =
        log.held(
            () -> Watchdog.within(budget, random.split(), run -> prepared.improve(start, run)));
    int[] copy = better.clone();
    // From a good start, a search that wanders off has something to lose.
    log.held(() -> Watchdog.within(10, random.split(), run -> prepared.improve(copy, run)));
    log.held(
        () ->
            Watchdog.within(10, random.split(), run -> prepared.improveAround(start, around, run)));
    if (!Arrays.equals(better, copy)) {
      throw new Finding("changes a tour that it has returned; return a copy");
    }
    TourTrials.requireBound(tsp, log.bound.get());
    return tsp.length(better) < tsp.length(start);
  }

  private static boolean repeat(TourSearch search, Tsp tsp, long seed) {
    Trials.requireSame(outcome(search, tsp, seed), outcome(search, tsp, seed));
    return true;
  }

  /** Threads share one prepared search, and then it has both threads to itself. */
  private static List<String> outcome(TourSearch search, Tsp tsp, long seed) {
    return Watchdog.within(
        4 * BUDGET,
        TourTrials.random(seed),
        run -> {
          TourSearch.Prepared prepared = search.prepare(tsp, run, TourListener.deaf());
          Run.Task<String> task =
              (index, own) ->
                  Arrays.toString(prepared.improve(Tours.random(tsp, own.random()), own));
          return List.of(run.fork(2, 0.5, task).toString(), task.run(0, run));
        });
  }

  /** Keeps the best of what a search has told its listener. */
  private static final class Log implements TourListener {
    final DoubleAccumulator bound = new DoubleAccumulator(Math::max, Double.NEGATIVE_INFINITY);
    private final AtomicLong shortest = new AtomicLong();
    private final Tsp tsp;

    Log(Tsp tsp) {
      this.tsp = tsp;
    }

    @Override
    public void found(int[] tour, Run run) {
      shortest.accumulateAndGet(tsp.length(tour), Math::min);
    }

    @Override
    public void proved(double distance, Run run) {
      bound.accumulate(distance);
    }

    /** Holds the result of a call against the valid tours that are shown during it. */
    int[] held(Supplier<int[]> call) {
      shortest.set(Long.MAX_VALUE);
      int[] result = call.get();
      long shown = shortest.get();
      if (shown < tsp.missing() && tsp.length(result) - shown > ROUNDING * shown) {
        throw new Finding("returns a tour that is longer than one it has shown")
            .with("shown", shown / tsp.scale())
            .with("result", tsp.length(result) / tsp.scale());
      }
      return result;
    }
  }
}
