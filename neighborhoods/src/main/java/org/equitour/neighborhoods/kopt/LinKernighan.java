package org.equitour.neighborhoods.kopt;

import jakarta.inject.Inject;
import java.util.List;
import org.equitour.api.Setting;
import org.equitour.api.search.Run;
import org.equitour.api.tour.TourCandidates;
import org.equitour.api.tour.TourCrossover;
import org.equitour.api.tour.TourListener;
import org.equitour.api.tour.TourSearch;
import org.equitour.api.tour.Tsp;
import org.equitour.toolkit.tour.Places;
import org.equitour.toolkit.tour.Twins;

/**
 * The search of Lin and Kernighan (1973) with submoves of any size (Helsgaun 2000, 2009). One
 * descent is followed by further trials, and those by kicks.
 */
public final class LinKernighan implements TourSearch {
  /** What the first trial starts from. */
  public enum Start {
    WALK,
    GREEDY,
    GIVEN
  }

  /** The settings. */
  public record Settings(
      @Setting(value = "alpha", doc = "The edges that submoves may add") TourCandidates candidates,
      @Setting(
              value = "5",
              min = 2,
              max = Exchange.MOST_SEQUENTIAL,
              doc = "The most edges that a submove exchanges")
          int k,
      @Setting(
              value = "0",
              min = 0,
              max = Exchange.MOST_SEQUENTIAL,
              doc = "The same for all submoves of a chain but the first; below 2 it is k")
          int laterK,
      @Setting(
              value = "1",
              min = 1,
              max = 1000,
              doc = "The first submoves that a chain is tried on")
          int breadth,
      @Setting(value = "50", min = 1, max = 1e9, doc = "The most submoves in a chain") int depth,
      @Setting(
              value = "0",
              min = 0,
              max = Exchange.MOST_SEQUENTIAL,
              doc = "The most cycles of a splitting submove that are patched; below 2 none")
          int patchingCycles,
      @Setting(
              value = "1",
              min = 1,
              max = Exchange.MOST_SEQUENTIAL - 1,
              doc = "The most alternating cycles that patch them")
          int patchingAlternating,
      @Setting(value = "false", doc = "Whether patching closes with candidate edges only")
          boolean restricted,
      @Setting(value = "true", doc = "Whether a trial ends with non-sequential 4- and 5-opt moves")
          boolean nonSequential,
      @Setting(value = "greedy", doc = "What the first trial starts from") Start start,
      @Setting(value = "1", min = 0, max = 1e9, doc = "Descents on each thread; 0 is one per city")
          int trials,
      @Setting(value = "0", min = 0, max = 1e9, doc = "Double bridges per city after the trials")
          double kicks,
      @Setting(
              value = "[]",
              max = 1,
              doc = "A crossover for each trial's tour and the best, and for those of the threads")
          List<TourCrossover> merge,
      @Setting(
              value = "3000",
              min = 0,
              max = 1e9,
              doc = "From so many cities, the tour is a two-level tree and not an array")
          int treeFrom) {}

  private final Settings settings;

  /** Creates the search. */
  @Inject
  public LinKernighan(Settings settings) {
    this.settings = settings;
  }

  @Override
  public Prepared prepare(Tsp tsp, Run run, TourListener listener) {
    return Places.prepare(
        (places, part, relay) -> Twins.prepare(this::prepareSymmetric, places, part, relay),
        tsp,
        run,
        listener);
  }

  private Prepared prepareSymmetric(Tsp tsp, Run run, TourListener listener) {
    // Three cities have one tour, and so have any whose edges are all fixed.
    return tsp.size() < 4 || tsp.fixedEnds().length / 2 >= tsp.size() - 1
        ? (start, part) -> start
        : new Runs(settings, tsp, run, listener);
  }
}
