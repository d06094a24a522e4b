package org.equitour.presets;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import org.equitour.api.model.Place;
import org.equitour.api.model.Problem;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.fixtures.BruteForce;

/** Problems under weighted-min-max, and their values from the definition. */
final class Weighted {
  private Weighted() {}

  /** Draws weights from 0.05 to 1. */
  static ProblemBuilder atRandom(ProblemBuilder problem, long seed) {
    SplittableRandom random = new SplittableRandom(~seed);
    return problem
        .changePlaces(place -> place.with(Place.WEIGHT, random.nextInt(1, 21) / 20.0))
        .objective("weighted-min-max");
  }

  static double cost(Problem problem, int vehicle, int[] places) {
    double heaviest =
        Arrays.stream(places)
            .mapToDouble(at -> problem.places().get(at).values().getOrDefault(Place.WEIGHT, 1.0))
            .max()
            .orElse(0);
    return heaviest * BruteForce.workload(problem, vehicle, places);
  }

  /** Returns the least value of any plan, if there is one. */
  static OptionalDouble optimum(Problem problem) {
    BruteForce oracle =
        new BruteForce(
            problem,
            (vehicle, places) -> Double.isFinite(BruteForce.workload(problem, vehicle, places)),
            (vehicle, places) ->
                cost(problem, vehicle, places) - BruteForce.workload(problem, vehicle, places));
    return oracle.minMax().stream().mapToDouble(BruteForce.Totals::longest).findAny();
  }
}
