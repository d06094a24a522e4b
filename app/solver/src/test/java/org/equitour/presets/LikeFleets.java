package org.equitour.presets;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.equitour.api.model.Fleet;
import org.equitour.api.model.Matrix;
import org.equitour.api.model.Place;
import org.equitour.api.model.Problem;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.api.model.StandardRule;
import org.equitour.api.model.Vehicle;
import org.equitour.api.model.Workload;

/** Small problems whose vehicles share their start and their end, with costs of every kind. */
final class LikeFleets {
  private LikeFleets() {}

  static ProblemBuilder any(long seed) {
    SplittableRandom random = new SplittableRandom(seed).split();
    int stops = random.nextInt(1, 7);
    String start = random.nextInt(5) == 0 ? Vehicle.OPEN : "depot";
    String end = List.of(start, start, start, Vehicle.OPEN, "yard").get(random.nextInt(5));
    int size = random.nextInt(1, 5);
    int busy = random.nextInt(Math.min(size, stops) + 1);
    ProblemBuilder problem =
        Problem.builder()
            .fleet(
                IntStream.range(0, size)
                    .mapToObj(
                        v ->
                            Vehicle.named("v" + v)
                                .from(start)
                                .to(end)
                                .withStops(v < size - busy ? 0 : 1, Fleet.UNLIMITED))
                    .toList());
    int grid = random.nextBoolean() ? 4 : 100;
    for (String id : List.of("depot", "yard")) {
      if (id.equals(start) || id.equals(end)) {
        problem.place(id, random.nextInt(grid), random.nextInt(grid));
      }
    }
    for (int stop = 0; stop < stops; stop++) {
      Place place = Place.at("s" + stop, random.nextInt(grid), random.nextInt(grid));
      problem.place(place.withService(random.nextInt(9)));
    }
    return switch (random.nextInt(6)) {
      case 0 -> problem.distanceRule(StandardRule.EUCLIDEAN_ROUNDED).workload(Workload.DISTANCE);
      case 1, 2 -> problem.distances(matrix(random, problem.places().size()));
      case 3 -> problem.speed(0.5 + random.nextDouble(2)).workload(Workload.DURATION);
      case 4 -> problem.workload(Workload.STOPS);
      default -> problem.workload(Workload.DISTANCE);
    };
  }

  private static Matrix matrix(SplittableRandom random, int size) {
    boolean symmetric = random.nextBoolean();
    boolean holes = random.nextBoolean();
    double[][] rows = new double[size][size];
    for (int cell = 0; cell < size * size; cell++) {
      int from = cell / size;
      int to = cell % size;
      double drawn = holes && random.nextInt(6) == 0 ? Matrix.MISSING : random.nextInt(100);
      rows[from][to] = symmetric && to < from ? rows[to][from] : drawn;
    }
    return Matrix.of(rows);
  }
}
