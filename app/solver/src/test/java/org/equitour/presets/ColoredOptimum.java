package org.equitour.presets;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.equitour.api.model.Problem;

/** The least total over all assignments of the shared cities, with an exact tour for each route. */
final class ColoredOptimum {
  private final Problem problem;
  private final int[] shared;

  /** Takes a problem whose stops are open to one vehicle or to all, with about 15 for each. */
  ColoredOptimum(Problem problem) {
    this.problem = problem;
    shared = Arrays.stream(problem.stops()).filter(this::isShared).toArray();
  }

  private boolean isShared(int place) {
    return problem.places().get(place).vehicles().isEmpty();
  }

  double value() {
    double[] least = tours(0);
    for (int vehicle = 1; vehicle < problem.fleet().size(); vehicle++) {
      double[] own = tours(vehicle);
      double[] joint = new double[least.length];
      for (int set = 0; set < joint.length; set++) {
        joint[set] = least[set] + own[0];
        for (int part = set; part > 0; part = (part - 1) & set) {
          joint[set] = Math.min(joint[set], least[set ^ part] + own[part]);
        }
      }
      least = joint;
    }
    return least[least.length - 1];
  }

  /** Returns a vehicle's shortest tour for each set of shared cities, by Bellman's programme. */
  private double[] tours(int vehicle) {
    IntStream own =
        Arrays.stream(problem.stops())
            .filter(place -> !isShared(place) && problem.fleet().mayServe(vehicle, place));
    int[] cities = IntStream.concat(Arrays.stream(shared), own).toArray();
    int depot = problem.fleet().start(vehicle);
    double[][] path = new double[1 << cities.length][cities.length];
    double[] tour = new double[path.length];
    Arrays.fill(tour, Double.POSITIVE_INFINITY);
    for (int set = 1; set < path.length; set++) {
      Arrays.fill(path[set], Double.POSITIVE_INFINITY);
      for (int end = 0; end < cities.length; end++) {
        int before = set & ~(1 << end);
        if (before == 0) {
          path[set][end] = distance(depot, cities[end]);
        }
        for (int via = 0; before != 0 && before != set && via < cities.length; via++) {
          path[set][end] =
              Math.min(path[set][end], path[before][via] + distance(cities[via], cities[end]));
        }
        tour[set] = Math.min(tour[set], path[set][end] + distance(cities[end], depot));
      }
    }
    return Arrays.copyOfRange(tour, tour.length - (1 << shared.length), tour.length);
  }

  private double distance(int from, int to) {
    return problem.travel().distance(from, to);
  }
}
