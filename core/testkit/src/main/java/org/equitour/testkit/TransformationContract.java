package org.equitour.testkit;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.equitour.api.search.Network;
import org.equitour.api.search.Routes;
import org.equitour.api.search.Solution;
import org.equitour.api.tour.Transformation;
import org.equitour.api.tour.Tsp;
import org.equitour.engine.internal.audit.Finding;
import org.equitour.toolkit.Shuffle;

/** What a {@link Transformation} promises. */
final class TransformationContract {
  private static final int PLANS = 10;

  private TransformationContract() {}

  static List<Clause> clauses(Trials trials) {
    return List.of(
        new Clause(
            "leads from any tour to routes, and from a valid plan's tour to one that is no worse",
            () -> trials.each(60, 7, "meets no valid plan", TransformationContract::check)));
  }

  private static boolean check(Trial trial) {
    Transformation transformation = trial.component(Transformation.class);
    SplittableRandom random = new SplittableRandom(trial.seed());
    boolean anyValid = false;
    for (int i = 0; i < PLANS && trial.network().stops() > 0; i++) {
      Routes plan = trial.solution(random, 1).snapshot();
      Transformation.Image image = transformation.image(plan.stops());
      int[] tour = image.tour(plan.stops());
      requireEachOnce(
          IntStream.of(tour), image.tsp().size(), "gives a tour without each city once");
      planOf(trial, image, Shuffle.permutation(tour.length, random));
      Routes back = planOf(trial, image, tour);
      if (plan.score().feasible()) {
        anyValid = true;
        double travel = travel(trial.network(), plan.stops());
        double bound = image.travelAtLeast(distance(image.tsp(), tour));
        if (plan.score().betterThan(back.score())) {
          throw new Finding("leads back to a worse plan")
              .with("plan", trial.ids(plan))
              .with("back", trial.ids(back));
        } else if (bound > travel * (1 + 1e-9)) {
          throw new Finding("bounds the travel above a valid plan's").values(bound, travel);
        }
      }
    }
    return anyValid;
  }

  private static Routes planOf(Trial trial, Transformation.Image image, int[] tour) {
    int[][] routes = image.routes(tour);
    requireEachOnce(
        Arrays.stream(routes).flatMapToInt(IntStream::of),
        trial.network().stops(),
        "gives routes without each stop once");
    Solution solution = trial.empty();
    solution.load(routes);
    return solution.snapshot();
  }

  private static void requireEachOnce(IntStream items, int count, String fault) {
    if (!Arrays.equals(items.sorted().toArray(), IntStream.range(0, count).toArray())) {
      throw new Finding(fault);
    }
  }

  private static double distance(Tsp tsp, int[] tour) {
    return IntStream.range(0, tour.length)
        .mapToDouble(at -> tsp.cities().distance(tour[at], tour[(at + 1) % tour.length]))
        .sum();
  }

  private static double travel(Network network, int[][] routes) {
    double sum = 0;
    for (int route = 0; route < routes.length; route++) {
      int at = network.start(route);
      for (int stop : routes[route]) {
        sum += network.travel(at, stop);
        at = stop;
      }
      sum += network.travel(at, network.end(route));
    }
    return sum;
  }
}
