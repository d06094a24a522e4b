package org.equitour.neighborhoods.partition;

import jakarta.inject.Inject;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.equitour.api.Setting;
import org.equitour.api.model.Point;
import org.equitour.api.search.Run;
import org.equitour.api.tour.TourListener;
import org.equitour.api.tour.TourSearch;
import org.equitour.api.tour.Tsp;
import org.equitour.toolkit.tour.Tours;
import org.equitour.toolkit.tour.Twins;

/**
 * Improves a tour cell by cell, on all threads (Helsgaun 2009, section 4.2). The edges that leave a
 * cell stay, so each round draws other borders, and the start should be a fair tour already.
 */
public final class Partition implements TourSearch {
  /** The settings. */
  public record Settings(
      @Setting(value = "lin-kernighan", doc = "The search of each cell") TourSearch search,
      @Setting(value = "10000", min = 8, max = 1e9, doc = "The most cities in a cell") int size,
      @Setting(value = "2", min = 1, max = 1e6, doc = "The divisions, which share the budget")
          int rounds) {}

  /** The cities for each iteration that it takes to divide or to rewrite a tour. */
  private static final int CITIES_PER_ITERATION = 200;

  private final Settings settings;

  /** Creates the search. */
  @Inject
  public Partition(Settings settings) {
    this.settings = settings;
  }

  @Override
  public Prepared prepare(Tsp tsp, Run run, TourListener listener) {
    return Twins.prepare(this::prepareSymmetric, tsp, run, listener);
  }

  private Prepared prepareSymmetric(Tsp tsp, Run unused, TourListener listener) {
    return (start, run) -> {
      int[] tour = start;
      for (int left = settings.rounds(); left > 0 && !run.over(); left--) {
        tour = round(tsp, tour, run.part(1.0 / left), listener);
        run.spend(1 + tsp.size() / CITIES_PER_ITERATION);
      }
      return tour;
    };
  }

  private int[] round(Tsp tsp, int[] start, Run run, TourListener listener) {
    List<Point> points = tsp.cities().points();
    Deque<int[]> waiting =
        new ArrayDeque<>(
            points.isEmpty()
                ? Cells.ofTour(start, settings.size(), run.random())
                : Cells.ofPoints(points, settings.size(), run.random()));
    waiting.removeIf(cell -> cell.length < 4);
    int[] tour = start;
    while (!waiting.isEmpty() && !run.over()) {
      int cells = waiting.size();
      List<int[]> wave =
          Stream.generate(waiting::removeFirst).limit(Math.min(cells, run.threads())).toList();
      int[] positions = Tours.positions(tour);
      List<Solved> results =
          run.fork(
              wave.size(),
              (double) wave.size() / cells,
              (i, part) -> solve(new Subproblem(tsp, wave.get(i), positions), part));
      int[] before = tour;
      for (int i = 0; i < wave.size(); i++) {
        Optional<int[]> changed = results.get(i).into(tour);
        if (changed.isPresent()) {
          tour = Tours.shorter(tsp, tour, changed.get());
        } else {
          waiting.addFirst(wave.get(i));
        }
      }
      run.spend(1 + (long) wave.size() * tsp.size() / CITIES_PER_ITERATION);
      if (tsp.length(tour) < tsp.length(before)) {
        listener.found(tour, run);
      }
    }
    return tour;
  }

  private Solved solve(Subproblem cell, Run run) {
    Prepared search = settings.search().prepare(cell.tsp(), run, TourListener.deaf());
    int[] solution = search.improve(cell.start(), run);
    return tour ->
        Tours.holdsFixedEdges(cell.tsp(), solution)
            ? cell.transplant(solution, tour)
            : Optional.of(tour);
  }

  /** A cell's solution, which gives nothing if it no longer fits the tour. */
  private interface Solved {
    Optional<int[]> into(int[] tour);
  }
}
