package org.equitour.crossovers.eax;

import jakarta.inject.Inject;
import org.equitour.api.Setting;
import org.equitour.api.search.Run;
import org.equitour.api.tour.TourCandidates;
import org.equitour.api.tour.TourListener;
import org.equitour.api.tour.TourSearch;
import org.equitour.api.tour.Tsp;
import org.equitour.toolkit.Shuffle;

/**
 * A descent by the first 2-opt move that gains, over candidate lists (Nagata and Kobayashi 2013,
 * appendix A). Under asymmetric costs no path may be reversed, so a move lets two adjacent paths
 * change places instead (Nagata and Soler 2012).
 */
public final class TwoOpt implements TourSearch {
  /** The settings. */
  public record Settings(
      @Setting(value = "nearest:count=50", doc = "The edges that a move may add")
          TourCandidates candidates) {}

  private final Settings settings;

  /** Creates the search. */
  @Inject
  public TwoOpt(Settings settings) {
    this.settings = settings;
  }

  @Override
  public Prepared prepare(Tsp tsp, Run run, TourListener listener) {
    if (tsp.size() < 3) {
      return (start, part) -> start;
    }
    NearTable near = new NearTable(tsp, settings.candidates().choose(tsp, run).lists());
    return new Prepared() {
      @Override
      public int[] improve(int[] start, Run part) {
        TwoOptDescent descent = new TwoOptDescent(tsp, near, start);
        descent.sweep(Shuffle.permutation(start.length, part.random()), part);
        listener.found(descent.tour(), part);
        return descent.tour();
      }

      @Override
      public int[] improveAround(int[] start, int[] cities, Run part) {
        TwoOptDescent descent = new TwoOptDescent(tsp, near, start);
        descent.descend(cities, part);
        return descent.tour();
      }
    };
  }
}
