package org.equitour.neighborhoods.split;

import jakarta.inject.Inject;
import java.util.function.Function;
import org.equitour.api.Setting;
import org.equitour.api.search.Network;
import org.equitour.api.search.Objective;
import org.equitour.api.search.Representation;
import org.equitour.api.search.Routes;
import org.equitour.api.search.Run;
import org.equitour.api.search.Search;
import org.equitour.api.search.Solution;
import org.equitour.api.tour.TourListener;
import org.equitour.api.tour.TourSearch;
import org.equitour.api.tour.Transformation;
import org.equitour.neighborhoods.tours.PlanRelay;

/** Finds the least total travel with a tour search, on the image under a {@link Transformation}. */
final class Transformed implements Search {
  record Settings(
      @Setting(value = "giant-tour", doc = "How the fleet becomes one tour")
          Transformation transformation,
      @Setting(value = "lin-kernighan", doc = "The search of that tour") TourSearch tour) {}

  private final Network network;
  private final Objective objective;
  private final Representation representation;
  private final Settings settings;

  @Inject
  Transformed(
      Network network, Objective objective, Representation representation, Settings settings) {
    this.network = network;
    this.objective = objective;
    this.representation = representation;
    this.settings = settings;
  }

  @Override
  public Routes improve(Routes start, Run run) {
    if (run.over() || network.stops() == 0) {
      return start;
    }
    Transformation.Image image = settings.transformation().image(start.stops());
    Function<int[], Routes> plan =
        tour -> {
          Solution solution = representation.create();
          solution.load(image.routes(tour));
          return solution.snapshot();
        };
    TourListener listener = new PlanRelay(network, objective, start, plan, image::travelAtLeast);
    TourSearch.Prepared search = settings.tour().prepare(image.tsp(), run, listener);
    return start.orBetter(plan.apply(search.improve(image.tour(start.stops()), run)));
  }
}
