package org.equitour.testkit;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equitour.api.InputException;
import org.equitour.api.model.DistanceRule;
import org.equitour.api.model.Point;
import org.equitour.engine.internal.audit.DistanceAudit;
import org.equitour.engine.internal.audit.Finding;

/** What a {@link DistanceRule} promises. */
final class DistanceContract {
  private static final int POINTS = 12;

  private DistanceContract() {}

  static List<Clause> clauses(Subject subject) {
    DistanceRule rule = subject.build(DistanceRule.class, subject.component());
    return List.of(
        new Clause(
            "is finite, symmetric and not negative, and metric or radial only if it is so",
            () ->
                IntStream.range(0, Trials.count(24))
                    .forEach(seed -> DistanceAudit.examine(rule, points(rule, seed)))),
        new Clause("has a label that names the same rule", () -> readBack(subject, rule)));
  }

  private static void readBack(Subject subject, DistanceRule rule) {
    DistanceRule named;
    try {
      named = subject.build(DistanceRule.class, rule.label());
    } catch (InputException e) {
      throw new Finding("has a label that a user cannot give")
          .with("error", String.valueOf(e.getMessage()));
    }
    List<Point> points = points(rule, 1);
    for (Point point : points) {
      double own = rule.between(points.get(0), point);
      double other = named.between(points.get(0), point);
      if (own != other) {
        throw new Finding("has a label that names another rule, or leaves out a setting")
            .with("label", rule.label())
            .with("its own distance", own)
            .with("by its label", other);
      }
    }
  }

  /** Small scales show rounding, and whole numbers give equal points and straight lines. */
  private static List<Point> points(DistanceRule rule, int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double reach = Math.min(rule.geographic() ? 90 : 1e6, 3 * Math.pow(30, seed / 2 % 4));
    DoubleSupplier draw =
        () ->
            seed % 2 == 0
                ? Math.rint(random.nextDouble(-reach, reach))
                : random.nextDouble(-reach, reach);
    return Stream.generate(() -> new Point(draw.getAsDouble(), 2 * draw.getAsDouble()))
        .limit(POINTS)
        .toList();
  }
}
