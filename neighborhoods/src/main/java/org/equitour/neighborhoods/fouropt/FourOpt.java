package org.equitour.neighborhoods.fouropt;

import jakarta.inject.Inject;
import java.util.List;
import org.equitour.api.InputException;
import org.equitour.api.Setting;
import org.equitour.api.search.Run;
import org.equitour.api.tour.TourListener;
import org.equitour.api.tour.TourSearch;
import org.equitour.api.tour.Tsp;
import org.equitour.toolkit.tour.Meter;
import org.equitour.toolkit.tour.SortedArcs;
import org.equitour.toolkit.tour.Tours;
import org.equitour.toolkit.tour.Twins;

/**
 * Descends until no 4-opt move at all improves the tour (Lancia and Dalpasso 2024). Among
 * asymmetric cities it knows only the moves that reverse no segment.
 */
public final class FourOpt implements TourSearch {
  /** The rankings may come to hold every pair of cuts, at about 100 n^2 bytes. */
  static final int MOST_CITIES = 5000;

  /** How a move is found. All find the same best gain. */
  public enum Method {
    /** Every selection is tried. */
    NESTED_LOOPS,
    /** Pairs of terms are combined, highest first: ISF0. */
    HEAPS,
    /** As before, but perfect splits take a single pass: ISF1. */
    PERFECT_SPLITS,
    /** As before, but the orbits 6 and 7 take the quadratic search of Glover (1996). */
    GLOVER,
    /** Glover's search for the first 0.02 n log2 n moves, and then perfect splits. */
    HYBRID
  }

  /** Which improving move is made. */
  public enum Improvement {
    BEST,
    FIRST
  }

  /** Where the descent begins. */
  public enum Start {
    GIVEN,
    RANDOM
  }

  /** The settings. */
  public record Settings(
      @Setting(value = "perfect-splits", doc = "How a move is found; all find the best gain")
          Method method,
      @Setting(value = "best", doc = "Which improving move is made") Improvement improvement,
      @Setting(
              value = "false",
              doc = "Leaves out 2-opt and 3-opt moves, and those with a segment of one city")
          boolean trueMovesOnly,
      @Setting(
              value = "[1, 2, 3, 4, 5, 6, 7]",
              doc = "The classes of 4-opt moves to search, from 1 to 7, which is the double bridge")
          List<Integer> orbits,
      @Setting(value = "given", doc = "The tour to descend from") Start start) {}

  private final Settings settings;
  private final List<Scheme> schemes;

  /** Creates the search. */
  @Inject
  public FourOpt(Settings settings) {
    if (settings.orbits().stream().anyMatch(orbit -> orbit < 1 || orbit > 7)) {
      throw new InputException(
          "four-opt has the orbits %s; choose from 1 to 7".formatted(settings.orbits()));
    }
    this.settings = settings;
    schemes = FourOptDescent.schemes(settings);
  }

  @Override
  public Prepared prepare(Tsp tsp, Run run, TourListener listener) {
    int most = tsp.symmetric() ? MOST_CITIES : MOST_CITIES / 2;
    if (tsp.size() > most) {
      throw new InputException(
          "four-opt takes a tour of at most %d cities, as its memory is quadratic, but this one has %d; choose lin-kernighan"
              .formatted(most, tsp.size()));
    }
    Prepared descent = Twins.prepare(this::prepareSymmetric, tsp, run, listener);
    return settings.start() == Start.GIVEN
        ? descent
        : (start, part) ->
            Tours.shorter(tsp, start, descent.improve(Tours.random(tsp, part.random()), part));
  }

  private Prepared prepareSymmetric(Tsp tsp, Run run, TourListener listener) {
    Meter meter = Meter.of(run);
    SortedArcs arcs = new SortedArcs(tsp, meter);
    for (int city = 0; city < tsp.size() && !meter.over(); city++) {
      arcs.head(city, 0);
    }
    meter.settle();
    return (start, part) -> descend(tsp, arcs, start, part, listener);
  }

  private int[] descend(Tsp tsp, SortedArcs arcs, int[] start, Run run, TourListener listener) {
    Meter meter = Meter.of(run);
    FourOptDescent descent =
        new FourOptDescent(new Cuts(tsp, start), arcs.copy(meter), settings, schemes, meter);
    while (descent.step() > 0) {
      listener.found(descent.tour(), run);
    }
    meter.settle();
    return descent.tour();
  }
}
