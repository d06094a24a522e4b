package org.equitour.neighborhoods.split;

import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.equitour.api.Setting;
import org.equitour.api.UnsuitableException;
import org.equitour.api.search.Network;
import org.equitour.api.search.Objective;
import org.equitour.api.search.Representation;
import org.equitour.api.search.Routes;
import org.equitour.api.search.Run;
import org.equitour.api.search.Search;
import org.equitour.api.search.Variant;
import org.equitour.api.search.Weights;
import org.equitour.api.tour.TourListener;
import org.equitour.api.tour.TourSearch;
import org.equitour.toolkit.tour.RouteTour;

/**
 * Joins the routes into one tour, shortens it, and cuts it so that the dearest route is cheap. The
 * pieces keep their order, as in Wm-SPLITOUR (Bassot, Carpin and Basilico).
 */
final class TourSplit implements Search {
  /** The share of the run for the tour. */
  private static final double TOUR_SHARE = 0.9;

  /** Where to cut. */
  enum Cuts {
    /** At equal distances along the tour, whatever the weights: m-SPLITOUR. */
    EVEN,
    /** Within the tolerance of the best, if costs are metric. */
    BISECTION,
    /** The best: by thresholds where costs along the tour allow it, and else as below. */
    EXACT,
    /** The best, by a dynamic programme. */
    DYNAMIC
  }

  record Settings(
      @Setting(value = "[lin-kernighan]", doc = "Searches that shorten the tour, in turn")
          List<TourSearch> tour,
      @Setting(value = "exact", doc = "Where the tour is cut") Cuts cuts,
      @Setting(
              value = "0.001",
              min = 0,
              max = 1e15,
              doc = "By how much the value after a bisection may exceed the best")
          double tolerance) {}

  private final Network network;
  private final Weights weights;
  private final LikeVehicles vehicles;
  private final Settings settings;
  private final boolean tableFits;

  @Inject
  TourSplit(
      Network network,
      List<Variant> variants,
      Objective objective,
      Representation representation,
      Settings settings) {
    if (objective.sumsTravel() && network.routes() > 1) {
      throw new UnsuitableException(
          "its objective is the total travel, which cuts only add to; choose depot-copies");
    } else if (!variants.stream().allMatch(Weights.class::isInstance)) {
      throw new UnsuitableException("it has rules that a split cannot keep" + LikeVehicles.REMEDY);
    }
    this.network = network;
    this.settings = settings;
    weights = objective.weights();
    vehicles = new LikeVehicles(network, representation);
    tableFits = (long) vehicles.most() * network.stops() <= DynamicSplit.MOST_CELLS;
    if (settings.cuts() == Cuts.DYNAMIC && !tableFits) {
      throw new UnsuitableException(
          "its stops times its vehicles exceed %d; choose the cuts by bisection"
              .formatted(DynamicSplit.MOST_CELLS));
    }
  }

  @Override
  public Routes improve(Routes start, Run run) {
    if (network.stops() < vehicles.fewest()) {
      return start;
    }
    int[] joined = Arrays.stream(start.stops()).flatMapToInt(IntStream::of).toArray();
    StopPath path = new StopPath(network, weights, shortened(joined, run.part(TOUR_SHARE)));
    Routes best = vehicles.plan(path.routes(cut(path, run))).orBetter(start);
    run.report(best);
    return best;
  }

  private int[] shortened(int[] stops, Run run) {
    RouteTour route = new RouteTour(network, network.start(0), stops, network.end(0), List.of());
    int[] tour = route.tour(stops);
    for (TourSearch search : settings.tour()) {
      tour = search.prepare(route.tsp(), run, TourListener.deaf()).improve(tour, run);
    }
    return route.order(tour);
  }

  private int[] cut(StopPath path, Run run) {
    if (settings.cuts() == Cuts.EVEN) {
      return employAll(path, EvenSplit.of(path, vehicles.most()));
    }
    boolean rough = settings.cuts() == Cuts.BISECTION;
    ThresholdSplit thresholds = new ThresholdSplit(path, vehicles.most());
    int[] ends = employAll(path, thresholds.bisect(rough ? settings.tolerance() : 0, run));
    double cost = path.cost(ends);
    boolean proven = settings.cuts() == Cuts.EXACT && path.monotone() && Double.isFinite(cost);
    return rough || proven || !tableFits
        ? ends
        : new DynamicSplit(path, cost, run).solve(vehicles.fewest(), vehicles.most()).orElse(ends);
  }

  /**
   * Adds the cuts with the least detour until every vehicle that needs a stop has one. On a
   * monotone path no route gets dearer by that.
   */
  private int[] employAll(StopPath path, int[] ends) {
    IntStream more =
        IntStream.range(1, path.size())
            .filter(at -> Arrays.binarySearch(ends, at) < 0)
            .boxed()
            .sorted(Comparator.comparingDouble(path::detour))
            .limit(Math.max(0, vehicles.fewest() - ends.length))
            .mapToInt(at -> at);
    return IntStream.concat(IntStream.of(ends), more).sorted().toArray();
  }
}
