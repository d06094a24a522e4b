package org.equitour.testkit;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiPredicate;
import java.util.function.DoubleBinaryOperator;
import org.equitour.api.model.Fleet;
import org.equitour.api.model.Matrix;
import org.equitour.api.model.Place;
import org.equitour.api.model.Problem;

/**
 * The best plans of a problem of up to about nine stops, from every order of every subset of stops.
 * It reads the problem alone, and shares no code with any solver.
 */
public final class BruteForce {
  /**
   * What a plan achieves.
   *
   * @param longest the largest workload
   * @param total the sum of the workloads
   */
  public record Totals(double longest, double total) {}

  private final Problem problem;
  private final int[] stops;

  /** The least workload of each vehicle for each set of stops; infinite if there is no route. */
  private final double[][] least;

  /** Tries every route of the plain model. */
  public BruteForce(Problem problem) {
    this(problem, (vehicle, places) -> true);
  }

  /** Tries every route that a further rule allows. It sees a vehicle and its stops' places. */
  public BruteForce(Problem problem, BiPredicate<Integer, int[]> allowed) {
    this.problem = problem;
    stops = problem.stops();
    least = new double[problem.fleet().size()][1 << stops.length];
    for (int vehicle = 0; vehicle < least.length; vehicle++) {
      Arrays.fill(least[vehicle], Double.POSITIVE_INFINITY);
      extend(vehicle, new int[0], 0, allowed);
    }
  }

  private void extend(int vehicle, int[] route, int set, BiPredicate<Integer, int[]> allowed) {
    Fleet fleet = problem.fleet();
    if (route.length >= fleet.minStops(vehicle) && allowed.test(vehicle, route)) {
      least[vehicle][set] = Math.min(least[vehicle][set], workload(problem, vehicle, route));
    }
    for (int s = 0; s < stops.length && route.length < fleet.maxStops(vehicle); s++) {
      if ((set & (1 << s)) == 0 && fleet.mayServe(vehicle, stops[s])) {
        int[] longer = Arrays.copyOf(route, route.length + 1);
        longer[route.length] = stops[s];
        extend(vehicle, longer, set | (1 << s), allowed);
      }
    }
  }

  /** Returns the plain workload of a route over these places; infinite if an arc is missing. */
  public static double workload(Problem problem, int vehicle, int[] places) {
    double sum = 0;
    int at = problem.fleet().start(vehicle);
    for (int place : places) {
      Place stop = problem.places().get(place);
      sum +=
          leg(problem, at, place)
              + switch (problem.workload()) {
                case DISTANCE -> 0;
                case DURATION -> stop.service();
                case STOPS -> 1;
                case LOAD -> stop.values().getOrDefault(Place.DEMAND, 0.0);
              };
      at = place;
    }
    return places.length == 0 ? 0 : sum + leg(problem, at, problem.fleet().end(vehicle));
  }

  private static double leg(Problem problem, int from, int to) {
    if (from == Fleet.OPEN || to == Fleet.OPEN) {
      return 0;
    }
    double distance = problem.travel().distance(from, to);
    return switch (problem.workload()) {
      case DISTANCE -> distance;
      case DURATION -> problem.travel().duration(from, to);
      case STOPS, LOAD -> distance == Matrix.MISSING ? distance : 0;
    };
  }

  /**
   * Returns the least longest workload, and the least total that goes with it, if a plan exists.
   */
  public Optional<Totals> minMax() {
    double longest = best(Double.MAX_VALUE, Math::max);
    return longest == Double.POSITIVE_INFINITY
        ? Optional.empty()
        : Optional.of(new Totals(longest, best(longest * (1 + 1e-12), Double::sum)));
  }

  /** Returns the least total workload, if a plan exists. */
  public OptionalDouble minSum() {
    double total = best(Double.MAX_VALUE, Double::sum);
    return total == Double.POSITIVE_INFINITY ? OptionalDouble.empty() : OptionalDouble.of(total);
  }

  /** Deals the stops to the vehicles in every way that keeps each workload within the cap. */
  private double best(double cap, DoubleBinaryOperator combine) {
    double[] served = new double[1 << stops.length];
    Arrays.fill(served, 1, served.length, Double.POSITIVE_INFINITY);
    for (double[] workloads : least) {
      double[] more = new double[served.length];
      Arrays.fill(more, Double.POSITIVE_INFINITY);
      for (int before = 0; before < served.length; before++) {
        for (int own = 0; own < served.length; own++) {
          if ((before & own) == 0 && workloads[own] <= cap) {
            double value = combine.applyAsDouble(served[before], workloads[own]);
            more[before | own] = Math.min(more[before | own], value);
          }
        }
      }
      served = more;
    }
    return served[served.length - 1];
  }
}
