package org.equitour.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.equitour.api.model.Point;
import org.equitour.api.model.StandardRule;
import org.equitour.api.tour.Cities;
import org.equitour.api.tour.Tsp;
import org.equitour.neighborhoods.fouropt.FourOpt;
import org.equitour.neighborhoods.fouropt.FourOptDescent;
import org.equitour.toolkit.tour.Tours;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The experiments of Lancia and Dalpasso (2024) on true 4-opt moves. Each iteration has a new
 * instance, and each call a new random tour. All work is timed, the sorting of arcs included.
 */
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class FourOptMoves extends Timed {
  /** UNI has costs uniform in (0, 1), and GEO points uniform in the unit square. */
  @Param({"UNI", "GEO"})
  public String costs = "";

  @Param("PERFECT_SPLITS")
  public String method = "";

  /** The orbits, one digit each. */
  @Param("1234567")
  public String orbits = "";

  private final SplittableRandom random = new SplittableRandom(1);

  /** An instance of one size. */
  public abstract static class Instance {
    Tsp tsp = new Tsp(Cities.of(1, true, (a, b) -> 0));

    Instance() {}

    final void draw(FourOptMoves owner, int size) {
      SplittableRandom random = owner.random;
      if (owner.costs.equals("GEO")) {
        List<Point> points =
            Stream.generate(() -> new Point(random.nextDouble(), random.nextDouble(), 0))
                .limit(size)
                .toList();
        tsp = new Tsp(Cities.at(points, StandardRule.EUCLIDEAN));
      } else {
        double[][] rows = new double[size][];
        Arrays.setAll(rows, row -> random.doubles(size).toArray());
        for (int entry = 0; entry < size * size; entry++) {
          rows[entry % size][entry / size] = rows[entry / size][entry % size];
        }
        tsp = new Tsp(Cities.of(size, true, (a, b) -> rows[a][b]));
      }
    }
  }

  /** The sizes for one move. */
  @State(Scope.Thread)
  public static class Large extends Instance {
    @Param({"250", "500", "1000", "2000"})
    public int cities;

    /** Draws the next instance. */
    @Setup(Level.Iteration)
    public void next(FourOptMoves owner) {
      draw(owner, cities);
    }
  }

  /** The sizes for a whole descent. */
  @State(Scope.Thread)
  public static class Small extends Instance {
    @Param({"100", "200"})
    public int cities;

    /** Draws the next instance. */
    @Setup(Level.Iteration)
    public void next(FourOptMoves owner) {
      draw(owner, cities);
    }
  }

  /** Totals over all measured descents. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.EVENTS)
  public static class Counts {
    public long moves;
    public long priced;
    public long pairs;
  }

  private FourOptDescent start(Instance instance) {
    FourOpt.Settings settings =
        new FourOpt.Settings(
            FourOpt.Method.valueOf(method),
            FourOpt.Improvement.BEST,
            true,
            orbits.chars().mapToObj(digit -> digit - '0').toList(),
            FourOpt.Start.GIVEN);
    return new FourOptDescent(instance.tsp, Tours.random(instance.tsp, random), settings);
  }

  /** Finds the best move on a random tour. */
  @Benchmark
  public long best(Large instance) {
    return start(instance).step();
  }

  /** Descends from a random tour to a local optimum. */
  @Benchmark
  @BenchmarkMode(Mode.SingleShotTime)
  @Warmup(iterations = 2)
  @Measurement(iterations = 10)
  public void descent(Small instance, Counts counts) {
    FourOptDescent descent = start(instance);
    while (descent.step() > 0) {
      counts.moves++;
    }
    counts.priced += descent.evaluated();
    counts.pairs += descent.combined();
  }
}
