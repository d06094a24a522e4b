package org.equitour.bounds;

import java.util.List;
import java.util.stream.IntStream;
import org.equitour.api.model.Matrix;
import org.equitour.api.model.Place;
import org.equitour.api.model.Problem;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.api.model.Travel;
import org.equitour.api.model.Vehicle;
import org.equitour.api.search.Network;
import org.equitour.api.search.Objective;
import org.equitour.api.search.Run;
import org.equitour.fixtures.WorkRun;
import org.equitour.objectives.MinMax;
import org.equitour.objectives.MinSum;

/** Computes the bounds of a problem, for the objective that it names. */
final class Bounds {
  private Bounds() {}

  static Objective objective(Network network) {
    return network.problem().objective().equals("min-sum")
        ? new MinSum(network)
        : new MinMax(network);
  }

  static double roundTrip(ProblemBuilder problem) {
    return roundTrip(problem, new WorkRun(1, 0));
  }

  static double roundTrip(ProblemBuilder problem, Run run) {
    Network network = new Network(problem.build());
    return new RoundTripBound(network, objective(network)).compute(run);
  }

  /** As if the problem were too large for searches from all terminals. */
  static double thriftyRoundTrip(ProblemBuilder problem) {
    Network network = new Network(problem.build());
    return new RoundTripBound(network, objective(network), 0).compute(new WorkRun(1, 0));
  }

  static double oneTree(ProblemBuilder problem) {
    return oneTree(problem, 1, new WorkRun(1, 0));
  }

  static double oneTree(ProblemBuilder problem, double effort, Run run) {
    Network network = new Network(problem.build());
    return new OneTreeBound(network, objective(network), new OneTreeBound.Settings(effort))
        .compute(run);
  }

  /** Returns places "0", "1" and so on with these distances; "0" is the depot. */
  static ProblemBuilder matrix(double[]... rows) {
    ProblemBuilder problem = Problem.builder().distances(Matrix.of(rows));
    for (int place = 0; place < rows.length; place++) {
      problem.place(Place.named(String.valueOf(place)));
    }
    return problem;
  }

  /** Returns places "0", "1" and so on at these positions on a line; "0" is the depot. */
  static ProblemBuilder line(double... positions) {
    ProblemBuilder problem = Problem.builder();
    for (int place = 0; place < positions.length; place++) {
      problem.place(String.valueOf(place), positions[place], 0);
    }
    return problem;
  }

  /** Returns a vehicle at each of the first places. */
  static List<Vehicle> ownDepots(int count) {
    return IntStream.range(0, count)
        .mapToObj(v -> Vehicle.named("v" + v).from(String.valueOf(v)))
        .toList();
  }

  /** Returns the same problem with its distances given as a matrix. */
  static ProblemBuilder tabulated(ProblemBuilder problem) {
    Travel travel = problem.build().travel();
    double[][] rows = new double[problem.places().size()][problem.places().size()];
    for (int from = 0; from < rows.length; from++) {
      for (int to = 0; to < rows.length; to++) {
        rows[from][to] = travel.distance(from, to);
      }
    }
    return problem.distances(Matrix.of(rows));
  }
}
