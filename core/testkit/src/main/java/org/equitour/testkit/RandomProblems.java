package org.equitour.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.equitour.api.model.Matrix;
import org.equitour.api.model.Place;
import org.equitour.api.model.Problem;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.api.model.StandardRule;
import org.equitour.api.model.Vehicle;
import org.equitour.api.model.Workload;

/** Small problems that mix every option of the model. Some are infeasible. */
public final class RandomProblems {
  private RandomProblems() {}

  /** Returns a problem with 0 to {@code mostStops} stops and 1 to 4 vehicles, by seed. */
  public static ProblemBuilder any(long seed, int mostStops) {
    SplittableRandom random = new SplittableRandom(seed);
    int stops = Math.max(random.nextInt(mostStops + 1), random.nextInt(mostStops + 1));
    int depots = random.nextBoolean() ? 1 : 1 + random.nextInt(3);
    List<Vehicle> fleet = fleet(random, depots, stops);
    ProblemBuilder problem = Problem.builder().fleet(fleet);
    int grid = random.nextInt(4) == 0 ? 5 : 100;
    for (int depot = 0; depot < depots; depot++) {
      String id = "D" + depot;
      if (fleet.stream().anyMatch(v -> id.equals(v.start()) || id.equals(v.end()))) {
        problem.place(id, random.nextInt(grid), random.nextInt(grid));
      }
    }
    boolean service = random.nextInt(3) == 0;
    boolean limited = random.nextInt(4) == 0;
    for (int stop = 0; stop < stops || problem.places().isEmpty(); stop++) {
      Place place =
          Place.at("s" + stop, random.nextInt(grid), random.nextInt(grid))
              .withService(service ? random.nextInt(grid / 2) : 0)
              .with(Place.DEMAND, 1 + random.nextInt(9));
      if (limited && random.nextBoolean()) {
        place = place.servedBy(pick(fleet, random).id(), pick(fleet, random).id());
      }
      problem.place(place);
    }
    chooseCosts(problem, random);
    if (random.nextInt(3) == 0) {
      problem.minStops(0);
    }
    if (stops > 0 && random.nextInt(4) == 0) {
      problem.workload(pick(List.of(Workload.values()), random));
    }
    return problem.objective(random.nextInt(3) == 0 ? "min-sum" : "min-max");
  }

  /** Returns stops spread evenly over a square, with a depot among them. */
  public static ProblemBuilder uniform(long seed, int stops, int vehicles) {
    SplittableRandom random = new SplittableRandom(seed);
    ProblemBuilder problem = Problem.builder().vehicles(vehicles);
    for (int place = 0; place <= stops; place++) {
      problem.place(String.valueOf(place), random.nextDouble(1000), random.nextDouble(1000));
    }
    return problem;
  }

  private static List<Vehicle> fleet(SplittableRandom random, int depots, int stops) {
    int size = 1 + random.nextInt(4);
    boolean oneWay = random.nextInt(3) == 0;
    boolean bounded = random.nextInt(3) == 0;
    List<Vehicle> fleet = new ArrayList<>();
    for (int v = 0; v < size; v++) {
      Vehicle vehicle = Vehicle.named("v" + v).from(terminal(random, depots, oneWay));
      if (oneWay) {
        vehicle = vehicle.to(terminal(random, depots, true));
      }
      if (bounded) {
        int fewest = random.nextInt(stops / size + 2);
        vehicle = vehicle.withStops(fewest, Math.max(fewest, stops / size + random.nextInt(3)));
      }
      fleet.add(vehicle);
    }
    return fleet;
  }

  private static String terminal(SplittableRandom random, int depots, boolean mayBeOpen) {
    return mayBeOpen && random.nextInt(3) == 0 ? Vehicle.OPEN : "D" + random.nextInt(depots);
  }

  private static void chooseCosts(ProblemBuilder problem, SplittableRandom random) {
    int size = problem.places().size();
    switch (random.nextInt(8)) {
      case 0 -> problem.distanceRule(StandardRule.EUCLIDEAN_ROUNDED);
      case 1, 2, 3 -> problem.distances(matrix(random, size));
      case 4 -> problem.durations(matrix(random, size));
      case 5 -> problem.speed(0.5 + random.nextDouble(2));
      default -> problem.distanceRule(StandardRule.EUCLIDEAN);
    }
  }

  private static Matrix matrix(SplittableRandom random, int size) {
    boolean symmetric = random.nextBoolean();
    double holes = random.nextBoolean() ? 0 : random.nextDouble(0.5);
    double[][] rows = new double[size][size];
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < size; to++) {
        double cost = random.nextDouble() < holes ? Matrix.MISSING : random.nextInt(100);
        rows[from][to] = symmetric && to < from ? rows[to][from] : cost;
      }
    }
    return Matrix.of(rows);
  }

  private static <T> T pick(List<T> items, SplittableRandom random) {
    return items.get(random.nextInt(items.size()));
  }
}
