package org.equitour.neighborhoods.croes;

import jakarta.inject.Inject;
import org.equitour.api.InputException;
import org.equitour.api.Setting;
import org.equitour.api.search.Run;
import org.equitour.api.tour.TourListener;
import org.equitour.api.tour.TourSearch;
import org.equitour.api.tour.Tsp;
import org.equitour.toolkit.tour.Meter;
import org.equitour.toolkit.tour.Tours;

/**
 * The method of Croes (1958): a trial solution, inversions, and a final adjustment that is exact
 * and takes exponential time. It uses no random numbers.
 */
public final class Croes implements TourSearch {
  /** The adjustment keeps the matrix, and its constants for each level: up to 50 n^2 bytes. */
  static final int MOST_CITIES = 3000;

  /** The stages, in order. */
  public enum Stage {
    /** The greedy assignment, with its cycles joined. */
    PATCHING,
    /** Rounds of 2-opt. */
    INVERSIONS,
    /** The adjustment by arcs that reverse none of the tour's. */
    FORWARD_ADJUSTMENT,
    /** The complete search, and the proof. */
    ADJUSTMENT
  }

  /** The trial solution. */
  public enum Start {
    ASSIGNMENT,
    GIVEN
  }

  /** The settings. */
  public record Settings(
      @Setting(value = "assignment", doc = "The tour that the inversions begin with") Start start,
      @Setting(value = "adjustment", doc = "The last stage; only the adjustment gives a proof")
          Stage stopAfter) {}

  private final Settings settings;

  /** Creates the search. */
  @Inject
  public Croes(Settings settings) {
    this.settings = settings;
  }

  @Override
  public Prepared prepare(Tsp tsp, Run run, TourListener listener) {
    if (tsp.size() > MOST_CITIES) {
      throw new InputException(
          "croes takes a tour of at most %d cities, as its memory is quadratic, but this one has %d; choose lin-kernighan"
              .formatted(MOST_CITIES, tsp.size()));
    }
    return (start, part) -> improve(tsp, start, part, listener);
  }

  private int[] improve(Tsp tsp, int[] start, Run run, TourListener listener) {
    if (tsp.size() < 3) {
      int last = tsp.size() - 1;
      if (reaches(Stage.ADJUSTMENT)) {
        listener.proved(tsp.cities().distance(0, last) + tsp.cities().distance(last, 0), run);
      }
      return start;
    }
    Meter meter = Meter.of(run);
    Incumbent best = new Incumbent(tsp, start, run, listener, meter);
    int[] trial = start;
    if (settings.start() == Start.ASSIGNMENT) {
      TrialSolution solution = new TrialSolution(tsp, start, meter);
      trial = solution.patch(solution.assign());
      best.offer(trial);
    }
    if (reaches(Stage.INVERSIONS)) {
      best.invert(trial);
      // The given tour may still be the shorter.
      best.invert(best.tour());
    }
    if (reaches(Stage.FORWARD_ADJUSTMENT)
        && !meter.over()
        && Tours.holdsFixedEdges(tsp, best.tour())) {
      FinalAdjustment adjustment = new FinalAdjustment(tsp, best, meter);
      adjustment.forward();
      if (reaches(Stage.ADJUSTMENT)) {
        adjustment.complete();
      }
    }
    meter.settle();
    return best.tour();
  }

  private boolean reaches(Stage stage) {
    return settings.stopAfter().compareTo(stage) >= 0;
  }
}
