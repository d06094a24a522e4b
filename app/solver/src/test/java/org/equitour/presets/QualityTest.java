package org.equitour.presets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.assertj.core.api.SoftAssertions;
import org.equitour.api.model.Problem;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.engine.SolverConfig;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/**
 * The default search stays as good as it was, for the same work. Runs from 100 {@code
 * equitour.tries} on, as under CI's profile {@code thorough}.
 *
 * <p>A harmless change of trajectory is like another seed. So each case states the mean and the
 * standard deviation of its value over other seeds, and a run is judged by how many deviations it
 * lies above the mean. After a gain, or a change in what an iteration is, {@code
 * -Dequitour.calibrate=16} prints these figures anew.
 */
class QualityTest {
  /** The margin of one case, in its deviations. Wide, as bad runs have a long tail. */
  private static final double ALONE = 5;

  /** The margin of the cases' sum, in its deviations. A small loss on all shows here. */
  private static final double TOGETHER = 4;

  /** A deviation is at least this share of its mean, as a few seeds may all agree. */
  private static final double LEAST_SPREAD = 0.001;

  private record Case(
      String name,
      Supplier<ProblemBuilder> problem,
      long iterations,
      double mean,
      double deviation) {
    double solve(long seed) {
      // Bounds take time, and would only end a search early.
      SolverConfig search = SolverConfig.defaults().set("bounds=[]");
      return Solver.value(
          Solver.EQUITOUR.solve(
              problem.get().build(), Solver.work(iterations).seed(seed).config(search)));
    }
  }

  private static List<Case> cases() {
    List<Case> cases = new ArrayList<>();
    cases.add(new Case("uniform-150-3", () -> uniform(150, 3), 60_000, 34358.2, 56.8));
    cases.add(new Case("uniform-1500-20", () -> uniform(1500, 20), 150_000, 17683.2, 50.9));
    cases.add(new Case("clustered-300-2", () -> clustered(300, 2), 100_000, 32914.0, 61.5));
    cases.add(new Case("clustered-800-8", () -> clustered(800, 8), 150_000, 24698.1, 145.5));
    if (!System.getProperty("equitour.data", "").isEmpty()) {
      cases.add(new Case("kroA200-5", () -> published("kroa200_5"), 60_000, 7420.4, 7.4));
      cases.add(new Case("rat783-5", () -> published("rat783_5"), 150_000, 1946.1, 3.5));
    }
    return cases;
  }

  @Test
  @EnabledIfSystemProperty(named = "equitour.tries", matches = "\\d{3,}")
  void theDefaultSearchIsNoWorse() {
    List<Case> cases = cases();
    double[] above =
        cases.stream().mapToDouble(c -> (c.solve(1) - c.mean()) / c.deviation()).toArray();
    StringBuilder report = new StringBuilder("deviations above the mean:");
    for (int i = 0; i < above.length; i++) {
      report.append(String.format(Locale.ROOT, " %s %.1f", cases.get(i).name(), above[i]));
    }

    assertThat(Arrays.stream(above).sum() / Math.sqrt(above.length))
        .as("all together; %s", report)
        .isLessThan(TOGETHER);
    assertThat(Arrays.stream(above).max().orElseThrow())
        .as("the worst; %s", report)
        .isLessThan(ALONE);
  }

  @Test
  @EnabledIfSystemProperty(named = "equitour.calibrate", matches = "\\d+")
  void theStatedMeansAreCurrent() {
    SoftAssertions all = new SoftAssertions();
    int seeds = Integer.getInteger("equitour.calibrate");
    for (Case c : cases()) {
      double[] values = LongStream.range(2, 2 + seeds).mapToDouble(c::solve).toArray();
      double mean = Arrays.stream(values).average().orElseThrow();
      double squares = Arrays.stream(values).map(value -> Math.pow(value - mean, 2)).sum();
      double deviation = Math.max(LEAST_SPREAD * mean, Math.sqrt(squares / (seeds - 1)));
      System.out.printf(Locale.ROOT, "%s: %.1f, %.1f%n", c.name(), mean, deviation);
      all.assertThat(c.mean()).as(c.name()).isCloseTo(mean, within(deviation));
    }
    all.assertAll();
  }

  /** Returns stops in a square of side 10,000, around a depot at its centre. */
  private static ProblemBuilder uniform(int stops, int vehicles) {
    Random random = new Random(stops);
    ProblemBuilder problem = Problem.builder().place("depot", 5000, 5000).vehicles(vehicles);
    for (int i = 0; i < stops; i++) {
      problem.place("s" + i, 10_000 * random.nextDouble(), 10_000 * random.nextDouble());
    }
    return problem;
  }

  /** Returns stops in towns of 40 in that square, with a depot off its centre. */
  private static ProblemBuilder clustered(int stops, int vehicles) {
    Random random = new Random(stops);
    ProblemBuilder problem = Problem.builder().place("depot", 3000, 4000).vehicles(vehicles);
    double x = 0;
    double y = 0;
    for (int i = 0; i < stops; i++) {
      if (i % 40 == 0) {
        x = 10_000 * random.nextDouble();
        y = 10_000 * random.nextDouble();
      }
      problem.place("s" + i, x + 400 * random.nextGaussian(), y + 400 * random.nextGaussian());
    }
    return problem;
  }

  private static ProblemBuilder published(String name) {
    return Solver.EQUITOUR.read(
        Path.of(System.getProperty("equitour.data"), "instances", "mtsp", name + ".txt"));
  }
}
