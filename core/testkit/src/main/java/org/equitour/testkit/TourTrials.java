package org.equitour.testkit;

import java.util.SplittableRandom;
import org.equitour.api.InputException;
import org.equitour.api.tour.Tsp;
import org.equitour.engine.internal.audit.Defect;
import org.equitour.engine.internal.audit.Finding;
import org.equitour.fixtures.RandomProblems;
import org.equitour.fixtures.RandomTsps;
import org.equitour.fixtures.SubsetProgramme;

/**
 * Puts a tour component to random tour problems, which grow from one city. One instance of it meets
 * them all, as it meets all the routes of a plan.
 */
final class TourTrials {
  /** The most cities for which the shortest tour is computed. */
  static final int MOST_EXACT = 10;

  /** A check that returns whether the component did something worth checking. */
  interface Check<T> {
    boolean test(T component, Tsp tsp, long seed);
  }

  private TourTrials() {}

  /**
   * Runs a check on so many problems, of which every third is asymmetric.
   *
   * @param idle what is wrong with a component that never does anything worth checking
   */
  static <T> void each(
      Subject subject, Class<T> kind, int usual, int mostCities, String idle, Check<T> check) {
    Trial trial = Trial.of(subject, RandomProblems.uniform(0, 3, 1).build(), 0).orElseThrow();
    T component = trial.component(kind);
    boolean telling = false;
    int count = Trials.count(usual);
    for (int i = 0; i < count; i++) {
      long seed = i;
      // Most corner cases lie among the smallest sizes.
      int size = 1 + (int) (mostCities * Math.pow((double) i / count, 2));
      Tsp tsp = RandomTsps.any(seed, size, i % 3 < 2);
      try {
        telling |= trial.guard(() -> unrefused(check, component, tsp, seed));
      } catch (Defect defect) {
        throw new Trials.Failure(defect, describe(tsp, seed));
      }
    }
    if (!telling) {
      throw new Finding("%s on any of %d random problems".formatted(idle, count));
    }
  }

  private static <T> boolean unrefused(Check<T> check, T component, Tsp tsp, long seed) {
    try {
      return check.test(component, tsp, seed);
    } catch (InputException refusal) {
      throw new Finding("refuses a small problem; a tour component takes any")
          .with("refusal", String.valueOf(refusal.getMessage()));
    }
  }

  /** Requires a distance to be no more than that of the shortest tour, if that can be computed. */
  static void requireBound(Tsp tsp, double bound) {
    if (bound > Double.NEGATIVE_INFINITY && tsp.size() <= MOST_EXACT) {
      long shortest = SubsetProgramme.shortest(tsp);
      // Each cost is rounded down.
      double most = (shortest + tsp.size()) / tsp.scale() * (1 + 1e-9);
      if (shortest < tsp.missing() && bound > most) {
        throw new Finding("gives a lower bound above the shortest tour")
            .values(bound, shortest / tsp.scale());
      }
    }
  }

  /** Returns random numbers that are unrelated to those which made the problem. */
  static SplittableRandom random(long seed) {
    return new SplittableRandom(~seed);
  }

  private static String describe(Tsp tsp, long seed) {
    return "RandomTsps.any(%d, %d, %b), with distances %s and %d fixed edges"
        .formatted(
            seed,
            tsp.size(),
            tsp.symmetric(),
            tsp.cities().rule().map(rule -> rule.label()).orElse("from a matrix"),
            tsp.fixedEnds().length / 2);
  }
}
